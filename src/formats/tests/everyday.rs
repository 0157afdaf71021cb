//! Points as people type them and as their tools print them.

use super::*;

const THREE: [[f64; 2]; 3] = [[1.0, 2.0], [7.0, 3.0], [4.0, -9.0]];
const FOUR: [[f64; 2]; 4] = [[1.0, 2.0], [7.0, 3.0], [4.0, -9.0], [5.0, 6.0]];

#[track_caller]
fn assert_all_read(texts: &[&str], expected: &[[f64; 2]]) {
    for text in texts {
        assert_reads(text, expected);
        assert_reads(&(text.replace('\n', "\r\n") + "\r\n"), expected);
    }
}

#[test]
fn numbers_may_run_on_across_the_lines() {
    let texts = [
        "3 1 2 7 3 4 -9",
        "3\n1\n2\n7\n3\n4\n-9",
        "3\n1 2 7\n3\n4 -9",
        "3 1 2\n7 3\n4 -9",
        "1\n3\n1 2 7 3 4 -9\n0",
        "2 rbox\n3\n1 2 7 3\n4 -9",
        "1 2 7 3\n4 -9",
        "1,2 7,3 4,-9",
        "1,2;7,3;4,-9;",
        "My points\n1,2;7,3;4,-9",
        "1.0,2 7,3\n4,-9",
        "1 2 7\n3 4\n-9",
    ];
    assert_all_read(&texts, &THREE);
    assert_reads("3\n0 2 2\n6 4 0\n1 5 1", &[[0.0, 2.0], [6.0, 4.0], [1.0, 5.0]]);
    assert_reads("1,2 7,3\n4,5 6,5", &[[1.2, 7.3], [4.5, 6.5]]);
    assert_noted(&assert_reads("4\n1 2 7 3\n4 -9 5 6", &FOUR), "if the two rows are all the x");
}

#[test]
fn a_reading_that_leaves_numbers_over_is_refused() {
    assert_refused("1 2 7 3 4 9 5", "7 numbers on this line are neither pairs");
    assert_refused("1\n5\n2\n8\n9\n3", "each of the 6 lines holds one number");
    assert_refused("5\n1 2 7 3\n4 9 5 5 3", "5 seems to be a count, but 9 numbers follow");
    assert_refused("1,2;7,3;4,9;5,oops;6,6", "the only row has 5 values");
    assert_refused("2 5\n1 3\n4", "line 3: \"4\" is only one value");
    assert_refused("1 2\n3\n4 5\n6", "line 2: ");
    assert_refused("[1, 2, 7, 3, 4, 9]", "not a pair");
    assert_refused("[[1, 2], [3], [4, 5]]", "\"3\" is not a pair");
    assert_refused("[(sqrt(2), 1), (2, 3)]", "an expression");
    assert_refused("{{Sqrt[2], 1}, {2, 3}}", "\"Sqrt[2]\" is not a number");
}

#[test]
fn all_the_x_may_come_before_all_the_y() {
    let named = [
        "x,1,7,4\ny,2,3,-9",
        "| y | 2 | 3 | -9 |\n|---|---|---|---|\n| x | 1 | 7 | 4 |",
        "x =\n\n 1\n 7\n 4\n\ny =\n\n 2 3 -9",
        "> x\n[1] 1 7 4\n> y\n[1] 2 3 -9",
        "x = np.array([1, 7, 4])\ny = np.array([2, 3, -9])",
        "x = [1; 7; 4]; y = [2; 3; -9];",
        "data.frame(lat = c(2L, 3L, -9L), lon = c(1, 7, 4))",
    ];
    assert_all_read(&named, &THREE);
    assert_all_read(&["1 7 4 5\n2 3 -9 6", "[1 7 4 5; 2 3 -9 6]"], &FOUR);
    assert_noted(
        &assert_reads("5\n1 7 4 5 0\n2 3 -9 6 0", &[&FOUR[..], &[[0.0; 2]]].concat()),
        "all the x",
    );
    assert_reads("(array([1, 7, 4, 5]), array([2, 3, -9, 6]))", &FOUR);
    assert_noted(&assert_reads("1 7 4\n5 3 9", &[[1.0, 7.0], [5.0, 3.0]]), "name them x and y");
    assert_all_read(&["x 1 2\ny 7 3\nz 4 -9", "A(1, 2, 0) X(7, 3, 0) Y(4, -9, 0)"], &THREE);
    assert_refused("x = [1, 2, 3, 4]\ny = [1, 2, 3]", "\"x\" has 4 values, but \"y\" has 3");
    let wide = paste(format!("x{0}\ny{0}", " 1".repeat(20_000))).unwrap();
    assert_eq!(wide.figure.points.len(), 20_000);
}

