//! Writing a run as JSON Lines.

use super::trace_line::TraceLine;
use super::{Level, Runner, Stop, Stride, Trace};
use crate::progress::Progress;
use crate::scene::Names;
use std::io::{self, Write};

fn write_line(out: &mut dyn Write, mut line: TraceLine, names: &Names) -> io::Result<()> {
    if names.has_labels() {
        line.text = line.text.named(names);
    }
    serde_json::to_writer(&mut *out, &line)?;
    writeln!(out)
}

/// Has `run` use a runner that writes each event to `out`, down to the level `finest`, and returns
/// its result.
pub fn write_trace<T>(
    out: &mut dyn Write,
    finest: Level,
    names: &Names,
    progress: &Progress,
    run: impl FnOnce(Runner) -> T,
) -> io::Result<T> {
    let mut written = Ok(());
    let mut write = |line: TraceLine| {
        if line.level <= finest {
            written = write_line(out, line, names);
        }
        if written.is_ok() { Ok(()) } else { Err(Stop::Cancelled) }
    };
    let result = run(Runner::streaming(&mut write, progress));
    written.and_then(|()| out.flush()).map(|()| result)
}

/// Writes each stop of the guided stride, with the text that is shown there.
pub fn write_stops(out: &mut dyn Write, trace: &Trace, names: &Names) -> io::Result<()> {
    for (step, entry) in
        trace.stops_of(Stride::Guided).filter_map(|step| Some((step, trace.entry(step)?)))
    {
        let line = TraceLine {
            step: entry.serial,
            level: entry.info.level,
            kind: entry.kind,
            line: trace.line(step).unwrap_or_default(),
            text: trace.guided_sentence(step),
            fields: trace.fields(step),
            wrong_signs: trace.wrong_signs(step).collect(),
        };
        write_line(out, line, names)?;
    }
    out.flush()
}
