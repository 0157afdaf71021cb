use super::*;
use crate::app::model::{Action, Dialog};
use std::fs;

#[test]
fn a_file_opens_by_its_path_and_a_bad_one_leaves_the_points() {
    let mut window = Window::on_example("eddy");
    window.press_with(Modifiers::COMMAND, Key::O);
    window.enter("Path", sample("points/comma.csv").to_str().unwrap());
    let loaded = window.points();
    assert_eq!((loaded.len(), window.model().title().as_str()), (4, "comma.csv – Hullscope"));
    let folder = tempfile::tempdir().unwrap();
    let bad = folder.path().join("bad.txt");
    fs::write(&bad, "1 2\n3 4\n5 6\n7 eight\n9 10\n").unwrap();
    window.open(&bad);
    assert!(window.shows("line 4") && window.shows("eight"));
    assert_eq!(window.points(), loaded);
}

#[test]
fn a_dropped_file_opens() {
    #[derive(Debug)]
    struct Dropped(PathBuf);
    impl egui::DroppedFile for Dropped {
        fn path(&self) -> &std::path::Path {
            &self.0
        }
        fn bytes(&self) -> Result<Vec<u8>, String> {
            fs::read(&self.0).map_err(|error| error.to_string())
        }
    }
    let mut window = Window::on_example("melkman");
    window.0.input_mut().dropped_files.push(Arc::new(Dropped(sample("polygons/with-hole.wkt"))));
    window.settle();
    assert!(
        window.model().document().name() == "with-hole.wkt"
            && window.model().runs.main().trace().unwrap().is_ring
    );
}

#[test]
fn a_file_of_several_sets_opens_at_the_first_and_offers_the_others() {
    let mut window = Window::on_example("eddy");
    window.paste("3\n1 2\n7 3\n4 9\n2\n5 5\n6 8\n0\n");
    assert_eq!(window.points(), [at(1.0, 2.0), at(7.0, 3.0), at(4.0, 9.0)]);
    assert!(window.shows("holds 2 sets") && !window.shows("--set"));
    window.click("Pick a set…");
    window.click("Set 2 2 points");
    assert_eq!(window.points(), [at(5.0, 5.0), at(6.0, 8.0)]);
    assert!(window.shows("set 2 of"));
}

#[test]
fn guessed_columns_are_shown_and_can_be_changed() {
    let mut window = Window::on_example("eddy");
    window.paste("height,mass,age\n1.5,50,30\n1.8,80,21\n1.7,60,44\n");
    assert!(matches!(window.model().screen.dialog, Some(Dialog::Columns(_))));
    assert!(window.shows("Please check") && window.shows("Guessed that x is"));
    window.click("Take age as y");
    window.click("Use these columns");
    assert_eq!(window.points(), [at(1.5, 30.0), at(1.8, 21.0), at(1.7, 44.0)]);
    assert!(!window.shows("Please check"));
}

#[test]
fn the_sheets_of_a_workbook_are_its_sets() {
    let mut window = Window::on_example("eddy");
    window.open(&sample("points/sheets.xlsx"));
    assert!(window.shows("Took sheet \"Towns\"") && !window.shows("Please check"));
    window.click("Pick a set…");
    window.click("Set 2: Wells 3 points");
    assert_eq!(window.points()[2], at(4.0, -9.0));
}

#[test]
fn saved_points_and_hulls_keep_their_names_or_the_window_says_that_they_do_not() {
    let folder = tempfile::tempdir().unwrap();
    for (action, name) in [(Action::SaveHull, "hull"), (Action::SaveAs, "all")] {
        let mut window = Window::on_example("eddy");
        window.paste("A = (0, 0), B = (4, 0), NA = (0, 3)");
        for (extension, keeps_names) in [("txt", true), ("wkt", false)] {
            let path = folder.path().join(name).with_extension(extension);
            window.apply(action);
            window.enter("Path", path.to_str().unwrap());
            assert_eq!(fs::read_to_string(&path).unwrap().contains("\"NA\""), keeps_names);
            assert_eq!(window.shows("no place for the points' names"), !keeps_names);
        }
        // A file without the names does not make the points safe.
        window.add(1.0, 1.0);
        window.save_as(&folder.path().join(format!("{name}-again.wkt")));
        assert!(window.model().document().is_unsaved());
    }
}

