//! Turns raw bytes into text that every reader can treat as ASCII-compatible.

use super::error::Problem;
use super::limits::{MAX_BYTES, MAX_LINE};
use crate::progress::Progress;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::borrow::Cow;
use std::io::{self, BufRead, BufReader, Cursor, Read};

/// How much of a file is looked at to tell its encoding and format.
const HEAD: usize = 64 << 10;

/// UTF-8 or a legacy code page, with no byte-order mark.
pub(super) type Input<'a> = BufReader<Box<dyn Read + 'a>>;

/// Reports progress, and stops at a cancel or at the size limit.
pub(super) struct Metered<'a, R> {
    inner: R,
    done: u64,
    total: u64,
    progress: &'a Progress,
}

impl<'a, R> Metered<'a, R> {
    /// `total` is the size in bytes, or 0 if it is not known.
    pub fn new(inner: R, total: u64, progress: &'a Progress) -> Self {
        Self { inner, done: 0, total, progress }
    }
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = loop {
            match self.inner.read(buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result?,
            }
        };
        self.done += count as u64;
        if self.done.max(self.total) > MAX_BYTES {
            let cause = format!("the file is larger than the limit of {} GB", MAX_BYTES >> 30);
            return Err(Problem::new(cause, "split it").into());
        }
        self.progress.report(self.done, self.total).map_err(Problem::from)?;
        Ok(count)
    }
}

/// Takes the first bytes of a stream.
pub(super) fn take_head(stream: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    stream.take(HEAD as u64).read_to_end(&mut head)?;
    Ok(head)
}

/// Decodes `head` followed by `rest`. Returns the start of the text, and all of it as a stream.
pub(super) fn decode<'a>(
    mut head: Vec<u8>,
    rest: impl Read + 'a,
) -> Result<(String, Input<'a>), Problem> {
    refuse_by_signature(&head)?;
    let (encoding, mark) = Encoding::for_bom(&head).unwrap_or_else(|| (unmarked(&head), 0));
    head.drain(..mark);
    let whole = Cursor::new(head).chain(rest);
    let mut stream: Box<dyn Read + 'a> = if encoding == UTF_8 {
        Box::new(whole)
    } else {
        Box::new(DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(whole))
    };
    let head = take_head(&mut stream)?;
    if head.contains(&0) {
        let cause = "the file is not text: it holds NUL bytes";
        return Err(Problem::new(cause, "save the points as text or CSV"));
    }
    let start =
        without_cut_character(&head).split_inclusive(|&byte| byte == b'\n').map(text).collect();
    Ok((start, BufReader::with_capacity(HEAD, Box::new(Cursor::new(head).chain(stream)))))
}

/// Digits in UTF-16 have a zero in every other byte, which gives it away without a mark.
fn unmarked(head: &[u8]) -> &'static Encoding {
    let mostly_zero = |offset: usize| {
        head.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count() > head.len() / 4
    };
    match (mostly_zero(0), mostly_zero(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ => UTF_8,
    }
}

/// How to get points out of a shapefile, and out of NumPy's files.
pub(super) const FROM_SHAPEFILE: &str =
    "export it from QGIS as GeoJSON, or run `ogr2ogr points.geojson FILE.shp`";
pub(super) const FROM_NUMPY: &str =
    "load the array in Python, and write it with `numpy.savetxt(\"points.txt\", array)`";

fn refuse_by_signature(head: &[u8]) -> Result<(), Problem> {
    let (what, remedy) = match head {
        [0, 0, 0x27, 0x0A, ..] => ("an ESRI shapefile", FROM_SHAPEFILE),
        [0x93, b'N', b'U', b'M', b'P', b'Y', ..] => ("a NumPy array (.npy)", FROM_NUMPY),
        [0x1F, 0x8B, ..] => ("compressed with gzip", "unpack it first"),
        [b'%', b'P', b'D', b'F', b'-', ..] => ("a PDF", "if Ipe made it, save it as .ipe"),
        _ => return Ok(()),
    };
    Err(Problem::new(format_args!("the file is {what}"), remedy))
}

/// The first line of `input`, as far as a line may go, and all of `input` again.
pub(super) fn first_line(mut input: Input<'_>) -> io::Result<(String, Input<'_>)> {
    let mut line = Vec::new();
    input.by_ref().take(MAX_LINE as u64).read_until(b'\n', &mut line)?;
    let start = text(&line).into_owned();
    Ok((start, BufReader::with_capacity(HEAD, Box::new(Cursor::new(line).chain(input)))))
}

/// For a parser that takes only UTF-8. The start of `input` shows what it is in.
pub(super) fn as_utf8(mut input: Input<'_>) -> io::Result<Input<'_>> {
    let is_legacy = str::from_utf8(without_cut_character(input.fill_buf()?)).is_err();
    let encoding = if is_legacy { WINDOWS_1252 } else { UTF_8 };
    Ok(BufReader::new(Box::new(
        DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(input),
    )))
}

fn without_cut_character(bytes: &[u8]) -> &[u8] {
    match str::from_utf8(bytes) {
        Err(error) if error.error_len().is_none() => &bytes[..error.valid_up_to()],
        _ => bytes,
    }
}

/// Reads UTF-8, or else Windows-1252. Code pages agree on digits, so only names can come out odd.
pub(super) fn text(bytes: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(bytes) {
        Ok(text) => Cow::Borrowed(text),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}

/// White space, and the invisible marks that copying and joining files leave behind.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{1a}' | '\u{1e}')
}

/// What follows the marker, if `line` is a comment or the fence of a pasted code block.
pub(super) fn comment(line: &str) -> Option<&str> {
    const SPREADSHEET_ERRORS: [&str; 6] = ["#N/A", "#DIV/0", "#VALUE!", "#REF!", "#NUM!", "#NAME?"];
    let line = line.trim_start_matches(is_blank);
    let rest = ["#", "//", "%", "```"].iter().find_map(|marker| line.strip_prefix(marker))?;
    (!SPREADSHEET_ERRORS.iter().any(|error| line.starts_with(error))).then_some(rest)
}

/// Whether what looks like a comment may be a row that starts with a label such as `#1`.
pub(super) fn has_hash_label(line: &str) -> bool {
    line.strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
}
