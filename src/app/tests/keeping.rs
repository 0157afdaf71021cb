//! When work cannot be kept, the window says so, goes on saying so, and asks before it quits.

use super::lessons::SAMPLE;
use super::*;
use crate::app::model::{Action, Dialog};
use egui::{ViewportEvent, ViewportId};
use std::fs;

const NO_POINTS: &str = "Hullscope cannot keep your unsaved points";
const NO_ANSWERS: &str = "Hullscope cannot keep your answers";

/// Puts a file where the copies' folder should be. Unlike a permission, that stops any user.
fn block_copies(data: &Path) -> PathBuf {
    let folder = data.join("unsaved");
    fs::remove_dir_all(&folder).unwrap();
    fs::write(&folder, "").unwrap();
    folder
}

impl Window {
    fn is_asked_about_quitting(&self) -> bool {
        matches!(self.model().screen.dialog, Some(Dialog::Quit(_)))
    }
}

#[test]
fn points_that_cannot_be_kept_are_warned_of_until_they_are_kept() {
    let data = tempfile::tempdir().unwrap();
    let mut window = Window::with_data(data.path());
    let block = block_copies(data.path());
    window.add(0.5, 0.5);
    window.wait(1.2);
    assert!(window.shows(NO_POINTS) && window.shows("Save my points"));
    window.apply(Action::Generate);
    window.press(Key::Escape);
    window.wait(6.0);
    // Save would now save other points.
    assert!(window.shows(NO_POINTS) && !window.shows("Save my points"));

    // The points were replaced meanwhile, and are still written once that is possible.
    fs::remove_file(block).unwrap();
    window.wait(6.0);
    assert!(!window.shows(NO_POINTS) && window.shows("All your work is kept now"));
    window.apply(Action::ListUnsaved);
    window.click("Recover set 1");
    assert_eq!(window.points()[0], at(0.5, 0.5));
}

#[test]
fn quit_and_the_close_button_ask_first_until_the_points_are_saved() {
    let data = tempfile::tempdir().unwrap();
    let mut window = Window::with_data(data.path());
    block_copies(data.path());
    window.add(0.5, 0.5);
    window.press_with(Modifiers::COMMAND, Key::Q);
    assert!(window.is_asked_about_quitting() && !window.0.state().may_close);
    window.click("Cancel");
    let viewport = window.0.input_mut().viewports.entry(ViewportId::ROOT).or_default();
    viewport.events.push(ViewportEvent::Close);
    window.0.step();
    let commands = &window.0.output().viewport_output[&ViewportId::ROOT].commands;
    assert!(
        commands.contains(&egui::ViewportCommand::CancelClose) && window.is_asked_about_quitting()
    );
    window.settle();
    window.click("Cancel");
    window.save_as(&data.path().join("mine.hullscope"));
    window.press_with(Modifiers::COMMAND, Key::Q);
    assert!(!window.is_asked_about_quitting() && window.0.state().may_close);
}

#[test]
fn answers_that_cannot_be_kept_are_warned_of_on_every_page_and_before_quitting() {
    let data = tempfile::tempdir().unwrap();
    fs::write(data.path().join("answers.json"), r#"{"version": 2}"#).unwrap();
    let mut window = Window::with_data(data.path());
    window.wait(0.2);
    assert!(window.shows(NO_ANSWERS) && window.model().storage.danger().is_none());
    window.start(SAMPLE, 3);
    window.click("At most once");
    window.click("Next page");
    assert!(window.shows(NO_ANSWERS));
    window.apply(Action::Quit);
    assert!(window.is_asked_about_quitting());
    window.apply(Command::SaveRecord("Zoë".to_owned()));
    window.enter("Path", data.path().join("record.txt").to_str().unwrap());
    assert!(window.shows(NO_ANSWERS) && window.model().storage.danger().is_none());
    window.start(SAMPLE, 5);
    window.apply(Action::Quit);
    window.click("Quit anyway");
    assert!(window.0.state().may_close);
}

#[test]
fn a_data_folder_that_cannot_be_made_is_told_of_before_there_is_work_to_lose() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut window = Window::with_data(&file.path().join("data"));
    window.wait(0.2);
    assert!(window.shows("Hullscope cannot keep your work"));
}

#[test]
fn a_success_takes_an_old_error_away() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), Window::on_example("jarvis"));
    let successes: [&dyn Fn(&mut Window); 3] = [
        &|window| window.save_as(&folder.path().join("a.hullscope")),
        &|window| window.apply(Action::CopyPoints),
        &|window| window.apply(crate::app::model::Input::File(sample("released/lessons"))),
    ];
    for succeed in successes {
        window.paste("#hullscope=1&document=cut");
        assert!(window.shows("damaged"));
        succeed(&mut window);
        assert!(!window.shows("damaged"));
    }
}
