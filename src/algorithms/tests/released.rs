//! The events of each release keep their kind, level, fields and order, and all others are marked
//! with a later release, so that its saved steps land on the same events.
//!
//! `scripts/record-released-runs` wrote each fixture with that release's program. The first leaves
//! out rampart's field `sql`, whose value was wrong there.

use crate::algorithms::Options;
use crate::algorithms::testing::{job, points, record};
use crate::trace::{Release, Trace};
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeMap;

#[derive(Deserialize)]
struct Released {
    /// The names of the fields of each kind of event.
    fields: BTreeMap<String, Vec<String>>,
    runs: Vec<ReleasedRun>,
}

#[derive(Deserialize)]
struct ReleasedRun {
    points: String,
    options: Options,
    events: usize,
    digest: u32,
}

/// Adds a value to an FNV-1a hash, in a form that does not depend on how numbers are printed.
fn absorb(digest: u32, value: &Value) -> u32 {
    let bytes = match value {
        Value::Array(items) => {
            return items.iter().fold(absorb(digest, &json!(items.len())), absorb);
        }
        Value::Object(fields) => return fields.values().fold(digest, absorb),
        Value::Number(number) => (number.as_f64().unwrap() + 0.0).to_le_bytes().to_vec(),
        other => other.to_string().into_bytes(),
    };
    bytes.iter().fold(digest, |digest, &byte| (digest ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

fn digest(trace: &Trace, steps: &[usize], fields: &BTreeMap<String, Vec<String>>) -> Option<u32> {
    steps.iter().try_fold(0x811c_9dc5, |digest, &step| {
        let (kind, all) = (trace.kind(step)?, trace.fields(step));
        let kept: Vec<_> = fields.get(kind)?.iter().map(|name| &all[name]).collect();
        Some(absorb(digest, &json!([kind, trace.level(step), kept])))
    })
}

fn check(release: Release, fixture: &str) {
    let released: BTreeMap<String, Released> = serde_json::from_str(fixture).unwrap();
    assert_eq!(released.len(), 17);
    for (id, Released { fields, runs }) in &released {
        for run in runs {
            let trace = record(&job(id, &run.options), &points(&run.points));
            // The bookmarks that the release could write, and the steps that they now open at.
            let bookmarks = (1..=trace.len()).map(|step| trace.bookmark(step));
            let saved = bookmarks.filter(|saved| saved.counts().len() <= release.into());
            let steps = Vec::from_iter(saved.map(|saved| trace.step_at(&saved)));
            assert_eq!(
                (steps.len(), digest(&trace, &steps, fields)),
                (run.events, Some(run.digest)),
                "{id} on {} with {:?}",
                run.points,
                run.options
            );
        }
    }
}

#[test]
fn the_first_release_has_the_same_events_and_its_saved_steps_land_on_them() {
    check(1, include_str!("../../../tests/files/released/runs.json"));
}

#[test]
fn so_does_the_second() {
    check(2, include_str!("../../../tests/files/released-2/runs.json"));
}