#[test]
fn python_and_numpy() {
    let texts = [
        "[[ 1.  2.]\n [ 7.  3.]\n [ 4. -9.]]",
        "Out[4]: array([[1, 2], [7, 3], [4, -9]], dtype=int32)",
        "[(np.float64(1.0), np.int64(2)), (np.float64(7.0), 3), (4, np.float64(-9.0))]",
        "[(Fraction(2, 2), Decimal('2')), (Fraction(14, 2), 3), (4, -9)]",
        "[Point(x=1, y=2), Point(x=7, y=3), Point(x=4, y=-9)]",
        "[{'y': 2, 'x': 1}, {'y': 3, 'x': 7}, {'y': -9, 'x': 4}]",
        "{\"A\": (1, 2), \"B\": (7, 3), \"C\": (4, -9)}",
    ];
    assert_all_read(&texts, &THREE);
    assert_noted(&paste("[[0 1]\n [2 3]\n ...\n [8 9]]").unwrap(), "leaves points out on line 3");
    assert_refused("[[0 1 2 ... 7 8 9]\n [9 8 7 ... 2 1 0]]", "leaves values out");
}

#[test]
fn data_frames_of_pandas_and_r() {
    let texts = [
        "     0    1\n0  1.0  2.0\n1  7.0  3.0\n2  4.0 -9.0",
        "    y  x name\n17  2  1    a\n3   3  7    b\n42 -9  4    c",
        "             name  x  y\n0        New York  1  2\n1           Paris  7  3\n2  Rio de Janeiro  4 -9",
        ",height,mass\n17,1,2\n3,7,3\n42,4,-9",
        "\"x\" \"y\" \"name\"\n\"1\" 1 2 \"a\"\n\"2\" 7 3 \"b\"\n\"3\" 4 -9 \"c\"",
        "     [,1] [,2]\n[1,]    1    2\n[2,]    7    3\n[3,]    4   -9",
        "# A tibble: 3 × 2\n      x     y\n  <dbl> <dbl>\n1     1     2\n2     7     3\n3     4    -9",
        " x | y\n---+---\n 1 | 2\n 7 | 3\n 4 | -9\n(3 rows)",
        "x y z\n1 2 0 a\n7 3 0 b\n4 -9 0 c",
    ];
    assert_all_read(&texts, &THREE);
    assert_refused(
        "     x    y\n0    1    2\n..  ...  ...\n99   4    9",
        "line 3: the printout leaves",
    );
    assert_noted(&paste("  x y\n1 1 2\n2 7 3\n# ℹ 90 more rows").unwrap(), "leaves rows out");
}

#[test]
fn matlab_mathematica_desmos_geogebra_and_source_code() {
    let texts = [
        "P = [1,2; 7,3; 4,-9];",
        "P = [ ...\n 1 2 % first\n 7 3\n 4 -9];",
        ">> P\n\nP =\n\n   1.0e+03 *\n\n    0.0010    0.0020\n    0.0070    0.0030\n    0.0040   -0.0090\n\n>> ",
        "Out[3]//InputForm= {{1., 2`}, {14/2, 0.3*^1}, {4, -9}}",
        r"\left[\left(1,2\right),\left(\frac{14}{2},\ 3\right),\left(4,-\frac{9}{1}\right)\right]",
        "p[0] = new Point(1, 2);\np[1] = new Point(7, 3);\np[2] = new Point(4, -9);",
        "add(CGPoint(x: 1, y: 2))\nadd(CGPoint(x: 7.0f, y: 3))\nadd(CGPoint(x: 4, y: -9))",
    ];
    assert_all_read(&texts, &THREE);
    assert_reads("A = [1,5; 2,5]", &[[1.5, 2.5]]);
    assert_reads("[1,2; 7,3; 4,9]", &[[1.0, 2.0], [7.0, 3.0], [4.0, 9.0]]);
    for text in ["[1,5; 2,5; 3,5] [4,5; 5,5; 6,5]", "(1,5|2,5), (4,5|5,5)"] {
        assert_reads(text, &[[1.5, 2.5], [4.5, 5.5]]);
    }
    assert_refused("A = (2; 30°)", "polar");
    assert_refused("A = (2; 1.57 rad)", "polar");
    assert_refused("x =\n 1.0e+03 *\n 1 7 4\ny =\n 2 3 9", "applies to only some");
}

