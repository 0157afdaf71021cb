use super::*;
use crate::document::Figure;
use crate::formats::save;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use std::io::{self, Read};

const DEBRIS: [&str; 24] = [
    "\"",
    "'",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\r",
    "#",
    "-",
    "0",
    "e999",
    "é",
    "\u{2212}",
    "\u{a0}",
    "18446744073709551615",
];

fn damaged(mut bytes: Vec<u8>, random: &mut Xoshiro256PlusPlus) -> Vec<u8> {
    for _ in 0..random.random_range(1..6) {
        let from = random.random_range(0..=bytes.len());
        let to = (from + random.random_range(0..12)).min(bytes.len());
        match random.random_range(0..8) {
            0 => bytes.truncate(from),
            1 => _ = bytes.drain(from..to),
            2 => _ = bytes.splice(from..from, bytes[from..to].to_vec()),
            3 => bytes[from..to].fill(random.random()),
            _ => _ = bytes.splice(from..from, DEBRIS[random.random_range(0..DEBRIS.len())].bytes()),
        }
    }
    bytes
}

#[track_caller]
fn assert_explained(error: &ReadError) {
    let message = error.worded(|_| "choose");
    let has_remedy = message.contains("; ") || message.contains(": use ");
    assert!(has_remedy && !message.contains('\n'), "{message:?}");
}

#[test]
fn damaged_files_are_read_or_explained() {
    damage_each_sample(20);
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn many_damaged_files_are_read_or_explained() {
    damage_each_sample(200);
}

fn damage_each_sample(times: usize) {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for path in [samples_in("points"), samples_in("polygons")].concat() {
        let whole = fs::read(path).unwrap();
        for _ in 0..times {
            if let Err(error) = paste(damaged(whole.clone(), &mut random)) {
                assert_explained(&error);
            }
        }
    }
}

#[test]
fn a_damaged_database_is_read_or_explained() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("points.sqlite");
    save(&path, &Figure::new(points(&SAMPLE), Kind::Points), None, &Progress::default()).unwrap();
    let whole = fs::read(&path).unwrap();
    let used: Vec<usize> = (16..whole.len()).filter(|&k| whole[k] != 0).collect();
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    for _ in 0..300 {
        let mut bytes = whole.clone();
        bytes[used[random.random_range(0..used.len())]] = random.random();
        if let Err(error) = paste(bytes) {
            assert_explained(&error);
        }
    }
    assert!(paste(&whole[..5000]).unwrap_err().to_string().contains("damaged"));
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn endless_input_stops_at_a_limit() {
    for (start, filler, expected) in [
        ("1 2\n3 ", b'4', "line 2: the line is longer"),
        ("POINT (1 ", b'2', "longer than the limit"),
        ("[[1, 2], ", b'[', "deeper than"),
        ("{\"properties\": ", b'[', "deeper than"),
        ("{\"", b'a', "longer than the limit"),
        ("<ipe><page>", b'a', "longer than the limit"),
    ] {
        let endless = start.as_bytes().chain(io::repeat(filler));
        let result = read_stream("endless", endless, &ReadOptions::default(), &Progress::default());
        let message = result.unwrap_err().to_string();
        assert!(message.contains(expected), "{start:?} gave {message:?}");
    }
    let long_lines = format!("{}\n", "7".repeat(100_000)).repeat(200);
    for start in ["x = [1 2 ", "id,geom\n1,POINT (1 2)\n2,POLYGON ((1 2,"] {
        let message = paste(start.to_owned() + &long_lines).unwrap_err().to_string();
        assert!(message.contains("longer than the limit"), "{start:?} gave {message:?}");
    }
}

#[test]
fn deep_nesting_is_refused() {
    assert_refused(&"GEOMETRYCOLLECTION(".repeat(100), "deeper than");
    assert_refused(&format!("<ipe>{}", "<group>".repeat(100)), "deeper than");
}
