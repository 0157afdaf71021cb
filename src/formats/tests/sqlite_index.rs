//! When an index is trusted. Every edit is made through a second connection, as another program's
//! would be, and every search is held to the rows themselves.

use super::sqlite::Scratch;
use super::*;
use crate::algorithms::{Source, convex_hull, rampart::Store, testing};
use crate::document::Generator;
use crate::formats::{Database, add_index, remove_index, save};
use crate::trace::Runner;
use rand::RngExt;
use rusqlite::{Connection, config::DbConfig};

const TRUSTED: &str = "is trusted, so";
const TOWNS: &str = r#"
    CREATE TABLE "it's ""towns""" (name TEXT UNIQUE, x, y);
    WITH RECURSIVE k(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM k WHERE n < 200)
    INSERT INTO "it's ""towns""" SELECT 'town ' || n, n * 37 % 101 / 10.0, n * 53 % 97 FROM k;"#;

impl Scratch {
    fn indexed(sql: &str) -> Self {
        let scratch = Self::new(sql);
        scratch.index("").unwrap();
        scratch
    }

    fn index(&self, table: &str) -> Result<(), ReadError> {
        let table = (!table.is_empty()).then(|| table.to_owned());
        let options = ReadOptions { table, ..ReadOptions::default() };
        add_index(&self.path, &options, &Progress::default()).map(drop)
    }

    fn text(&self, sql: &str) -> String {
        Connection::open(&self.path).unwrap().query_row(sql, [], |row| row.get(0)).unwrap()
    }

    fn schema(&self) -> String {
        self.text("SELECT group_concat(sql, ';') FROM sqlite_schema")
    }

    #[track_caller]
    fn assert_search_says(&self, words: &str) {
        let said = self.search();
        assert!(said.contains(words), "no {words:?} in {said:?}");
    }
}

#[test]
fn a_trusted_search_reads_few_rows_and_a_checked_one_reads_all() {
    let (scratch, figure) = (Scratch::new(""), Generator::Gaussian.generate(20_000, 1));
    save(&scratch.path, &figure, None, &Progress::default()).unwrap();
    let rows_read = || {
        let (progress, store) = (Progress::default(), &mut scratch.database());
        let job = testing::job("rampart", &Default::default());
        let trace = job.run(Runner::counting(&progress), Source::Store { store, sample: &[] });
        let trace = trace.unwrap();
        assert_eq!(trace.hull_points().unwrap(), convex_hull(&figure.points));
        assert_eq!(trace.tally("rows"), 20_000);
        assert!(trace.tally("rows_read") >= trace.tally("candidates"));
        trace.tally("rows_read")
    };
    assert!(rows_read() < 1000);
    scratch.run("VACUUM");
    assert_eq!(rows_read(), 20_000);
}

#[test]
fn a_packed_tree_of_any_depth_is_sound_before_and_after_sqlite_edits_it() {
    for count in [0, 1, 51, 52, 51 * 51, 51 * 51 + 1] {
        let (scratch, figure) = (Scratch::new(""), Generator::Disc.generate(count, 2));
        save(&scratch.path, &figure, None, &Progress::default()).unwrap();
        assert_eq!(scratch.text("SELECT rtreecheck('points_rtree')"), "ok", "{count}");
        assert_eq!(scratch.text("SELECT '' || count(*) FROM points_rtree"), count.to_string());
        scratch.run(
            "DELETE FROM points_rtree WHERE id % 3 = 0;
             INSERT INTO points_rtree SELECT -id, y, y, x, x FROM points LIMIT 300",
        );
        assert_eq!(scratch.text("SELECT rtreecheck('points_rtree')"), "ok", "{count}");
    }
}