#[test]
fn code_around_the_points_is_not_taken_for_points() {
    let texts = [
        "pts = [(1, 2), (7, 3), (4, -9)]\nplt.figure(figsize=(8, 6))",
        "x = [1, 7, 4]\ny = [2, 3, -9]\nplt.xlim(0, 10)",
        "x <- c(1, 7, 4)\ny <- c(2, 3, -9)\nplot(x, y)",
        "ListPlot[{{1, 2}, {7, 3}, {4, -9}}, PlotRange -> {{0, 10}, {0, 12}}]",
        "Graphics[{PointSize[0.02], Point[{{1, 2}, {7, 3}, {4, -9}}]}]",
        "A = (1, 2)\nB = (7, 3)\nC = (4, -9)\nt = Polygon(A, B, C)",
        "(3, 2)\n[[1 2]\n [7 3]\n [4 -9]]",
    ];
    for text in texts {
        assert_noted(&assert_reads(text, &THREE), "Skipped");
    }
    let texts = [
        "(* 3 points *)\n{{1, 2}, (*{5, 5},\n{6, 6},*) {7, 3}, {4, -9}}",
        "x, y = zip(*[(1, 2), (7, 3), (4, -9)])",
        "shape = [(1, 2), (7, 3), (4, -9)]",
        "array([[1, 2], [7, 3], [4, -9]], shape=(3, 2))",
        "{'x': {0: 1, 1: 7, 2: 4}, 'y': {0: 2, 1: 3, 2: -9}}",
    ];
    assert_all_read(&texts, &THREE);
    assert_reads("(3, 2) (1, 2) (7, 3) (4, -9)", &[&[[3.0, 2.0]], &THREE[..]].concat());
    assert_refused("{{1, 2}, {7, 3}} (* and", "comment is still open");
    assert_refused("P(1, 2) P(nan, nan)", "NaN");
    assert_refused("(1, 2) (a, b)", "\"a\" is not a number");
}

#[test]
fn a_wide_matrix_may_be_printed_in_blocks() {
    let texts = [
        "P =\n\n  Columns 1 through 3\n\n 1 7 4\n 2 3 -9\n\n  Column 4\n\n 5\n 6",
        "x =\n Columns 1 and 2:\n 1 7\n Columns 3 and 4:\n 4 5\ny =\n Columns 1 and 2:\n 2 3\n Columns 3 and 4:\n -9 6",
        "     [,1] [,2]\n[1,] 1 7\n[2,] 2 3\n     [,3] [,4]\n[1,] 4 5\n[2,] -9 6",
        "  [,1] [,2]\nx 1 7\ny 2 3\n  [,3] [,4]\nx 4 5\ny -9 6",
    ];
    assert_all_read(&texts, &FOUR);
}

#[test]
fn prompts_and_marks_of_output_are_not_part_of_a_table() {
    assert_all_read(
        &["##   x  y\n## 1 1  2\n## 2 7  3\n## 3 4 -9", "#> 1 2\n#> 7 3\n#> 4 -9"],
        &THREE,
    );
    assert_reads("## 5 5\n## 6 6\n1 2\n7 3\n4 -9", &THREE);
    for title in [">> P", "3×2 Matrix{Int64}:"] {
        let loaded = assert_reads(&format!("{title}\n 1 2\n 7 3\n 4 -9"), &THREE);
        assert_noted(&loaded, "Skipped 1 line of text");
    }
}

