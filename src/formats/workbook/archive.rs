//! Finds what a zip archive holds, and refuses one that would expand past the limits.
//!
//! `calamine` unpacks what it needs with no limit, and fills in every repeated cell of an
//! OpenDocument file before it returns any. So both are measured here first.

use super::sheet::{Size, damaged, has_password};
use crate::formats::error::Problem;
use crate::formats::input::{FROM_NUMPY, FROM_SHAPEFILE, Metered};
use crate::formats::limits::SAVE_THE_SHEET;
use crate::formats::xml;
use crate::progress::Progress;
use quick_xml::events::{BytesStart, Event};
use std::io::{self, BufReader, Cursor, Read};
use zip::ZipArchive;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// The kinds of workbook that come as an archive.
pub(super) enum Contents {
    Xlsx,
    Ods,
}

pub(super) fn measure(bytes: &[u8], progress: &Progress) -> Result<Contents, Problem> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    let contents = contents(&mut archive)?;
    // The sizes that it states refuse an honest archive at once. Each is then held to its word.
    let mut size = Size::default();
    for place in 0..archive.len() {
        size.grow(0, archive.by_index_raw(place).map_err(|error| damaged(&error))?.size())?;
    }
    for place in 0..archive.len() {
        let entry = archive.by_index(place).map_err(|error| damaged(&error))?;
        let stated = entry.size();
        let found =
            io::copy(&mut Metered::new(entry.take(stated + 1), stated, progress), &mut io::sink());
        progress.check()?;
        if found.map_err(|error| damaged(&error))? > stated {
            return Err(damaged(&"a part of it is larger than it states"));
        }
    }
    if let Contents::Ods = contents {
        let entry = archive.by_name("content.xml").map_err(|error| damaged(&error))?;
        let (stated, mut repeats) = (entry.size(), Repeats::default());
        let content = BufReader::new(Metered::new(entry, stated, progress));
        xml::walk(content, damaged, |event| repeats.add(event)).map_err(Problem::without_line)?;
    }
    Ok(contents)
}

fn contents(archive: &mut Archive<'_>) -> Result<Contents, Problem> {
    let mut start_of = |name: &str| {
        let mut text = String::new();
        // A part that is missing or is not text says nothing.
        _ = archive.by_name(name).map(|entry| entry.take(1 << 16).read_to_string(&mut text));
        text
    };
    if start_of("mimetype").contains("opendocument.spreadsheet") {
        let is_locked = start_of("META-INF/manifest.xml").contains("encryption-data");
        return if is_locked { Err(has_password()) } else { Ok(Contents::Ods) };
    }
    let has = |ending: &str| {
        archive.file_names_raw().any(|name| name.to_ascii_lowercase().ends_with(ending.as_bytes()))
    };
    let (what, remedy) = match () {
        _ if has("workbook.xml") => return Ok(Contents::Xlsx),
        _ if has("workbook.bin") => ("a binary workbook (.xlsb)", SAVE_THE_SHEET),
        _ if has(".shp") => ("a zipped shapefile", FROM_SHAPEFILE),
        _ if has(".npy") => ("an archive of NumPy arrays (.npz)", FROM_NUMPY),
        _ => ("a zip archive, and not a workbook", "unpack it, or save the points as CSV"),
    };
    Err(Problem::new(format_args!("the file is {what}"), remedy))
}

/// Adds up what the repeated rows and cells of an OpenDocument file will expand to. Empty ones
/// cost nothing at the end of a row or of a sheet, where LibreOffice writes a million of them.
#[derive(Default)]
struct Repeats {
    size: Size,
    /// The rows of the sheet so far, and how often the last one is repeated.
    rows: u64,
    row_repeats: u64,
    /// The same for the columns of that row.
    columns: u64,
    cell_repeats: u64,
    /// The rows and the columns up to the sheet's last value.
    filled: [u64; 2],
}

impl Repeats {
    fn add(&mut self, event: &Event<'_>) -> Result<(), Problem> {
        match event {
            Event::Start(tag) => match tag.name().into_inner() {
                "table:table" => (self.rows, self.filled) = (0, [0; 2]),
                "table:table-row" => {
                    self.row_repeats = count(tag, "table:number-rows-repeated")?;
                    self.rows = self.rows.saturating_add(self.row_repeats);
                    (self.columns, self.cell_repeats) = (0, 0);
                }
                "table:table-cell" | "table:covered-table-cell" => self.add_cell(tag)?,
                "text:s" => self.add_text(count(tag, "text:c")?)?,
                _ => {}
            },
            // What follows a row is not repeated with it.
            Event::End(tag) if tag.name().into_inner() == "table:table-row" => self.row_repeats = 0,
            Event::Text(text) => self.add_text(text.trim().len() as u64)?,
            Event::GeneralRef(_) => self.add_text(1)?,
            _ => {}
        }
        Ok(())
    }

    fn add_cell(&mut self, tag: &BytesStart<'_>) -> Result<(), Problem> {
        // The cells before this one are kept for a while, even if the whole row is empty.
        let kept = self.cell_repeats;
        self.cell_repeats = count(tag, "table:number-columns-repeated")?;
        self.columns = self.columns.saturating_add(self.cell_repeats);
        if !tag.contains("value") && !tag.contains("table:formula") {
            return self.size.grow(kept, 0);
        }
        let area = |[rows, columns]: [u64; 2]| rows.saturating_mul(columns);
        let before = area(self.filled);
        self.filled = [self.rows, self.filled[1].max(self.columns)];
        self.size.grow((area(self.filled) - before).max(kept), 0)?;
        self.add_text(tag.len() as u64)
    }

    fn add_text(&mut self, bytes: u64) -> Result<(), Problem> {
        let copies = self.row_repeats.saturating_mul(self.cell_repeats);
        self.size.grow(0, bytes.saturating_mul(copies))
    }
}

/// The count in an attribute, which is 1 if it is left out.
fn count(tag: &BytesStart<'_>, name: &str) -> Result<u64, Problem> {
    let value = xml::attribute(tag, name).map_err(|error| damaged(&error))?;
    match value.map_or(Ok(1), |value| value.parse()) {
        Ok(count @ 1..) => Ok(count),
        _ => Err(damaged(&format_args!("{name} is not a count"))),
    }
}