#[test]
fn trust_outlasts_any_run_of_ordinary_edits() {
    let rng = &mut testing::rng(6);
    for _ in 0..4 {
        let scratch = Scratch::converted(1.0);
        for _ in 0..12 {
            let [id, other] = [(); 2].map(|()| rng.random_range(-5..160));
            let [x, y] = [(); 2].map(|()| f64::from(rng.random_range(-45..45)) / 10.0);
            let edits = [
                format!("INSERT INTO points (x, y) VALUES ({x}, {y}), (NULL, {y})"),
                format!("INSERT OR REPLACE INTO points VALUES ({id}, {x}, {y})"),
                format!("INSERT OR IGNORE INTO points VALUES ({id}, {x}, {y})"),
                format!("INSERT INTO points VALUES ({id}, 0, 0) ON CONFLICT DO UPDATE SET x = {x}"),
                format!("UPDATE OR REPLACE points SET rowid = {other} WHERE id = {id}"),
                format!("UPDATE OR ROLLBACK points SET x = y, y = {y} WHERE id % 7 = {id} % 7"),
                format!("UPDATE points SET y = NULL WHERE id = {id}"),
                format!("UPDATE points SET x = '{x} ', y = 1e60 WHERE id = {id}"),
                format!("DELETE FROM points WHERE x > 2 + abs({x}) / 4 OR y < -2.5"),
                "DELETE FROM points WHERE x = (SELECT min(x) FROM points)".to_owned(),
                "BEGIN; DELETE FROM points; ROLLBACK".to_owned(),
                format!("DELETE FROM points; INSERT INTO points VALUES (3, {x}, 1), (4, 9, {y})"),
            ];
            let edit = &edits[rng.random_range(0..edits.len())];
            let recursive = u8::from(rng.random::<bool>());
            scratch.run(&format!("PRAGMA recursive_triggers = {recursive}; {edit}"));
            scratch.run("INSERT OR IGNORE INTO points VALUES (-9, 0, 0)");
            assert!(scratch.search().contains(TRUSTED), "{edit}");
        }
    }
}

#[test]
fn whatever_could_hide_an_edit_ends_the_trust_until_the_index_is_built_again() {
    let moved = "UPDATE points SET x = 50 WHERE id = 3";
    let trigger =
        Scratch::converted(1.0).text("SELECT sql FROM sqlite_schema WHERE name = 'points_update'");
    for change in [
        format!("DROP TRIGGER points_update; {moved}"),
        format!("DROP TRIGGER points_update; {moved}; {trigger}"),
        format!("CREATE TRIGGER t AFTER UPDATE ON points BEGIN SELECT RAISE(IGNORE); END; {moved}"),
        format!(
            "PRAGMA writable_schema = ON; DELETE FROM sqlite_schema WHERE name = 'points_update';
             PRAGMA writable_schema = RESET; {moved}"
        ),
        format!("{moved}; DELETE FROM hullscope_changed_points"),
        format!("{moved}; UPDATE hullscope_changed_points SET id = 4"),
        format!("{moved}; UPDATE hullscope_seals SET west = 'far'"),
        "DELETE FROM points_rtree WHERE id = 3".to_owned(),
        "UPDATE points_rtree SET west = 40, east = 41 WHERE id = 3".to_owned(),
        "INSERT INTO points_rtree VALUES (999, 0, 0, 0, 0)".to_owned(),
        "CREATE TABLE t AS SELECT id, y x, x y FROM points; DROP TABLE points;
         ALTER TABLE t RENAME TO points"
            .to_owned(),
    ] {
        let scratch = Scratch::converted(1.0);
        scratch.run(&change);
        assert!(scratch.search().contains("does not match"), "{change}");
        scratch.index("").unwrap();
        assert!(scratch.search().contains(TRUSTED), "{change}");
    }
}

#[test]
fn deleting_any_one_entry_of_a_deep_tree_shows() {
    let (scratch, figure) = (Scratch::new(""), Generator::Square.generate(51 * 51 + 20, 3));
    save(&scratch.path, &figure, None, &Progress::default()).unwrap();
    let other = Connection::open(&scratch.path).unwrap();
    let root = || -> Vec<u8> {
        let sql = "SELECT data FROM points_rtree_node WHERE nodeno = 1";
        other.query_row(sql, [], |row| row.get(0)).unwrap()
    };
    let before = root();
    for id in 1..=figure.points.len() {
        other.execute_batch(&format!("BEGIN; DELETE FROM points_rtree WHERE id = {id}")).unwrap();
        assert!(root() != before, "{id}");
        other.execute_batch("ROLLBACK").unwrap();
    }
    scratch.assert_search_says(TRUSTED);
    scratch.run("DELETE FROM points_rtree WHERE id = 1000");
    scratch.assert_search_says("does not match");
}

