use super::*;

const TWO: [[f64; 2]; 2] = [[7.0, 2.0], [3.0, 4.0]];

#[test]
fn a_plain_file_needs_no_notes() {
    for text in ["7 2\n3 4", "x,y\n7,2\n3,4\n", "2\n7 2\n3 4\n", "2\n2\n7 2\n3 4\n", "7\t2\n3 4\n"]
    {
        assert_eq!(assert_reads(text, &TWO).notes, []);
    }
}

#[test]
fn an_empty_file_has_no_points_and_says_so() {
    for text in ["", "\n \n", "# nothing yet\n", "x,y\n", "0\n", "[]", "POINT EMPTY"] {
        assert_noted(&assert_reads(text, &[]), "no points");
    }
}

#[test]
fn a_bad_row_is_refused_by_its_line() {
    assert_refused("1 2\n\n3 four\n", "pasted: line 3: \"four\" in column 2 is not a number; ");
    assert_refused("1,oops\n3,4\n5,6\n", "line 1: \"oops\"");
    assert_refused("x,y\r\noops,2\r\n3,4\r\n", "line 2: \"oops\"");
    assert_refused("1 2\r3 4\r5\r", "line 3: \"5\" is only one value");
    assert_refused("1 2\n3 4\n5 6 7\n", "line 3: the row has 3 values");
    assert_refused("1,2\n3,4\n5,5,6,5\n", "line 3: the row has 4 values");
    assert_refused("a 1 2\nb 3 4\nRoute 66 5 6\n", "line 3: the row has 4 values");
    assert_refused("x,y\n1,5,2,5\n", "line 1: the header has 2 columns where the rows have 4");
    assert_refused("1 2\nNaN 4\n", "line 2: NaN");
    assert_refused("1 2\n1e-400 4\n", "line 2: ");
    assert_refused("n,x,y\na,1,2\n\"b,3,4\nc,5,6\n", "line 3: a quote opens");
    assert_refused("(1, 2)\n(3, 4)\n5 6\n", "line 3: \"5 6\" is not in brackets");
    assert_refused("[[1, 2], [3, 4]", "still open");
    assert_refused("3 cube\n1\n0 0 0\n", "3 dimensions");
    assert_refused("Dear reader,\nhello.\n", "line 1: ");
}

#[test]
fn rows_past_the_sample_are_held_to_the_same_rules() {
    let many = "1 2\r\n".repeat(30_000);
    assert_eq!(paste(many.clone() + "\u{2212}3 4").unwrap().figure.points.len(), 30_001);
    assert!(paste(many + "3 x").unwrap_err().to_string().contains("line 30001: "));
}

#[test]
fn a_large_file_keeps_its_order_and_its_line_numbers() {
    let expected: Vec<_> = (0..200_000).map(|k| [f64::from(k), f64::from(k) / 8.0]).collect();
    let mut lines: Vec<_> = expected.iter().map(|[x, y]| format!("{x} {y}\r\n")).collect();
    lines.insert(90_000, "# half way\n".to_owned());
    assert!(pairs(&paste(lines.concat()).unwrap()) == expected);
    lines.push("1e-400 1\n".to_owned());
    assert!(paste(lines.concat()).unwrap_err().to_string().contains("line 200002: "));
}

#[test]
fn nothing_is_skipped_in_silence() {
    assert_noted(&assert_reads("x,y\n7,2\n5,\nNA,NA\n3,4\n", &TWO), "2 rows with a missing");
    assert_noted(&assert_reads("x\ty\n7\t2\n\t5\t\n3\t4\n", &TWO), "from line 3");
    assert_noted(&assert_reads("n,x,y\na,7,2\nb,3,4\nTotal,10,6\n", &TWO), "1 row of totals");
    assert_noted(&assert_reads("My own points\nx y\n7 2\n3 4\n", &TWO), "My own points");
    assert_noted(&assert_reads("x,y,z\n7,2,1\n3,4,9\n", &TWO), "Ignored column \"z\"");
    assert_warned(&assert_reads("3\n7 2\n3 4\n", &TWO), "announces 3 points");
    assert_noted(&assert_reads("2 rbox\n1\n7 2\n3 4\n", &TWO), "announces 1 point");
    assert_noted(&assert_reads("3\n(7, 2) (3, 4)\n", &TWO), "announces 3 points");
}

