use super::*;
use crate::formats::{write_hull_geojson, write_hull_wkt};

#[test]
fn only_a_single_ring_is_a_polygon() {
    for (text, count) in [
        ("LINESTRING (0 0, 1 0, 1 1, 0 1)", 4),
        ("MULTIPOINT (0 0, 1 0, 1 1, 0 0)", 4),
        ("MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))", 6),
        ("POLYGON ((0 0, 1 0, 1 1, 0 0))\nPOINT (4 4)", 4),
        ("MULTILINESTRING ((0 0, 1 0, 1 1, 0 0), (5 5, 6 5, 5 5))", 6),
        (
            r#"{"type":"MultiPolygon","coordinates":[[[[0,0],[9,0],[0,9],[0,0]],
                [[1,1],[2,1],[1,2],[1,1]]],[[[20,0],[29,0],[20,9],[20,0]]]]}"#,
            9,
        ),
        (r#"{"type":"Point","coordinates":[1,2]} {"type":"Point","coordinates":[3,4]}"#, 2),
        ("4 2 0 0\n1 0 0\n2 1 0\n3 1 1\n4 0 1\n4 0\n1 1 2\n2 2 1\n3 3 4\n4 4 3\n0\n", 4),
    ] {
        let figure = paste(text).unwrap().figure;
        assert_eq!((figure.kind, figure.points.len()), (Kind::Points, count), "{text}");
    }
}

#[test]
fn holes_and_heights_are_left_out_with_a_note() {
    assert_noted(&open(&sample_path("polygons/with-hole.geojson")).unwrap(), "1 hole");
    assert_noted(&paste("POINT ZM (1 2 3 4)").unwrap(), "after the second");
}

#[test]
fn broken_geometry_is_refused_with_its_cause() {
    assert_refused("LINESTRING (0 0,\n1)", "line 2: a position has 1 number");
    assert_refused("POLYGON ((0 0, 1 0, 1 1, 0 0)", "found the end of the file");
    assert_refused("CIRCULARSTRING (0 0, 1 1, 2 0)", "arcs");
    assert_refused("POINT (1 2) BLOB (3 4)", "\"BLOB\" is not a WKT geometry type");
    assert_refused(r#"{"type":"Polygon","coordinates":[[1,2]]}"#, "nested 3 deep");
    assert_refused(r#"{"type":"Topology"}"#, "is TopoJSON");
    assert_refused(
        r#"{"type":"Feature","geometry":{"type":"Blob","coordinates":[1,2]}}"#,
        "not a GeoJSON type",
    );
    assert_refused(
        "{\"type\":\"Point\",\n\"coordinates\":[1e200,2]}",
        "line 2: 1e200 is not a usable",
    );
    assert_refused("NAME: a\nEDGE_WEIGHT_SECTION\n1 2 3\nEOF\n", "no coordinates");
    assert_refused("NODE_COORD_SECTION\n1 2 3\n2 4\n", "line 3: ");
    assert_refused("3 2 0 0\n1 0 0\n2 1 1\n", "ends before the last of the 3 vertices");
    assert_refused("<ipe><page>\n<use name=\"mark/x\" pos=\"1\"/></page></ipe>", "line 2: ");
    assert_refused("<ipe><page><use name=\"mark/x\" pos=\"1 2\"/>", "ends inside");
    assert_refused("<?xml version=\"1.0\"?><kml/>", "\"kml\", not GPX or Ipe's");
    assert_refused(
        "<gpx>\n<wpt lat=\"1\"/></gpx>",
        "line 2: the GPX is damaged: a waypoint has no lon",
    );
    assert_refused("<gpx><wpt lat=\"1\" lon=\"east\"/></gpx>", "\"east\" is not a number");
    assert_refused("<gpx><trk><trkseg><trkpt lat=\"1\" lon=\"2\"/>", "ends inside");
}

#[test]
fn a_wrong_dimension_in_tsplib_is_noted() {
    assert_warned(
        &paste("DIMENSION: 2\nNODE_COORD_SECTION\n1 2 3\n").unwrap(),
        "announces 2 nodes",
    );
}

#[test]
fn hulls_of_every_size_follow_the_standards() {
    let hull = points(&[[0.0, 0.0], [2.0, 0.5], [1.0, 3.0]]);
    let expected = [
        ("GEOMETRYCOLLECTION EMPTY", r#""GeometryCollection","geometries":[]"#),
        ("POINT (0 0)", r#""Point","coordinates":[0,0]"#),
        ("LINESTRING (0 0, 2 0.5)", r#""LineString","coordinates":[[0,0],[2,0.5]]"#),
        (
            "POLYGON ((0 0, 2 0.5, 1 3, 0 0))",
            r#""Polygon","coordinates":[[[0,0],[2,0.5],[1,3],[0,0]]]"#,
        ),
    ];
    for (size, (wkt, geojson)) in expected.into_iter().enumerate() {
        let mut out = Vec::new();
        write_hull_wkt(&mut out, &hull[..size]).unwrap();
        write_hull_geojson(&mut out, &hull[..size]).unwrap();
        assert_eq!(String::from_utf8(out).unwrap(), format!("{wkt}\n{{\"type\":{geojson}}}\n"));
    }
}

#[test]
fn gpx_gives_its_waypoints_routes_and_tracks_with_their_names() {
    let loaded = open(&sample_path("points/walk.gpx")).unwrap();
    assert_eq!(names::names(&loaded), ["Café & bar", "Gate <1>", "", ""]);
    assert_noted(&loaded, "1 waypoint, 1 route point and 2 track points, with the longitude as x");
    assert_reads("<g:gpx xmlns:g='g'><g:wpt lon=' 7 ' lat='3'/></g:gpx>", &[[7.0, 3.0]]);
    assert_noted(&paste("<gpx/>").unwrap(), "no points");
}

#[test]
fn a_name_stays_with_its_point_when_a_closing_point_is_dropped() {
    let loaded = paste(
        r#"{"type":"Polygon","coordinates":[[[0,0],[9,0],[0,9],[0,0]]]}
           {"type":"Feature","id":"Oslo","geometry":{"type":"Point","coordinates":[7,3]}}"#,
    );
    assert_eq!(names::names(&loaded.unwrap()), ["", "", "", "Oslo"]);
}

#[test]
fn a_line_of_obj_may_go_on_in_the_next() {
    for face in ["f 1 2 \\\n 3 \\\r\n 4", "f 1 2 3 4 1", "# C:\\\nf 1 2 3 4 \\"] {
        let text = format!("v 1.5 \\\n-2 0\nv 4 0.25 0\nv 3 5 0\nv -1 2.75 0\n{face}");
        assert_eq!(assert_reads(&text, &SAMPLE).figure.kind, Kind::Polygon, "{text}");
    }
}