#[test]
fn rows_that_vacuum_renumbers_or_replace_removes_unseen_are_noticed() {
    let scratch = Scratch::indexed(&TOWNS.replace("UNIQUE", ""));
    scratch.run(r#"DELETE FROM "it's ""towns""" WHERE rowid < 50"#);
    scratch.index("").unwrap();
    scratch.assert_search_says(TRUSTED);
    scratch.run("VACUUM");
    scratch.assert_search_says("does not match");

    let scratch = Scratch::indexed(TOWNS);
    scratch.run(r#"INSERT INTO "it's ""towns""" VALUES ('new', 20, 200)"#);
    scratch.assert_search_says(TRUSTED);
    scratch.run(r#"REPLACE INTO "it's ""towns""" VALUES ('town 7', -3, 4)"#);
    scratch.assert_search_says("does not match");
}

#[test]
fn a_change_of_the_schema_costs_a_check_and_says_so() {
    let scratch = Scratch::converted(1.0);
    scratch.run("CREATE TABLE notes (text)");
    scratch.assert_search_says("checked against every row, because the schema has changed");
}

#[test]
fn cautious_programs_can_edit_and_rows_added_with_triggers_off_are_found() {
    let scratch = Scratch::converted(1.0);
    let other = Connection::open(&scratch.path).unwrap();
    other.set_db_config(DbConfig::SQLITE_DBCONFIG_DEFENSIVE, true).unwrap();
    other.set_db_config(DbConfig::SQLITE_DBCONFIG_TRUSTED_SCHEMA, false).unwrap();
    other.execute_batch("INSERT INTO points VALUES (0, 7, 7); UPDATE points SET x = -x").unwrap();
    other.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false).unwrap();
    other.execute_batch("INSERT INTO points (x, y) VALUES (60, -60)").unwrap();
    scratch.assert_search_says(TRUSTED);
    // Older versions of SQLite refuse a trigger that uses an R*Tree, if the schema is not trusted.
    let on_points = "FROM sqlite_schema WHERE type = 'trigger' AND tbl_name = 'points'";
    assert!(!scratch.text(&format!("SELECT group_concat(sql) {on_points}")).contains("rtree"));
}

#[test]
fn the_first_release_s_database_is_checked_whichever_sqlite_has_edited_it() {
    let scratch = Scratch::new("");
    fs::copy(sample_path("released/gaussian.sqlite"), &scratch.path).unwrap();
    assert_eq!(open(&scratch.path).unwrap().figure, Generator::Gaussian.generate(120, 1));
    scratch.assert_search_says("because it was made by another program or by the first");
    // Its triggers now write entries that are rounded in the newer way.
    scratch.run("UPDATE points SET x = x * 1.1 WHERE id % 2");
    scratch.assert_search_says("matches every row");
    scratch.index("").unwrap();
    scratch.assert_search_says(TRUSTED);
    assert_eq!(scratch.schema().len(), Scratch::converted(1.0).schema().len());
}

#[test]
fn an_index_that_the_second_release_sealed_is_still_trusted() {
    let scratch = Scratch::new("");
    fs::copy(sample_path("released-2/sealed.sqlite"), &scratch.path).unwrap();
    // One row was added after the index was built.
    scratch.assert_search_says("is trusted, so each cell is one query; one scan covers the 1 row");
    let (progress, store) = (Progress::default(), &mut scratch.database());
    let job = testing::job("rampart", &Default::default());
    let trace = job.run(Runner::counting(&progress), Source::Store { store, sample: &[] }).unwrap();
    let mut towns = Vec::from_iter(
        (1..=400).map(|n| [f64::from(n * 37 % 101) / 10.0, f64::from(n * 53 % 97) / 4.0]),
    );
    towns.push([12.0, 11.0]);
    assert_eq!(trace.hull_points().unwrap(), convex_hull(&points(&towns)));
    assert!(trace.tally("rows_read") < trace.tally("rows"));
}

#[test]
fn a_user_s_table_gains_an_index_and_loses_it_without_a_trace() {
    let scratch = Scratch::new(&format!(
        r#"{TOWNS} INSERT INTO "it's ""towns""" VALUES ('a', NULL, 1), ('b', '12', 3), ('c', 1e60, 0);
           CREATE TRIGGER own AFTER UPDATE ON "it's ""towns""" BEGIN SELECT RAISE(IGNORE); END"#
    ));
    let (before, options) = (scratch.schema(), ReadOptions::default());
    scratch.index("").unwrap();
    scratch.assert_search_says("the 2 rows that it lacks");
    scratch.run(r#"UPDATE "it's ""towns""" SET y = -8, x = 1 WHERE name IN ('a', 'town 5')"#);
    scratch.run(r#"UPDATE "it's ""towns""" SET name = upper(name)"#);
    scratch.assert_search_says("the 4 rows that it lacks");
    assert!(open(&scratch.path).unwrap().notes.is_empty());

    let mut swapped = Database::open(&scratch.path, &with_columns("y", "x")).unwrap();
    swapped.extent(&Progress::default()).unwrap();
    assert!(swapped.notes().iter().any(|note| note.to_string().contains("does not match")));
    drop(swapped);

    remove_index(&scratch.path, &options).unwrap();
    assert_eq!(scratch.schema(), before);
    assert!(remove_index(&scratch.path, &options).unwrap_err().to_string().contains("no index"));
}

#[test]
fn an_index_is_removed_whole_whatever_has_become_of_its_table() {
    const TABLE: &str = "CREATE TABLE old (x, y); INSERT INTO old VALUES (1, 2), (7, 3), (4, 9)";
    let leftovers = "SELECT '' || count(*) FROM sqlite_schema
                     WHERE type = 'trigger' OR tbl_name GLOB '*hullscope_*' OR name GLOB '*rtree*'";
    let remove = |scratch: &Scratch, table: Option<&str>| {
        let options = ReadOptions { table: table.map(String::from), ..ReadOptions::default() };
        remove_index(&scratch.path, &options)
    };
    for (change, table) in [
        ("ALTER TABLE old RENAME TO new", None),
        ("ALTER TABLE old RENAME TO new", Some("NEW")),
        ("ALTER TABLE old RENAME TO new", Some("old")),
        ("ALTER TABLE old RENAME TO new; CREATE TABLE old (x, y)", Some("new")),
        ("ALTER TABLE old RENAME TO new; DROP TABLE hullscope_changed_old", None),
        ("ALTER TABLE old RENAME x TO name; UPDATE old SET name = 'a'", None),
        ("DROP TABLE old", None),
    ] {
        let scratch = Scratch::indexed(TABLE);
        scratch.run(change);
        assert!(remove(&scratch, Some("other")).unwrap_err().to_string().contains("no index"));
        remove(&scratch, table).expect(change);
        assert_eq!(scratch.text(leftovers), "0", "{change}");
    }
    let first_release = Scratch::new("");
    fs::copy(sample_path("released/gaussian.sqlite"), &first_release.path).unwrap();
    for scratch in [first_release, Scratch::converted(1.0)] {
        scratch.run("ALTER TABLE points RENAME TO new");
        remove(&scratch, None).unwrap();
        assert_eq!(scratch.text(leftovers), "0");
    }

    // Indexing again replaces the parts that have the old name.
    let scratch = Scratch::indexed(TABLE);
    scratch.run("ALTER TABLE old RENAME TO hull");
    scratch.assert_search_says("because its table has been renamed");
    scratch.index("").unwrap();
    scratch.assert_search_says(TRUSTED);
    assert!(!scratch.schema().contains("_old") && !scratch.schema().contains("old_"));
}

#[test]
fn indexing_one_table_keeps_another_s_seal_but_does_not_mend_it() {
    let scratch = Scratch::converted(1.0);
    scratch.run("CREATE TABLE more AS SELECT x, y FROM points");
    scratch.index("points").unwrap();
    scratch.index("more").unwrap();
    scratch.assert_search_says(TRUSTED);

    // A database that is rebuilt from a dump counts its schema's changes from 0 again.
    let scratch = Scratch::converted(1.0);
    scratch.run("CREATE TABLE more AS SELECT x, y FROM points; PRAGMA schema_version = 9");
    scratch.index("more").unwrap();
    scratch.assert_search_says("checked against every row");
}

#[test]
fn a_table_that_cannot_be_indexed_is_left_as_it_was() {
    for (sql, why) in [
        ("CREATE TABLE t (x PRIMARY KEY, y) WITHOUT ROWID; INSERT INTO t VALUES (1, 2)", "rowids"),
        ("CREATE TABLE t (x TEXT, y TEXT); INSERT INTO t VALUES (1, 2)", "as numbers"),
        ("CREATE TABLE t (x, y); INSERT INTO t VALUES (1, 2), (3, 'four')", "row 2"),
        ("CREATE TABLE t (x, y); CREATE TABLE t_hullscope_rtree (mine)", "already exists"),
        ("CREATE TABLE t (a, b, at); INSERT INTO t VALUES (1, 2, 'POINT (3 4)')", "geometry"),
    ] {
        let scratch = Scratch::new(sql);
        let before = fs::read(&scratch.path).unwrap();
        let message = scratch.index("t").unwrap_err().to_string();
        assert!(message.contains(why), "{message}");
        assert!(fs::read(&scratch.path).unwrap() == before, "{sql}");
    }
}
