//! Unsaved points and settings outlive the window, however it ends and whatever else is open.

use super::*;
use crate::app::model::{Action, Dialog, Input, UnsavedCopy};
use std::fs;
use tempfile::TempDir;

/// A data folder, with a saved document in it.
fn with_document() -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("week 3.2.hullscope");
    Window::on_example("graham").save_as(&path);
    (folder, path)
}

/// Opens Recover unsaved.
fn listed(window: &mut Window) -> Vec<UnsavedCopy> {
    window.apply(Action::ListUnsaved);
    let Some(Dialog::Recover(copies)) = &window.model().screen.dialog else { panic!("no list") };
    copies.clone()
}

fn proposed_path(window: &mut Window) -> PathBuf {
    window.apply(Action::Save);
    let Some(Dialog::Path(_, path)) = &window.model().screen.dialog else { panic!("not asked") };
    path.into()
}

#[test]
fn unsaved_points_survive_a_kill_and_being_replaced() {
    let data = tempfile::tempdir().unwrap();
    let mut window = Window::with_data(data.path());
    let drawn = window.add(0.1, 0.2);
    window.press(Key::K);
    window.kill();

    let mut window = Window::with_data(data.path());
    assert_eq!((window.points(), window.model().is_on(Action::Dark)), (drawn.clone(), Some(true)));
    window.apply(Input::File(sample("points/plain.txt")));
    window.quit();

    let mut window = Window::with_data(data.path());
    assert!(window.model().document().is_untouched_example());
    assert_eq!(window.model().storage.settings().recent, [sample("points/plain.txt")]);
    assert_eq!(listed(&mut window).len(), 1);
    window.click("Recover set 1");
    assert_eq!(window.points(), drawn);
    assert!(listed(&mut window).is_empty());
}

#[test]
fn edits_are_offered_when_their_document_is_opened_again_until_they_are_saved() {
    let (data, path) = with_document();
    let mut window = Window::with_data(data.path());
    window.open(&path);
    assert!(!window.shows("never saved"));
    let (saved, edited) = (window.points(), window.add(0.5, 0.5));
    window.open(&path);
    assert!(window.shows("never saved"));
    window.quit();

    let mut window = Window::with_data(data.path());
    let namesake = data.path().join("elsewhere");
    fs::create_dir(&namesake).unwrap();
    fs::copy(&path, namesake.join("week 3.2.hullscope")).unwrap();
    window.open(&namesake.join("week 3.2.hullscope"));
    assert!(!window.shows("never saved"));
    window.open(&namesake.join("../week 3.2.hullscope"));
    assert!(window.shows(&format!("never saved: {} points", edited.len())));
    assert!(window.points() == saved && !window.shows("has changed"));
    window.click("Restore the edits");
    assert_eq!((window.points(), points_in(&path)), (edited.clone(), saved));
    window.apply(Action::Save);
    window.open(&path);
    assert!(window.points() == edited && !window.shows("never saved"));
}

#[test]
fn a_killed_document_keeps_its_name_and_its_file_and_still_notices_a_change() {
    let (data, path) = with_document();
    let mut window = Window::with_data(data.path());
    window.open(&path);
    window.add(0.5, 0.5);
    window.kill();

    let mut window = Window::with_data(data.path());
    assert_eq!(window.model().title(), "week 3.2.hullscope (unsaved) – Hullscope");
    window.apply(Action::Save);
    assert_eq!(points_in(&path), window.points());
    window.add(1.5, 0.5);
    window.kill();

    fs::copy(sample("polygons/version-1.hullscope"), &path).unwrap();
    let mut window = Window::with_data(data.path());
    window.apply(Action::Save);
    window.click("Open the changed file");
    assert!(window.shows("The file has changed since"));
}

#[test]
fn windows_share_their_copies_and_recent_files_and_lose_none() {
    let (data, path) = with_document();
    let [mut first, mut second] = [(); 2].map(|()| Window::with_data(data.path()));
    second.open(&path);
    second.paste("0 0\n4 0\n0 3");
    second.paste("0 0\n4 0\n4 3\n0 3");
    let theirs = second.add(1.0, 1.0);
    second.quit();

    first.open(&sample("points/plain.txt"));
    assert_eq!(listed(&mut first).len(), 2);
    assert!(first.shows("5 points, from") && first.shows("3 points, from"));
    first.click("Discard: set 2");
    assert_eq!(listed(&mut first).len(), 2);
    first.wait(1.0);
    first.click("Discard for good: set 2");
    assert!(listed(&mut first).len() == 1 && !first.shows("3 points, from"));
    first.quit();

    let window = Window::with_data(data.path());
    assert_eq!(window.points(), theirs);
    assert_eq!(window.model().storage.settings().recent, [sample("points/plain.txt"), path]);
}

#[test]
fn no_set_pushes_another_out_and_the_user_can_discard_them_all() {
    let (data, path) = with_document();
    let mut window = Window::with_data(data.path());
    window.open(&path);
    window.add(0.5, 0.5);
    (0..25).for_each(|x| window.apply(Input::Pasted(format!("{x} 0").into())));
    window.apply(Action::Welcome);
    assert!(window.shows("Recover 26 sets of unsaved points"));
    let copies = listed(&mut window);
    let firsts: Vec<_> = copies.iter().map(|copy| copy.summary.sketch[0].x).collect();
    assert_eq!(firsts, (0..25).rev().map(f64::from).chain([0.5]).collect::<Vec<_>>());
    window.click("Discard all: every set");
    window.wait(1.0);
    window.click("Discard all for good: every set");
    assert!(listed(&mut window).is_empty() && !window.shows("sets of unsaved points"));
    assert_eq!(fs::read_dir(data.path().join("unsaved")).unwrap().count(), 0);
}