#[test]
fn a_document_brings_back_what_was_on_the_screen_and_is_not_replaced_unasked() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lecture.hullscope");
    let mut window = Window::on_example("rampart");
    [Key::ArrowRight, Key::ArrowRight, Key::Plus].into_iter().for_each(|key| window.press(key));
    window.press_with(Modifiers::COMMAND, Key::S);
    window.enter("Path", path.to_str().unwrap());
    let saved = fs::read(&path).unwrap();

    let mut other = Window::on_example("graham");
    other.press_with(Modifiers::COMMAND, Key::S);
    other.enter("Path", path.to_str().unwrap());
    assert!(other.shows("already exists") && fs::read(&path).unwrap() == saved);
    other.click("Cancel");
    other.open(&path);
    assert_eq!(other.model().runs.main().scene(), window.model().runs.main().scene());
    assert_eq!(other.model().screen.framing, window.model().screen.framing);
}

#[test]
fn a_step_is_exported_from_the_dialog() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::on_example("graham");
    window.press(Key::End);
    window.click("Export…");
    window.click("SVG picture");
    window.click("Export to…");
    window.enter("Path", folder.path().join("last").to_str().unwrap());
    assert!(fs::read_to_string(folder.path().join("last.svg")).unwrap().contains("Graham scan"));
}

#[test]
fn the_dialog_adds_axes_coordinates_and_larger_type() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::on_example("graham");
    window.click("Export…");
    ["SVG picture", "Axes", "Coordinates"].into_iter().for_each(|name| window.click(name));
    window.enter("Size of type", "150");
    window.click("Export to…");
    window.enter("Path", folder.path().join("a").to_str().unwrap());
    let svg = fs::read_to_string(folder.path().join("a.svg")).unwrap();
    assert!([">p1 (7, 0)<", ">10<", r#"font-size="36""#].iter().all(|part| svg.contains(part)));
}

#[test]
fn compare_and_experiments_export_what_they_show() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::on_example("graham");
    for (tab, words) in
        [("Compare", ["Graham scan", "finished"]), ("Experiments", ["Growth", "n log n"])]
    {
        window.click(tab);
        ["Export…", "SVG picture", "Export to…"].into_iter().for_each(|name| window.click(name));
        let path = folder.path().join(format!("{tab}.svg"));
        window.enter("Path", path.to_str().unwrap());
        let svg = fs::read_to_string(path).unwrap();
        assert!(words.iter().all(|word| svg.contains(word)), "{tab}");
    }
}

#[test]
fn a_large_database_is_searched_in_place() {
    let folder = tempfile::tempdir().unwrap();
    let (path, figure) =
        (folder.path().join("big.sqlite"), crate::document::Generator::Gaussian.generate(6000, 1));
    crate::formats::save(&path, &figure, None, &Default::default()).unwrap();
    let mut window = Window::on_example("graham");
    window.open(&path);
    let trace = window.model().runs.main().trace().unwrap();
    assert_eq!(trace.hull_points().unwrap(), crate::algorithms::convex_hull(&figure.points));
    let mut player = crate::trace::Player::new(trace.clone());
    player.seek(20);
    assert!(window.points().len() < 6000);
    assert!(format!("{:?}", player.scene().panels).contains("SELECT"));
    let read = format!("has read {} of the table's 6,000 rows", trace.tally("rows_read"));
    assert!((1..=trace.len()).any(|step| trace.sentence(step).contains(&read)));
    window.click("Load all rows");
    assert_eq!(window.points().len(), 6000);
}

#[test]
fn a_path_that_cannot_work_stays_in_its_dialog() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::on_example("graham");
    window.press_with(Modifiers::COMMAND, Key::S);
    for (name, why) in [("missing/talk", "There is no folder"), ("talk.doc", "hullscope")] {
        window.enter("Path", folder.path().join(name).to_str().unwrap());
        assert!(window.model().screen.dialog.is_some() && window.shows(why), "{name}");
    }
}