#[test]
fn a_doubtful_reading_gets_a_note() {
    let noted = |text: &str, note: &str| assert_warned(&paste(text).unwrap(), note);
    noted("array([[1, 7, 4], [2, 3, 9]])", "name them x and y");
    noted("1 7 4 5\n2 3 9 6", "as all the x");
    noted("[1 7 4 5; 2 3 9 6]", "as all the x");
    noted("4 -7 12\n9 0 0 5\n-3\n8 8", "some lines break within a pair");
    for text in ["A = [3,4;8,1]", "3,4;8,1", "3,4 8,1"] {
        assert_warned(&assert_reads(text, &[[3.4, 8.1]]), "for two points");
    }
    noted("1 7 4\n2 3 9", "name them x and y");
    noted("[(0, 1, 2), (1, 7, 3), (2, 4, 9)]", "if they only number the points");
    noted("3 3\n1 2\n7 5\n4 9\n0 0\n1 0\n0 1", "the counts of two sets");
}

#[test]
fn a_fraction_may_be_mixed_or_in_brackets() {
    let texts = [
        "1 1/2, -2 1/4\n7, 3",
        "(1 1/2, -2 1/4), (7, 3)",
        r"\left(1\frac{1}{2},-2\frac{1}{4}\right),\left(7,3\right)",
        "{{3/2, -(9/4)}, {7, 3}}",
    ];
    assert_all_read(&texts, &[[1.5, -2.25], [7.0, 3.0]]);
    assert_all_read(&["1 1/2\n7 3", "(1 1/2) (7 3)", "(1, 1/2) (7, 3)"], &[[1.0, 0.5], [7.0, 3.0]]);
}

#[test]
fn codes_that_start_with_a_digit_are_labels() {
    let loaded = paste("iata,name,x,y\n00M,Ash,1,2\n01G,Elm,7,3\nJFK,Oak,4,9").unwrap();
    assert_eq!(loaded.figure.labels.get(crate::geometry::Id::new(2)), Some("JFK"));
}

#[test]
fn a_file_called_off_needs_no_keyword() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bare.off");
    fs::write(&path, "3 0 0\n1 2 0\n7 3 0\n4 -9 0").unwrap();
    assert_eq!(pairs(&open(&path).unwrap()), THREE);
}

#[test]
fn fractions_are_numbers_unless_they_are_dates() {
    let texts =
        ["3\n1/1 4/2\n7/1 6/2\n4/1 -18/2", "2/2 4/2\n7 3\n4 -9", "3/14,1,2\n3/15,7,3\n3/16,4,-9"];
    assert_all_read(&texts, &THREE);
    assert_refused("1 2\n3/0 4", "\"3/0\"");
}

#[test]
fn hemispheres_give_the_signs_and_the_axes() {
    let texts = [
        "40.5° N, 74.5° W\n33.75° S, 151.25° E",
        "40.5 N 74.5 W\n33.75 S 151.25 E",
        "W74.5 N40.5\nE151.25 S33.75",
        "74,5° W; 40,5° N\n151,25° E; 33,75° S",
        "1 40°30′N 74°30′W\n2 33°45'0\"S 151°15'0\"E",
        "id,lat,ns,lon,ew\n1,40.5,N,74.5,W\n2,33.75,S,151.25,E",
        "LatD,LatM,NS,LonD,LonM,EW\n40,30,N,74,30,W\n33,45,S,151,15,E",
        "[(40.5 N, 74.5 W), (33.75 S, 151.25 E)]",
    ];
    assert_all_read(&texts, &[[-74.5, 40.5], [151.25, -33.75]]);
    assert_eq!(pairs(&paste(b"4.5\xb0 s, 7\xb0 w").unwrap()), [[-7.0, -4.5]]);
    assert_reads("street,x,y\n10 N 20 W,1,2\n30 S 40 E,7,3", &THREE[..2]);
    assert_refused("40 N 74 W\n41 N 75 W\n95 N 3 E", "line 3: \"95 N 3 E\" is not one latitude");
}

