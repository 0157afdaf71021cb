//! The sample workbooks were written by openpyxl, xlwt and odfpy. The others are made here.

use super::names::names;
use super::*;
use std::io::{Cursor, Write};
use zip::{ZipWriter, write::SimpleFileOptions};

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A workbook of one sheet, with a number in each of these cells.
fn xlsx(cells: &[(&str, f64)]) -> Vec<u8> {
    let cells =
        cells.iter().map(|(place, value)| format!("<row><c r='{place}'><v>{value}</v></c></row>"));
    let link = |kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(
            "<Relationships><Relationship Id='a' Type='{kinds}/{kind}' Target='{target}'/></Relationships>"
        )
    };
    zipped(&[
        ("_rels/.rels", &link("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", "<workbook><sheets><sheet name='S' r:id='a'/></sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", &link("worksheet", "worksheets/s.xml")),
        (
            "xl/worksheets/s.xml",
            &format!("<worksheet><sheetData>{}</sheetData></worksheet>", String::from_iter(cells)),
        ),
    ])
}

fn ods(sheets: &[(&str, String)]) -> Vec<u8> {
    let tables = sheets
        .iter()
        .map(|(name, rows)| format!("<table:table table:name='{name}'>{rows}</table:table>"));
    zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest/>"),
        ("content.xml", &format!("<body>{}</body>", String::from_iter(tables))),
    ])
}

/// OpenDocument's rows, from lines with `|` between the cells. A cell that starts with `'` is text.
fn rows(text: &str) -> String {
    let cell = |cell: &str| match cell.parse::<f64>() {
        _ if cell.is_empty() => "<table:table-cell/>".to_owned(),
        Ok(value) => format!("<table:table-cell office:value='{value}'/>"),
        Err(_) => format!(
            "<table:table-cell office:value-type='string'><text:p>{}</text:p></table:table-cell>",
            cell.trim_start_matches('\'')
        ),
    };
    let row = |line: &str| {
        format!(
            "<table:table-row>{}</table:table-row>",
            String::from_iter(line.split('|').map(cell))
        )
    };
    text.lines().map(row).collect()
}

fn repeated(rows: &str, times: u64, columns: u64) -> String {
    let rows = rows.replace(
        "<table:table-row",
        &format!("<table:table-row table:number-rows-repeated='{times}'"),
    );
    rows.replace(
        "<table:table-cell",
        &format!("<table:table-cell table:number-columns-repeated='{columns}'"),
    )
}

fn read(bytes: &[u8], options: &ReadOptions) -> Result<Loaded, ReadError> {
    read_stream("book", bytes, options, &Progress::default())
}

