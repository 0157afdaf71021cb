use super::names::names;
use super::*;
use crate::formats::is_searchable;
use rusqlite::Connection;

/// The numbers as the hexadecimal of little-endian WKB.
fn hex(numbers: &[f64]) -> String {
    numbers
        .iter()
        .flat_map(|number| number.to_le_bytes())
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

/// What a database made by `sql` holds, and whether it could be searched in place.
fn read(sql: &str, options: &ReadOptions) -> (Result<Loaded, ReadError>, bool) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("map.sqlite");
    Connection::open(&path).unwrap().execute_batch(sql).unwrap();
    (read_path(&path, options, &Progress::default()), is_searchable(&path, options))
}

fn towns(geometry: &str) -> String {
    format!(
        "CREATE TABLE towns (pop, area, geom, name);
         INSERT INTO towns VALUES (5, 6, NULL, 'Gone'), (7, 8, {geometry}, 'Oslo');"
    )
}

#[test]
fn a_geometry_is_read_in_every_spelling() {
    let (point, bounds) = (hex(&[1.0, 2.0]), hex(&[1.0, 2.0, 1.0, 2.0]));
    for geometry in [
        format!("x'0101000000{point}'"),
        "x'00000000013ff00000000000004000000000000000'".to_owned(),
        format!("x'01e9030000{point}{}'", hex(&[9.0])),
        format!("'01010000a0e6100000{point}{}'", hex(&[9.0])),
        format!("x'47500003e6100000{bounds}0104000000010000000101000000{point}'"),
        format!("x'0001e6100000{bounds}7c04000000010000006901000000{point}fe'"),
        "'SRID=4326;POINT (1 2)'".to_owned(),
    ] {
        let (loaded, is_searchable) = read(&towns(&geometry), &ReadOptions::default());
        let loaded = loaded.expect(&geometry);
        assert_eq!(
            (pairs(&loaded), names(&loaded), is_searchable),
            (vec![[1.0, 2.0]], vec!["Oslo"], false)
        );
        assert_noted(&loaded, "Skipped 1 row with no geometry");
    }
}

#[test]
fn one_polygon_is_a_polygon_and_a_cut_one_is_refused() {
    let ring =
        format!("01030000000100000004000000{}", hex(&[0.0, 0.0, 4.0, 0.0, 0.0, 3.0, 0.0, 0.0]));
    let figure = read(&towns(&format!("x'{ring}'")), &ReadOptions::default()).0.unwrap().figure;
    assert_eq!((figure.kind, figure.points.len()), (Kind::Polygon, 3));
    let error =
        read(&towns(&format!("x'{}'", &ring[..80])), &ReadOptions::default()).0.unwrap_err();
    assert!(
        error.to_string().contains("table \"towns\", row 2: the geometry is damaged"),
        "{error}"
    );
}

#[test]
fn picked_or_named_columns_win_over_a_geometry_except_in_a_geopackage() {
    let table = towns("'POINT (1 2)'");
    let named = table.replace("pop, area", "lon, lat");
    let package = named.clone()
        + "CREATE TABLE gpkg_contents (min_x, min_y); INSERT INTO gpkg_contents VALUES (0, 0)";
    for (sql, options) in [(&table, with_columns("pop", "area")), (&named, ReadOptions::default())]
    {
        let (loaded, is_searchable) = read(sql, &options);
        let loaded = loaded.unwrap();
        assert_eq!((pairs(&loaded), is_searchable), (vec![[5.0, 6.0], [7.0, 8.0]], true));
        assert_eq!(names(&loaded), ["Gone", "Oslo"]);
    }
    assert_eq!(pairs(&read(&package, &ReadOptions::default()).0.unwrap()), [[1.0, 2.0]]);
}

#[test]
fn the_catalogue_says_where_the_geometry_is_and_is_never_read_as_points() {
    let catalogues = [
        "CREATE TABLE gpkg_contents (min_x, min_y); INSERT INTO gpkg_contents VALUES (8, 8);
         CREATE TABLE gpkg_geometry_columns (table_name, column_name, z, m);
         INSERT INTO gpkg_geometry_columns VALUES ('bare', 'geom', 0, 0), ('Sites', 'GEOM', 0, 0);",
        "CREATE TABLE geometry_columns (f_table_name, f_geometry_column, dimension, srid);
         INSERT INTO geometry_columns VALUES ('bare', 'geom', 2, 0), ('sites', 'geom', 2, 0);",
    ];
    let blank = "CREATE TABLE bare (geom); CREATE TABLE sites (pop, area, geom);
        WITH RECURSIVE k(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM k WHERE n < 300)
        INSERT INTO sites SELECT n, n, NULL FROM k;";
    let late = format!("INSERT INTO sites VALUES (5, 5, x'0101000000{}');", hex(&[1.0, 2.0]));
    for catalogue in catalogues {
        let read = |sql: &str| read(&format!("{catalogue}{sql}"), &ReadOptions::default()).0;
        assert_eq!(pairs(&read(&format!("{blank}{late}")).unwrap()), [[1.0, 2.0]]);
        assert_noted(&read(blank).unwrap(), "holds no points");
        assert!(read("").unwrap_err().to_string().contains("no tables of data"));
    }
}
