//! Copying a link in one window, and following it in another.

use super::*;
use crate::app::model::{Action, Dialog, Effect, Input, NotCopied, Tab};

fn copied_link(window: &mut Window) -> String {
    let model = &mut window.0.state_mut().model;
    model.apply(Command::CopyLink("https://example.org/hulls/".to_owned()));
    let Some(Effect::CopyText(link)) = model.take_effects().pop() else { panic!("no link") };
    link
}

fn following(link: &str) -> Window {
    let mut window = Window::on_example("jarvis");
    window.paste(link);
    window
}

#[test]
fn a_link_holds_the_points_the_algorithm_its_options_and_the_step() {
    let mut first = Window::on_example("rampart");
    first.enter("Columns", "7");
    first.add(0.1, 1e-7);
    first.enter("Step number", "31");
    let second = following(&copied_link(&mut first));
    let shown = |window: &Window| {
        let runs = &window.model().runs;
        (window.points(), runs.job(), runs.position(), runs.main().scene().sentence.clone())
    };
    assert!(shown(&first) == shown(&second) && first.model().runs.position().0 == 31);
    assert!(!second.model().document().is_unsaved());
}

#[test]
fn a_link_holds_a_lessons_page_or_a_problem() {
    let mut first = Window::on_example("graham");
    first.apply(Command::OpenProblem("graham-7-2t".parse().unwrap()));
    let link = copied_link(&mut first);
    assert_eq!(link, "https://example.org/hulls/#hullscope=1&problem=graham-7-2t");
    let second = following(&link);
    assert!(second.model().activity.quiz().is_some() && second.points() == first.points());

    first.apply(Action::FirstLesson);
    first.apply(Command::TurnTo(2));
    let second = following(&copied_link(&mut first));
    let open = second.model().activity.lesson().unwrap();
    assert_eq!((open.lesson().title.as_str(), open.number()), ("Hulls and turns", 2));
}

#[test]
fn a_damaged_link_says_so_and_leaves_the_points() {
    let mut window = Window::on_example("graham");
    let (link, points) = (copied_link(&mut window), window.add(1.0, 2.0));
    window.paste(&link[..link.len() - 9]);
    assert!(window.shows("cut short") && window.points() == points);
}

#[test]
fn the_site_is_asked_for_and_remembered() {
    let mut window = Window::on_example("graham");
    window.press_with(Modifiers::COMMAND, Key::K);
    window.enter("Site", "https://example.org/");
    assert!(window.shows("Copied to the clipboard"));
    window.press_with(Modifiers::COMMAND, Key::K);
    assert!(
        matches!(&window.model().screen.dialog, Some(Dialog::Link(site)) if site.ends_with(".org/"))
    );
}

/// This link is in the first version of the format, and must open in every release.
#[test]
fn a_link_of_version_1_opens_at_its_moment() {
    let window = following(include_str!("../../../tests/files/link-1.txt"));
    assert_eq!(window.points(), [at(0.0, 0.0), at(9.0, 1.0), at(4.0, 3.0), at(5.0, 8.0)]);
    assert_eq!((window.model().runs.algorithm().id, window.model().runs.position().0), ("eddy", 3));
}

#[test]
fn a_saved_trace_has_a_line_for_each_step() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), Window::on_example("graham"));
    window.apply(Action::SaveTrace);
    window.enter("Path", folder.path().join("run").to_str().unwrap());
    let lines = std::fs::read_to_string(folder.path().join("run.jsonl")).unwrap();
    assert_eq!(lines.lines().count() as u64, window.model().runs.position().1);
}

#[test]
fn a_race_is_saved_and_linked_at_its_moment() {
    let (folder, mut first) = (tempfile::tempdir().unwrap(), Window::on_example("eddy"));
    first.click("Compare");
    let rivals = ["jarvis", "rampart", "chan"].map(|id| Algorithm::find(id).unwrap());
    first.apply(Command::SetCompared(rivals.into()));
    first.enter("Columns", "3");
    let race = |window: &Window| {
        let (model, runs) = (window.model(), &window.model().runs);
        let panes =
            runs.comparison().panes().iter().map(|pane| (pane.algorithm.id, pane.run.step()));
        (model.activity.tab(), Vec::from_iter(panes), runs.position(), runs.options().grid)
    };
    let mut second = Window::on_example("graham");
    for work in [40, u64::MAX] {
        first.apply(Command::Seek(work));
        let path = folder.path().join(format!("{work}.hullscope"));
        first.save_as(&path);
        for input in [Input::File(path), Input::Pasted(copied_link(&mut first).into())] {
            second.apply(input);
            assert_eq!(race(&second), race(&first));
            second.paste(include_str!("../../../tests/files/link-1.txt"));
            assert_eq!(second.model().activity.tab(), Tab::Explore);
        }
    }
    let saved = std::fs::read_to_string(folder.path().join("40.hullscope")).unwrap();
    second.paste(&saved.replace("\"chan\"", "\"newer\""));
    assert!(second.shows("race cannot be shown") && second.points() == first.points());
    assert_eq!(second.model().runs.algorithm().id, "jarvis");
}

#[test]
fn a_link_that_the_clipboard_did_not_take_is_shown_and_not_called_copied() {
    let mut window = Window::on_example("graham");
    window.apply(Action::CopyPoints);
    window.0.state_mut().copy_text = |_, text| Some(Command::Copied(Err(NotCopied::Text(text))));
    let link = copied_link(&mut window);
    window.apply(Command::CopyLink("https://example.org/hulls/".to_owned()));
    assert!(!window.shows("Copied") && window.shows("Copy it yourself"));
    assert_eq!(window.0.get_by_label("Text to copy").value(), Some(link));
}

#[test]
fn where_there_is_nothing_to_link_to_the_key_says_so() {
    let mut window = Window::on_example("graham");
    window.click("Lessons");
    window.press_with(Modifiers::COMMAND, Key::K);
    assert!(window.shows("nothing to link to"));
}