#[track_caller]
fn assert_book_refused(bytes: &[u8], expected: &str) {
    let message = paste(bytes).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

#[test]
fn titles_headers_names_and_dates_are_read_as_in_csv_and_each_sheet_is_a_set() {
    for extension in ["xlsx", "xls", "ods"] {
        let bytes = fs::read(sample_path("points/sheets").with_extension(extension)).unwrap();
        let first = paste(&bytes).unwrap();
        assert_eq!(names(&first), ["Oslo", "Tromsø", "\"Old\" mill, west", "New York"]);
        assert_noted(&first, "Took sheet \"Towns\" of those with points: \"Towns\", \"Wells\"");
        assert_noted(&first, "from line 2 (\"Towns that we visited\")");
        assert_noted(&first, "1 row with a missing coordinate, from line 7");
        assert!(!first.notes.iter().any(|note| note.is_warning()), "{:?}", first.notes);
        let sets = first.sets.iter().map(|set| (set.name.as_deref().unwrap(), set.points));
        assert_eq!(Vec::from_iter(sets), [("Towns", 4), ("Wells", 3)]);

        // The first column of this sheet holds dates.
        let second = ReadOptions { set: Some(2), ..ReadOptions::default() };
        let wells = [[0.123_456_789_012_345, 1e-7], [7.0, 1.234], [4.0, -9.0]];
        assert_eq!(pairs(&read(&bytes, &second).unwrap()), wells, "{extension}");
        let swapped = read(&bytes, &ReadOptions { set: Some(2), ..with_columns("3", "a") });
        assert_eq!(pairs(&swapped.unwrap()), wells.map(|[x, y]| [y, x]));
        let third = read(&bytes, &ReadOptions { set: Some(3), ..second }).unwrap_err();
        assert!(third.to_string().contains("there is no set 3"));
    }
}

#[test]
fn a_sheet_may_have_any_layout_that_text_may() {
    for text in [
        "1|2\n7|3\n4|9",
        "||\n||1|2\n||7|3\n||4|9",
        "x|1|7|4\ny|2|3|9",
        "'1|'2\n'7,0|3\n4|9",
        "(1, 2)\n(7, 3)\n(4, 9)",
        "1,2\n7,3\n4,9",
        "id|geom\n5|POINT (1 2)\n6|POINT (7 3)\n7|POINT (4 9)",
        "3\n1|2\n7|3\n4|9\n3\n0|0\n1|0\n0|1",
    ] {
        let loaded = paste(ods(&[("S", rows(text))])).expect(text);
        assert_eq!(pairs(&loaded), [[1.0, 2.0], [7.0, 3.0], [4.0, 9.0]], "{text}");
    }
    let beside_commas = paste(ods(&[("S", rows("1.234|'2,5\n7|3"))])).unwrap();
    assert_eq!(pairs(&beside_commas), [[1.234, 2.5], [7.0, 3.0]]);
    assert_noted(&paste(xlsx(&[])).unwrap(), "no points");
}

#[test]
fn a_bad_row_is_refused_by_its_sheet_and_is_not_passed_over_in_silence() {
    let bad = ("Bad", rows("x|y\n1|2\n\n7|oops\n4|9\n5|6"));
    let error = paste(ods(&[("About", rows("Hello")), bad.clone()])).unwrap_err();
    assert!(error.to_string().contains("sheet \"Bad\": line 4: \"oops\""), "{error}");
    assert_eq!(error.preview().unwrap().headers, ["x", "y"]);
    let loaded = paste(ods(&[bad, ("Good", rows("1|2\n7|3\n4|9"))])).unwrap();
    assert_warned(&loaded, "Sheet \"Bad\" has rows that cannot be read");
    assert_book_refused(&ods(&[("S", rows("Dear reader"))]), "not a pair of numbers");
}

#[test]
fn a_workbook_that_expands_past_the_limits_is_refused() {
    let point = rows("1|2");
    assert_book_refused(&ods(&[("S", repeated(&point, 1_000_000, 40))]), "20 million cells");
    assert_book_refused(&ods(&[("S", repeated(&point, u64::MAX, u64::MAX))]), "20 million cells");
    let gap = repeated(&rows("|"), 1_000_000, 1);
    let far_apart = repeated(&rows("|1"), 1, 40) + &gap + &point;
    assert_book_refused(&ods(&[("S", far_apart)]), "20 million cells");
    let essay = repeated(&rows(&"a".repeat(30_000)), 100_000, 1);
    assert_book_refused(&ods(&[("S", essay)]), "512 MB");
    // LibreOffice ends a formatted sheet like this.
    let padded = point + &repeated(&rows("|"), 1_048_575, 8192);
    assert_eq!(pairs(&paste(ods(&[("S", padded)])).unwrap()), [[1.0, 2.0]]);

    let places = Vec::from_iter((1..2000).map(|row| format!("XFD{row}")));
    let cells = Vec::from_iter(places.iter().map(|place| (place.as_str(), 1.0)));
    assert_book_refused(&xlsx(&cells), "20 million cells");
    assert_book_refused(&fs::read(sample_path("far-apart.xls")).unwrap(), "20 million cells");

    let small = xlsx(&[("A1", 1.0), ("B1", 2.0), ("A99999", 7.0), ("B99999", 3.0)]);
    assert_eq!(pairs(&paste(&small).unwrap()), [[1.0, 2.0], [7.0, 3.0]]);
    // The directory at the end of an archive states each part's size, 24 bytes into its entry.
    let entry = small.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    for (stated, expected) in [(1_u32 << 30, "512 MB"), (10, "damaged")] {
        let mut bytes = small.clone();
        bytes[entry + 24..][..4].copy_from_slice(&stated.to_le_bytes());
        assert_book_refused(&bytes, expected);
    }
}

#[test]
fn other_archives_are_refused_by_name() {
    for (part, what) in [
        ("sites.SHP", "a zipped shapefile"),
        ("arr_0.npy", "NumPy"),
        ("xl/workbook.bin", ".xlsb"),
        ("word/document.xml", "not a workbook"),
    ] {
        assert_book_refused(&zipped(&[(part, "")]), what);
    }
    let locked = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:encryption-data/>"),
    ];
    assert_book_refused(&zipped(&locked), "has a password");
}
