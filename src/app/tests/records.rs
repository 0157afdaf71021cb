//! Saving a student's record, and loading it somewhere else.

use super::lessons::SAMPLE;
use super::*;
use crate::app::model::{Action, Course, Input};
use std::fs;

fn saved_record(window: &mut Window, path: &Path) -> String {
    window.apply(Command::SaveRecord("Zoë Li".to_owned()));
    window.enter("Path", path.to_str().unwrap());
    fs::read_to_string(path).unwrap()
}

#[test]
fn loading_merges_two_records_and_loses_no_answer_however_often_it_is_done() {
    let data = tempfile::tempdir().unwrap();
    let path = data.path().join("record.txt");
    let mut home = Window::on_problem("graham-7-2");
    home.finish_by_hand(1);
    home.start(SAMPLE, 2);
    let moved = home.add(20.0, 20.0);
    home.apply(Command::TurnTo(2));
    home.apply(Command::PickChoice(1));
    home.apply(Command::TurnTo(3));
    home.finish_by_hand(2);
    let text = saved_record(&mut home, &path);

    let mut lab = Window::with_data(data.path());
    lab.start(SAMPLE, 3);
    lab.apply(Command::PickChoice(2));
    lab.apply(Command::TurnTo(3));
    lab.finish_by_hand(0);
    lab.apply(Action::LoadRecord);
    lab.enter("Path", path.to_str().unwrap());
    assert!(lab.shows("Loaded the record of Zoë Li: 2 pages done, and 1 other run by hand"));
    let merged = lab.model().record().clone();
    // Mail and editors change the ends of lines.
    lab.paste(&text.replace('\n', " \r\n"));
    assert!(lab.shows("Loaded") && *lab.model().record() == merged);
    lab.quit();

    let mut lab = Window::with_data(data.path());
    assert_eq!(lab.done(SAMPLE), [true, false, true, true, false]);
    lab.start(SAMPLE, 2);
    assert_eq!(lab.points(), moved);
    lab.apply(Command::TurnTo(2));
    assert!(lab.answer().wrong_picks == 1 && lab.shows("linear time"));
    lab.apply(Command::TurnTo(3));
    assert_eq!(Vec::from_iter(lab.answer().scores.iter().map(|score| score.right())), [5, 3]);
    assert_eq!(
        (lab.model().record().name.as_str(), lab.model().record().runs.len()),
        ("Zoë Li", 1)
    );
}

#[test]
fn a_released_answer_is_not_hidden_by_a_newer_one_to_the_same_page() {
    let data = tempfile::tempdir().unwrap();
    fs::copy(sample("released-2/data/answers.json"), data.path().join("answers.json")).unwrap();
    let (mut home, path) = (Window::with_data(data.path()), data.path().join("record.txt"));
    saved_record(&mut home, &path);
    let mut lab = Window::of(model(None, Storage::default()));
    lab.apply(Action::FirstLesson);
    lab.add(7.0, 6.0);
    lab.apply(Input::File(path));
    let tally = |window: &Window| window.model().record().tally(Course::built_in().map(|it| &**it));
    assert!(tally(&home).done > 80 && tally(&lab) == tally(&home));
}

#[test]
fn a_record_that_cannot_be_loaded_says_why_and_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::on_sample_page(2);
    let text = saved_record(&mut window, &folder.path().join("record.txt"));
    let mut other = Window::on_example("jarvis");
    other.paste(&text[..text.len() - 20]);
    assert!(other.shows("cut short or changed"));
    other.apply(Input::File(sample("released-2/record.txt")));
    assert!(other.shows("no part that Hullscope can load"));
    assert_eq!(*other.model().record(), Default::default());
}
