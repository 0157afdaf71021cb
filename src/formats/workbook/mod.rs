//! Spreadsheets: `.xlsx`, `.xls` and `.ods`.
//!
//! The [`archive`] is measured first, since a small one can expand without bound. Then `calamine`
//! gives the [`cells`], which become one [`sheet`] of text each. That text is read as a CSV file
//! would be, and each sheet that has points is a set.

mod archive;
mod cells;
mod sheet;

use super::error::{Problem, excerpt, quoted};
use super::limits::{self, MAX_WORKBOOK_BYTES};
use super::loaded::{Loaded, ReadOptions, SetSummary};
use super::remark::{Remark, Remedy};
use super::sets::{self, FEWEST_POINTS};
use super::{input, text};
use crate::document::Kind;
use crate::progress::Progress;
use sheet::Sheet;
use std::io::Read;

const ZIP: &[u8] = b"PK\x03\x04";
/// How Microsoft's older files start, and its newer ones that have a password.
const COMPOUND_FILE: &[u8] = &[0xD0, 0xCF, 0x11, 0xE0];

/// Whether a file that starts with `head` is a container of the kind that holds a workbook.
pub(super) fn recognises(head: &[u8]) -> bool {
    head.starts_with(ZIP) || head.starts_with(COMPOUND_FILE)
}

pub(super) fn read(
    file: impl Read,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, Problem> {
    let mut bytes = Vec::new();
    if file.take(MAX_WORKBOOK_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_WORKBOOK_BYTES {
        return Err(limits::too_large_workbook());
    }
    let sheets = match bytes.starts_with(ZIP).then(|| archive::measure(&bytes, progress)) {
        None => cells::of_xls(&bytes, progress),
        Some(kind) => match kind? {
            archive::Contents::Xlsx => cells::of_xlsx(&bytes, progress),
            archive::Contents::Ods => cells::of_ods(&bytes, progress),
        },
    }?;
    choose(&sheets, options, progress)
}

fn read_sheet(
    sheet: &Sheet,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, Problem> {
    let size = sheet.text.len() as u64;
    let mut bytes = input::Metered::new(sheet.text.as_bytes(), size, progress);
    text::read(input::take_head(&mut bytes)?, bytes, None, options, progress)
        .map_err(|problem| problem.within(format_args!("sheet {}", quoted(&sheet.name))))
}

/// A sheet that seems to have points, and what came of reading it with no options.
struct Candidate<'a> {
    sheet: &'a Sheet,
    points: usize,
    read: Result<Loaded, Problem>,
}

/// The sheets with points, best first. The order does not depend on the user's options, so that a
/// set keeps its number when columns are picked.
fn candidates<'a>(sheets: &'a [Sheet], progress: &Progress) -> Result<Vec<Candidate<'a>>, Problem> {
    let mut all = Vec::new();
    for sheet in sheets {
        let read = read_sheet(sheet, &ReadOptions::default(), progress);
        progress.check()?;
        let points = read.as_ref().map_or(sheet.rows_of_numbers, |read| read.figure.points.len());
        all.push(Candidate { sheet, points, read });
    }
    // Beside a real set, a row or two of numbers are a summary or the settings.
    let most = all.iter().map(|one| one.points).max().unwrap_or(0);
    all.retain(|one| one.points >= if most >= FEWEST_POINTS { FEWEST_POINTS } else { 1 });
    all.sort_by_key(|one| (one.sheet.is_hidden, one.read.is_err()));
    Ok(all)
}

fn choose(sheets: &[Sheet], options: &ReadOptions, progress: &Progress) -> Result<Loaded, Problem> {
    let mut all = candidates(sheets, progress)?;
    if all.is_empty() {
        // The first sheet with anything on it can say best what is missing.
        return match sheets.iter().find(|sheet| !sheet.text.is_empty()) {
            Some(sheet) => read_sheet(sheet, options, progress),
            None => Ok(Loaded::new(Vec::new(), Kind::Points, Vec::new())),
        };
    }
    let summary = |one: &Candidate<'_>| SetSummary {
        name: Some(excerpt(&one.sheet.name, 80)),
        points: one.points,
    };
    let summaries = Vec::from_iter(all.iter().map(summary));
    let names =
        excerpt(&Vec::from_iter(all.iter().map(|one| quoted(&one.sheet.name))).join(", "), 300);
    // The sets of the only sheet are the file's sets.
    let is_alone = all.len() == 1;
    let chosen = all.remove(if is_alone { 0 } else { sets::index(all.len(), options)? });
    let own = ReadOptions { set: options.set.filter(|_| is_alone), ..options.clone() };
    let mut loaded = match own == ReadOptions::default() {
        true => chosen.read,
        false => read_sheet(chosen.sheet, &own, progress),
    }?;
    let name = quoted(&chosen.sheet.name);
    if is_alone {
        loaded.notes.splice(..0, (sheets.len() > 1).then(|| format!("Took sheet {name}.").into()));
        return Ok(loaded);
    } else if !loaded.sets.is_empty() {
        let cause = format!("sheet {name} is one of several with points, and has sets of its own");
        return Err(Problem::new(cause, limits::SAVE_THE_SHEET));
    }
    loaded.notes.insert(0, format!("Took sheet {name} of those with points: {names}.").into());
    if let Some(other) = all.iter().find(|one| one.read.is_err() && options.set.is_none()) {
        let note = format!("Sheet {} has rows that cannot be read.", quoted(&other.sheet.name));
        loaded.notes.push(Remark::warning(note).offering("; to see why, ", Remedy::Set));
    }
    Ok(sets::one_of(loaded, summaries, options))
}