#[test]
fn json_that_is_not_geojson() {
    let texts = [
        r#"{"size":[800,600],"edges":[[0,1],[1,2],[2,0]],"points":[[1,2],[7,3],[4,-9]]}"#,
        r#"[{"type":"point","x":1,"y":2},{"x":"7","y":"3"},{"x":4,"y":-9}]"#,
        r#"{"type":"Instance","a":{"b":[{"at":{"lat":2,"lng":1}},{"at":{"lat":3,"lng":7}},{"at":{"lat":-9,"lng":4}}]}}"#,
        r#"[{"x":1,"y":2,"trail":[[0,0],[5,5],[6,6]]},{"x":7,"y":3},{"x":4,"y":-9}]"#,
        r#"{"points_y":[2,3,5,-9],"points_x":[1,7,null,4],"order":[0,1,2]}"#,
        r#"{"x":{"0":1,"1":7,"2":4},"y":{"0":2,"1":3,"2":-9}}"#,
        r#"{"columns":["id","y","x"],"index":[0,1,2],"data":[[5,2,1],[6,3,7],[7,-9,4]]}"#,
        "{\"x\":1,\"y\":2}\n{\"x\":7,\"y\":3}\n{\"x\":4,\"y\":-9}",
        "\x1e{\"type\":\"Point\",\"coordinates\":[1,2]}\n\x1e{\"type\":\"MultiPoint\",\"Type\":\"a\",\"coordinates\":[[7,3],[4,-9]]}",
    ];
    assert_all_read(&texts, &THREE);
    assert_noted(&paste(texts[0]).unwrap(), "Skipped 8 other numbers");
    assert_refused(r#"{"a":1,"b":[1,2,3,4,5]}"#, "no list of points");
    assert_refused(r#"{"x":[1,NaN],"y":[1,2]}"#, "cannot hold NaN");
    assert_refused(r#"{"x":[1,2,],"y":[1,2]}"#, "correct the JSON");
    assert_refused(r#"{"x":[1,2,3],"y":[1,2]}"#, "\"x\" has 3 values");
    assert_refused(r#"{"type":"Point","coordinates":[1e-400,2]}"#, "\"1e-400\" is too small");
}

#[test]
fn json_is_told_from_geojson_however_late_it_shows() {
    let padding = format!("{{\"about\":\"{}\",", "a".repeat(100_000));
    assert_reads(&format!("{padding}\"points\":[[1,2],[7,3],[4,-9]]}}"), &THREE);
    let ring = r#""coordinates":[[[1,2],[7,3],[4,-9],[1,2]]],"type":"Polygon"}"#;
    assert_eq!(assert_reads(&(padding + ring), &THREE).figure.kind, Kind::Polygon);
}

#[test]
fn a_column_of_geometry_wins_over_other_numbers_but_not_over_x_and_y() {
    let texts = [
        "wkt_geom\tfid\tpop\nPoint (1 2)\t1\t50\nPoint (7 3)\t2\t60\nNULL\t3\t70\nPoint (4 -9)\t4\t80",
        "POINT (1 2),5,5\nSRID=4326;POINT Z (7 3 0),6,6\nPOINT (4 -9),7,7",
        "   pop  geometry\n0  50  POINT (1 2)\n1  60  POINT (7 3)\n2  70  POINT (4 -9)",
        "id,area,geom,centre\n1,2.5,\"POLYGON ((1 2, 7 3,\n4 -9, 1 2))\",POINT (4 0)",
        "x,y,geom\n1,2,POINT (0 0)\n7,3,POINT (0 0)\n4,-9,POINT (0 0)",
    ];
    assert_all_read(&texts, &THREE);
    assert_noted(&paste(texts[0]).unwrap(), "1 row with no position, from line 4");
    assert_reads(
        "id,pop,geom\n8,9,0101000020E6100000000000000000F03F0000000000000040",
        &THREE[..1],
    );
    assert_refused("id,geom\n1,POINT (1 2)\n2,\"LINESTRING (1 2, 3)\"", "line 3: a position has 1");
}

#[test]
fn arff_and_flat_meshes() {
    let texts = [
        "% a\n@RELATION r\n@ATTRIBUTE k {5,9}\n@ATTRIBUTE 'y' REAL\n@ATTRIBUTE x REAL\n@DATA\n9,2,1\n5,3,7\n5,?,0\n9,-9,4",
        "OFF 3 2 0\n1 2 5\n7 3 5\n4 -9 5\n3 0 1 2\n3 2 1 0",
        "o floor\nv 1 0 2\nv 4 0 -9\nv 7 0 3\nvn 0 1 0\nf 1//1 -1//1 2//1",
    ];
    assert_all_read(&texts, &THREE);
    assert_eq!([1, 2].map(|k| paste(texts[k]).unwrap().figure.kind), [Kind::Points, Kind::Polygon]);
    assert_refused("OFF\n4 1 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 1 2", "three dimensions");
    assert_refused("OFF\n4 1 0\n0 0 0", "ends before its last vertex");
    assert_refused("@relation r\n@attribute x real\n@data\n{0 1, 1 2}", "sparse");
}

#[test]
fn a_hash_may_be_part_of_a_label() {
    let texts = [
        "colour,x,y\n#ff0000,1,2\n#00ff00,7,3\n#0000ff,4,-9",
        "#1 1 2\n#2 7 3\n#3 4 -9",
        "Main Gate #1 1 2\nMain Gate #2 7 3\nMain Gate #3 4 -9",
        "name,x,y\n\"first\n#2 gate\",1,2\nb,7,3\nc,4,-9",
        "2 # dimension\n3 # points\n1 2\n#5 5 5\n7 3 # a remark\n4 -9",
    ];
    assert_all_read(&texts, &THREE);
    assert_refused("n,x,y\n#a,1,2\n#b,oops,3\n#c,4,9", "line 3: \"oops\"");
    assert_noted(&paste("A = (1, 2)\n#2 = (7, 3)").unwrap(), "\"#2 =\" on line 2");
    assert_reads("x,y,z\n#1,2,3\n#4,5,6", &[]);
    let many: String = (0..20_000).map(|k| format!("#{k:06x},{k},1\n")).collect();
    assert_eq!(paste(format!("colour,x,y\n{many}")).unwrap().figure.points.len(), 20_000);
}

#[test]
fn ipe_limits_the_matrix_of_a_path_but_not_of_a_mark() {
    let drawing = |object: &str| format!("<ipe><page>{object}</page></ipe>");
    let path = |limit: &str| {
        drawing(&format!(
            "<path matrix=\"0 2 -2 0 1 2\" transformations=\"{limit}\">0 0 m 1 0 l 0 1 l h</path>"
        ))
    };
    assert_reads(&path("affine"), &[[1.0, 2.0], [1.0, 4.0], [-1.0, 2.0]]);
    assert_reads(&path("rigid"), &[[1.0, 2.0], [1.0, 3.0], [0.0, 2.0]]);
    assert_reads(&path("translations"), &[[1.0, 2.0], [2.0, 2.0], [1.0, 3.0]]);
    let mark =
        r#"<use name="mark/disk" pos="1 1" matrix="2 0 0 2 1 0" transformations="translations"/>"#;
    assert_reads(&drawing(mark), &[[3.0, 2.0]]);
}

#[test]
fn what_is_not_points_is_named() {
    assert_refused(crate::study::BUILT_IN[0], "this is a lesson");
    assert_refused("<graphml>\n<node id=\"0\"/></graphml>", "\"graphml\"");
    assert_refused("ply\nformat ascii 1.0\n1 2 3", "PLY");
    assert_refused("0\nSECTION\n2\nENTITIES", "DXF");
    let refusal = |bytes: &[u8]| paste(bytes).unwrap_err().to_string();
    assert!(refusal(b"\0\0\x27\x0a\0\0\0\0\0\0").contains("shapefile; export it"));
    assert!(refusal(b"\x93NUMPY\x01\0v\0").contains("numpy.savetxt"));
    for tikz in [
        "\\begin{tikzpicture}\n\\fill (0, 1.9) circle (2pt);\n\\end{tikzpicture}",
        "\\coordinate (A) at (1, 2);\n\\coordinate (B) at (7, 3);",
        "\\draw (1, 2) -- ++(6, 1) -- ++(-3, -12);",
        "\\draw (0, 0) grid (9, 9);\n\\draw (1, 2) -- (7, 3);",
    ] {
        assert_refused(tikz, "a TikZ picture; copy only its coordinates");
    }
    assert_reads("\\draw (1, 2) -- (7, 3) -- (4, -9) -- cycle;", &THREE);
}