#[test]
fn labels_and_headers_may_be_odd() {
    assert_reads("name,x,y\n#1,7,2\nb,3,4\n", &TWO);
    assert_reads("site,address,x,y\nn,40 #2,7,2\ns,5 # 1,3,4\n", &TWO);
    assert_reads("7,2 # was 1,5,5\n3,4 #5,6\n", &TWO);
    assert_reads("name,k,x,y\n'Bree, West',1,7,2\n's-Hertogenbosch,1,3,4\n", &TWO);
    assert_reads("2 made by a script\n2 sites\n7 2\n3 4\n", &TWO);
    assert_eq!(paste("2 Oslo 7 2\n3 Rome 3 4\n4 Riga 5 6").unwrap().figure.points.len(), 3);
    assert_reads("#,x,y\n1,7,2\n2,3,4\n", &TWO);
    assert_reads("\"Y\n(m)\",\"X\n(m)\"\n2,7\n4,3\n", &TWO);
    assert_reads("Y (m) X (m)\n2 7\n4 3\n", &TWO);
    assert_reads("mass,posY,posX\n9,2,7\n8,4,3\n", &TWO);
    assert_reads("x,y\n7,2\nx,y\n3,4\n", &TWO);
    assert_reads("New York 7 2\nParis 3 4\n", &TWO);
    assert_reads("Paris 7 2\nNew York 3 4\n", &TWO);
    assert_reads("lat lon name\n2 7 New York\n4 3 San Jose\n", &TWO);
    assert_reads("7 2;\n3 4;\n", &TWO);
    assert_reads("1. 7 2\n2. 3 4\n", &TWO);
    assert_reads("| y | x |\n| 2 | 7 |\n| 4 | 3 |\n", &TWO);
}

#[test]
fn grouped_thousands_are_read_by_the_evidence() {
    let expected = [[1234.5, 2.0], [3000.0, 4.0]];
    assert_reads("1.234,5;2\n3.000;4\n", &expected);
    assert_reads("\"1,234.5\",2\n\"3,000\",4\n", &expected);
    assert_reads("1 234,5\t2\n3 000\t4\n", &expected);
    assert_warned(&assert_reads("1,234;2\n", &[[1.234, 2.0]]), "\"1,234\" on line 1 as 1.234");
    assert!(assert_reads("1,234;2,5\n3;4", &[[1.234, 2.5], [3.0, 4.0]]).notes.is_empty());
}

#[test]
fn a_guess_is_flagged_only_when_another_was_plausible() {
    for (text, chosen, guessed) in [
        ("a,b,c\n9,7,2\n5,3,4\n", [0, 1], true),
        ("id,b,c\n9,7,2\n5,3,4\n", [1, 2], true),
        ("a,lat,lon\n9,7,2\n5,3,4\n", [2, 1], false),
        (" ,Area,Mean,XM,YM\n1,9,8,7,2\n2,5,6,3,4\n", [3, 4], true),
        ("Year,UTM_N,UTM_E\n2020,2,7\n2021,4,3\n", [2, 1], true),
        ("YM,XM, \n2,7,1\n4,3,2\n", [1, 0], true),
        ("ypos,xpos\n2,7\n4,3\n", [1, 0], false),
        ("min,max,May\n9,7,2\n5,3,4\n", [0, 1], true),
        ("1 5 6\n2 8 5\n3 5 7\n1 2 6\n2 5 7\n3 7 2\n", [1, 2], true),
        ("1 1 6\n2 1 5\n3 1 7\n1 2 6\n2 2 7\n3 2 2\n", [0, 1], true),
        ("p 7 2\nq 3 4\n", [1, 2], false),
    ] {
        let loaded = paste(text).unwrap();
        assert_noted(&loaded, if guessed { "Guessed that x is" } else { "Took x from" });
        assert_eq!(loaded.notes[0].is_warning(), guessed, "{text:?}");
        let preview = loaded.preview.unwrap();
        assert_eq!((preview.chosen, preview.guessed), (Some(chosen), guessed), "{text:?}");
    }
}

#[test]
fn columns_can_be_picked_by_name_or_number() {
    let read = |x, y| {
        let text = "a,b,Größe\n9,2,7\n5,4,3\n".as_bytes();
        read_stream("table", text, &with_columns(x, y), &Progress::default())
    };
    assert_eq!(pairs(&read("größe", "2").unwrap()), TWO);
    let error = read("a", "4").unwrap_err();
    assert!(error.to_string().contains("no column \"4\""), "{error}");
    assert_eq!(error.preview().unwrap().headers, ["a", "b", "Größe"]);
}