#[test]
fn several_copies_of_one_set_count_as_one_but_its_names_make_it_another() {
    let data = tempfile::tempdir().unwrap();
    let mut window = Window::with_data(data.path());
    let (plain, named) = ("0 0\n4 0\n0 3", "name,x,y\nA,0,0\nB,4,0\nC,0,3");
    for text in [plain, plain, named, plain] {
        window.apply(Input::Pasted(text.into()));
    }
    window.apply(Action::Example);
    assert_eq!(listed(&mut window).len(), 2);
    assert_eq!(fs::read_dir(data.path().join("unsaved")).unwrap().count(), 4);
}

#[test]
fn a_start_on_something_else_leaves_the_unsaved_points_for_the_next() {
    let data = tempfile::tempdir().unwrap();
    let mut window = Window::with_data(data.path());
    let drawn = window.add(0.1, 0.2);
    window.quit();
    model(Some("graham"), Storage::in_folder(data.path().to_owned())).close();
    assert_eq!(Window::with_data(data.path()).points(), drawn);
}

#[test]
fn edits_are_offered_to_the_file_or_link_that_they_were_made_to_and_to_no_other() {
    let data = tempfile::tempdir().unwrap();
    let (path, first) = (data.path().join("points.txt"), "0 0\n4 0\n0 3\n");
    let mut window = Window::with_data(data.path());
    for (text, is_offered) in [(first, false), ("1 1\n9 9\n2 7\n", false), (first, true)] {
        fs::write(&path, text).unwrap();
        window.apply(Input::File(path.clone()));
        assert_eq!(window.shows("never saved"), is_offered, "{text}");
        window.add(0.5, 0.5);
    }
    let link = || Input::Pasted(include_str!("../../../tests/files/link-1.txt").into());
    window.apply(link());
    assert!(!window.shows("never saved"));
    let edited = window.add(2.0, 2.0);
    window.apply(link());
    window.click("Restore the edits");
    assert_eq!(window.points(), edited);
}

#[test]
fn damaged_settings_are_set_aside_with_a_word_and_what_is_sound_is_kept() {
    let cases = [
        (r#"{"theme": "dark", "window_size": "big"}"#, "were reset: window_size", true),
        (r#"{"theme": "da"#, "Your settings could not be read", false),
        ("", "Your settings could not be read", false),
    ];
    for (json, warning, is_dark) in cases {
        let data = tempfile::tempdir().unwrap();
        fs::write(data.path().join("settings.json"), json).unwrap();
        for is_first in [true, false] {
            let window = Window::with_data(data.path());
            assert_eq!(window.shows(warning), is_first, "{json}");
            assert_eq!(window.model().is_on(Action::Dark), Some(is_dark));
            window.quit();
        }
        assert_eq!(fs::read_to_string(data.path().join("settings-damaged.json")).unwrap(), json);
    }
}

#[test]
fn a_damaged_copy_is_reported() {
    let data = tempfile::tempdir().unwrap();
    let mut window = Window::with_data(data.path());
    fs::write(data.path().join("unsaved/1 Example.hullscope"), r#"{"format":"hullscope","#)
        .unwrap();
    assert!(listed(&mut window).len() == 1 && window.shows("Unreadable"));
    window.click("Recover set 1");
    assert!(
        window.shows("1 Example.hullscope") && window.model().document().is_untouched_example()
    );
}

/// The files are as version 0.1.0 left them when it was killed while `talk.hullscope` had edits.
#[test]
fn the_data_folder_of_the_first_release_still_opens() {
    let (data, released) = (tempfile::tempdir().unwrap(), sample("released/data"));
    let talk = data.path().join("talk.hullscope");
    fs::create_dir(data.path().join("unsaved")).unwrap();
    fs::copy(released.join("talk.hullscope"), &talk).unwrap();
    for copy in fs::read_dir(released.join("unsaved")).unwrap().map(Result::unwrap) {
        fs::copy(copy.path(), data.path().join("unsaved").join(copy.file_name())).unwrap();
    }
    let settings = fs::read_to_string(released.join("settings.json")).unwrap();
    let settings = settings
        .replace(r#""/tmp/lectures/talk.hullscope""#, &serde_json::to_string(&talk).unwrap());
    fs::write(data.path().join("settings.json"), settings).unwrap();

    let mut window = Window::with_data(data.path());
    let model = window.model();
    assert_eq!(model.title(), "talk.hullscope (unsaved) – Hullscope");
    let saved = model.runs.main_trace().unwrap().bookmark(model.runs.main().step());
    assert_eq!((model.runs.algorithm().id, saved.counts()), ("graham", &[3][..]));
    assert_eq!((window.points().len(), model.is_on(Action::Dark)), (6, Some(true)));
    assert_eq!(model.notices.iter().count(), 1);
    assert_eq!(proposed_path(&mut window), talk);
    let names: Vec<_> = listed(&mut window).into_iter().map(|copy| copy.summary.name).collect();
    assert!(names == ["box.txt"] && window.shows("5 points, from"), "{names:?}");
    window.apply(Input::File(talk));
    assert!(window.shows("never saved: 6 points"));
}
