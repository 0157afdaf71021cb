use super::*;
use crate::document::Figure;
use crate::formats::{Format, save, save_hull};
use crate::geometry::Id;
use std::collections::BTreeMap;

pub(super) fn names(loaded: &Loaded) -> Vec<&str> {
    let ids = (0..loaded.figure.points.len()).map(Id::new);
    ids.map(|id| loaded.figure.labels.get(id).unwrap_or_default()).collect()
}

#[test]
fn a_label_beside_a_point_names_it() {
    for text in [
        "state,name,x,y\nNY,New York,1,2\nNY,Gone,,\nNO,Oslo,7,3",
        "New York 1 2\nOslo 7 3",
        "1 2 New York\n7 3 Oslo",
        "       name  x  y\n0  New York  1  2\n1      Oslo  7  3",
        "name,New York,Gone,Oslo\nx,1,4,7\ny,2,NA,3",
        "New York = (1, 2), Oslo = (7, 3)",
        "(1, 2) New York\n(7, 3) Oslo",
        "{'New York': array([1., 2.]), 'Oslo': array([7., 3.])}",
        "[('New York', 1, 2), (7, 3, 'Oslo')]",
        "[{name: 'New York', x: 1, y: 2}, {name: 'Oslo', x: 7, y: 3}]",
        "New York 2 N 1 E\nOslo 3 N 7 E",
        "wkt_geom\tfid\tNAME\nPoint (1 2)\t1\tNew York\nPoint (7 3)\t2\tOslo",
        r#"{"New York":[1,2],"Oslo":{"x":7,"y":3}}"#,
        r#"[{"pos":[1,2],"name":"New York"},{"label":"Oslo","x":7,"y":3}]"#,
        r#"{"x":[1,7],"y":[2,3],"name":["New York","Oslo"]}"#,
        r#"{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]},"properties":{"id":"a","name":"New York"}}
           {"type":"Feature","id":"Oslo","properties":null,"geometry":{"type":"Point","coordinates":[7,3]}}"#,
    ] {
        assert_eq!(
            names(&assert_reads(text, &[[1.0, 2.0], [7.0, 3.0]])),
            ["New York", "Oslo"],
            "{text}"
        );
    }
}

#[test]
fn a_code_is_preferred_and_each_set_keeps_its_own_names() {
    assert_eq!(
        names(&paste("city,iata,x,y\nNew York,JFK,1,2\nOslo,OSL,7,3").unwrap()),
        ["JFK", "OSL"]
    );
    assert_eq!(
        names(&paste("P_{1}=\\left(1,2\\right)\nP_{2}=\\left(7,3\\right)").unwrap()),
        ["P1", "P2"]
    );
    let options = ReadOptions { set: Some(2), ..ReadOptions::default() };
    let text = "1\nA 1 2\n2\nB 7 3\nC 4 9".as_bytes();
    assert_eq!(
        names(&read_stream("sets", text, &options, &Progress::default()).unwrap()),
        ["B", "C"]
    );
}

#[test]
fn names_survive_every_format_that_does_not_warn() {
    let folder = tempfile::tempdir().unwrap();
    let named = |kind, ring: &[[f64; 2]], names: &[&str]| Figure {
        labels: names.iter().collect(),
        ..Figure::new(points(ring), kind)
    };
    let mut clockwise = SAMPLE;
    clockwise.reverse();
    let many = Vec::from_iter((0..300).map(|k| [f64::from(k), 1.0]));
    let figures = [
        named(Kind::Points, &SAMPLE, &["=1+1", "a, \"b\" #2", "", "17"]),
        named(Kind::Points, &SAMPLE, &["NA", "'=1", "Note:", "Route 66"]),
        named(Kind::Points, &SAMPLE, &["-", "?", "null", "#1"]),
        named(Kind::Points, &SAMPLE, &["(1, 2)", "3 4", "1,5", "a;b|c"]),
        named(Kind::Points, &SAMPLE[..1], &["Tromsø"]),
        named(Kind::Points, &many, &[&[""; 299][..], &["last"]].concat()),
        named(Kind::Polygon, &SAMPLE, &["A", "", "C", "D"]),
        named(Kind::Polygon, &clockwise, &["A", "B", "C", ""]),
    ];
    let by_point = |figure: &Figure| {
        let names = figure.labels.each(figure.points.len()).map(String::from);
        BTreeMap::from_iter(figure.points.iter().copied().zip(names))
    };
    for format in Format::ALL {
        let path = folder.path().join("named").with_extension(format.extension());
        assert_eq!(format.loss_of(&Default::default()), None);
        for figure in &figures {
            save(&path, figure, None, &Progress::default()).unwrap();
            let read = open(&path).unwrap().figure;
            match format.loss_of(&figure.labels) {
                None => assert_eq!(by_point(&read), by_point(figure), "{format:?}"),
                Some(_) => assert!(read.labels.is_empty() && format == Format::Wkt),
            }
        }
        for size in (1..=3).filter(|_| format != Format::Wkt) {
            let (all, hull) = (&figures[1], &figures[1].points[4 - size..]);
            save_hull(&path, hull, all, &Progress::default()).unwrap();
            let expected = &["'=1", "Note:", "Route 66"][3 - size..];
            assert_eq!(names(&open(&path).unwrap()), expected, "{format:?}");
        }
    }
}

#[test]
fn a_name_in_a_legacy_code_page_is_decoded() {
    let text = b"[{\"name\":\"Troms\xf8\",\"x\":1,\"y\":2}]";
    assert_eq!(names(&paste(text).unwrap()), ["Tromsø"]);
}

#[test]
fn classes_numbers_and_code_are_not_names() {
    for text in [
        "kind,x,y\nred,1,2\nred,7,3\nred,4,9",
        "id,x,y\n11,1,2\n12,7,3\n13,4,9",
        "day,x,y\n2020-01-01,1,2\n2020-01-02,7,3",
        "add(new Point(1, 2));\nadd(new Point(7, 3));",
        "P = [(1, 2), (7, 3)]",
        "Take (1, 2), (7, 3) and (4, 9)",
        "[1,] 1 2\n[2,] 7 3",
    ] {
        assert!(paste(text).unwrap().figure.labels.is_empty(), "{text}");
    }
}
