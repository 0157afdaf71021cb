use super::*;
use crate::app::model::Action;
use crate::document::Edit;
use crate::study::BUILT_IN;

#[test]
fn compared_algorithms_share_a_clock_and_the_points() {
    let mut window = Window::on_example("graham");
    window.click("Compare");
    window.click("Add an algorithm");
    window.click("Algorithm 1");
    window.0.get_by_label_contains("Brute force").click();
    window.settle();
    window.click("Timeline");
    let comparison = &window.model().runs.comparison();
    let ranks: Vec<_> =
        comparison.panes().iter().map(|pane| comparison.rank(pane).is_some()).collect();
    assert_eq!(ranks, [false, true, true]);
    window.press(Key::End);
    assert!(window.shows("third"));
    window.0.state_mut().model.apply(Edit::Insert(0, vec![at(-50.0, -50.0)]));
    window.settle();
    let hull = crate::algorithms::convex_hull(&window.points());
    assert!(window.model().runs.on_screen().all(
        |run| run.scene().hull.is_some() && run.trace().unwrap().hull_points().unwrap() == hull
    ));
}

#[test]
fn an_experiment_runs_exports_and_can_be_cancelled() {
    let mut window = Window::on_example("graham");
    window.click("Experiments");
    window.click("Rampart grid size");
    window.enter("Most points", "300");
    window.click("Run the experiment");
    let report = window.model().experiments.result().unwrap().1.clone();
    assert!(report.rows.len() > 3 && window.shows(&report.findings[0]));
    assert!(window.shows("Each input has 300 points."));
    let folder = tempfile::tempdir().unwrap();
    window.click("Export CSV…");
    window.enter("Path", folder.path().join("grid.csv").to_str().unwrap());
    assert_eq!(std::fs::read_to_string(folder.path().join("grid.csv")).unwrap(), report.csv());

    window.click("e-Quad timing");
    window.0.get_by_label("Run the experiment").click();
    window.0.run_steps(2);
    window.click("Cancel");
    assert!(window.model().experiments.result().is_none());
}

#[test]
fn the_printed_procedure_is_seen_to_fail_and_where() {
    for id in ["ordered-hull-polygon", "e-quad", "rampart", "eddy"] {
        let mut window = Window::on_example(id);
        window.click("As published");
        window.click("Load a failing input");
        assert!(window.shows("not the convex hull"), "{id}");
        window.click("First difference");
        let (at, last) = window.model().runs.position();
        assert!(0 < at && at < last, "{id}");
        window.click("As published");
        assert!(window.model().runs.main().trace().unwrap().verdict().is_none());
    }
}

#[test]
fn a_lesson_opens_however_an_editor_saved_it() {
    let (folder, windows) =
        (tempfile::tempdir().unwrap(), format!("\u{feff}{}", BUILT_IN[0].replace('\n', "\r\n")));
    let expected = crate::study::Lesson::parse(BUILT_IN[0]).unwrap();
    for bytes in
        [windows.clone().into_bytes(), windows.encode_utf16().flat_map(u16::to_le_bytes).collect()]
    {
        let path = folder.path().join("Mine.TOML");
        std::fs::write(&path, bytes).unwrap();
        let mut window = Window::on_example("graham");
        window.open(&path);
        assert_eq!(window.model().activity.lesson().unwrap().page().text, expected.pages[0].text);
    }
}

#[test]
fn a_compared_legend_explains_its_own_algorithms_terms() {
    let mut window = Window::on_example("graham");
    window.paste(include_str!("../../../assets/examples/ordered-hull.txt"));
    window.click("Compare");
    window.0.set_size([1440.0, 900.0].into());
    window.settle();
    while !window.shows("Active-Region") {
        assert!(window.model().can(Action::Forward));
        window.0.state_mut().model.apply(Action::Forward);
        window.0.step();
    }
    window.settle();
    window.0.get_by_label("Active-Region").hover();
    window.settle();
    window.wait(1.5);
    assert!(window.shows("Active-Region: the part of the corner"));
}
