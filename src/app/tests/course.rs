//! The list of lessons, and the record of a student's work.

use super::lessons::SAMPLE;
use super::*;
use crate::app::model::{Action, Course, Tab};
use crate::study::Lesson;
use std::fs;

const TITLE: &str = "Dents <b>& pops</b>";

impl Window {
    pub(super) fn start(&mut self, source: &str, page: usize) {
        self.apply(Command::StartLesson(Lesson::parse(source).unwrap().into()));
        self.apply(Command::TurnTo(page - 1));
    }

    /// Whether each page of a lesson is done.
    pub(super) fn done(&self, source: &str) -> Vec<bool> {
        let lesson = Lesson::parse(source).unwrap();
        self.model().record().answers(&lesson).map(|answer| answer.is_done).collect()
    }

    fn click_row(&mut self, start: &str) {
        self.0.get_by_label_contains(start).click();
        self.settle();
    }

    fn titles(&self) -> Vec<String> {
        self.model().course.lessons().map(|lesson| lesson.title.clone()).collect()
    }
}

#[test]
fn answers_outlive_the_window_and_the_lesson_goes_on_where_it_was_left() {
    let data = tempfile::tempdir().unwrap();
    let mut window = Window::with_data(data.path());
    window.start(SAMPLE, 2);
    window.drag(at(6.0, 4.0), at(9.0, 7.0));
    let moved = window.points();
    window.click("Next page");
    window.click("Never");
    window.kill();

    let mut window = Window::with_data(data.path());
    assert!(window.shows("Go on learning") && window.model().notices.is_empty());
    window.apply(Command::StartLesson(Lesson::parse(SAMPLE).unwrap().into()));
    assert!(window.page_number() == 3 && window.shows("Not that one"));
    window.click("Previous");
    assert!(window.points() == moved && window.shows("Every corner now turns left"));
}

#[test]
fn an_answer_outlasts_new_wording_but_not_a_new_task_or_new_points() {
    let mut window = Window::on_sample_page(2);
    window.click("Show me");
    window.click("Next page");
    window.click("At most once");
    let edited = |from: &str, to: &str| window.done(&SAMPLE.replacen(from, to, 1));
    assert_eq!(edited("Think before", "Pause before"), [true, true, true, false, false]);
    assert_eq!(edited("linear time", "O(n)"), [true, true, true, false, false]);
    assert_eq!(edited("answer = 2", "answer = 3"), [true, true, false, false, false]);
    assert_eq!(edited("no_event", "event"), [true, false, true, false, false]);
    assert_eq!(edited("[5, 9]", "[5, 8]"), [false; 5]);
    let new_page = "[[page]]\ntext = \"New.\"\n[[page]]\ntext = \"p3 is";
    let longer = edited("[[page]]\ntext = \"p3 is", new_page);
    assert_eq!(longer, [true, false, true, true, false, false]);
}

#[test]
fn a_teacher_can_add_ids_and_then_change_anything_without_losing_an_answer() {
    let mut window = Window::on_sample_page(3);
    window.click("At most once");
    let with_ids = SAMPLE
        .replace("title =", "id = 'dents'\ntitle =")
        .replace("text = \"Think", "id = 'pops'\ntext = \"Think");
    assert_eq!(window.done(&with_ids), [true, false, true, false, false]);
    window.start(&with_ids, 1);
    let changed = with_ids.replace(TITLE, "Pops").replace("How often", "How many times");
    assert_eq!(window.done(&changed), [true, false, true, false, false]);
    assert!(!window.done(&changed.replace("'pops'", "'harder-pops'"))[2]);
}

#[test]
fn two_windows_keep_each_others_answers() {
    let data = tempfile::tempdir().unwrap();
    let [mut one, mut other] = [(); 2].map(|()| Window::with_data(data.path()));
    one.start(SAMPLE, 2);
    other.start(SAMPLE, 2);
    one.click("Show me");
    let moved = one.points();
    one.quit();
    other.click("Next page");
    other.click("At most once");
    other.click("All lessons");
    assert_eq!(other.done(SAMPLE), [true, true, true, false, false]);
    other.quit();
    let mut window = Window::with_data(data.path());
    window.start(SAMPLE, 2);
    assert_eq!(
        (window.done(SAMPLE), window.points()),
        (vec![true, true, true, false, false], moved)
    );
}

#[test]
fn a_damaged_record_is_reported_and_kept_and_a_newer_one_is_left_alone() {
    let data = tempfile::tempdir().unwrap();
    let file = data.path().join("answers.json");
    for (number, damaged) in [(1, r#"{"version": 1, "less"#), (2, r#"{"version": 1, "runs": 7}"#)] {
        fs::write(&file, damaged).unwrap();
        let window = Window::with_data(data.path());
        let name = format!("answers-damaged-{number}.json");
        assert!(window.shows("Your answers could not be read") && window.shows(&name));
        assert_eq!(fs::read_to_string(data.path().join(name)).unwrap(), damaged);
        window.quit();
    }
    assert!(Window::with_data(data.path()).model().notices.is_empty());

    fs::write(&file, r#"{"version": 2}"#).unwrap();
    let mut window = Window::with_data(data.path());
    window.wait(0.2);
    assert!(window.shows("a newer Hullscope"));
    window.start(SAMPLE, 3);
    window.click("At most once");
    window.click("All lessons");
    assert!(window.done(SAMPLE)[2]);
    assert_eq!(fs::read_to_string(&file).unwrap(), r#"{"version": 2}"#);
    // What could not be written is, once it can be.
    fs::remove_file(&file).unwrap();
    window.apply(Action::SaveRecord);
    window.quit();
    assert!(Window::with_data(data.path()).done(SAMPLE)[2]);
}

#[test]
fn a_lesson_ends_with_a_tally_which_leads_on_and_shows_in_the_list() {
    let [first, second] = [0, 1].map(|place| Course::built_in().nth(place).unwrap());
    let pages = first.pages.len();
    let mut window = Window::of(model(None, Storage::default()));
    window.click("Learn, from the start");
    window.click("Show me");
    (1..pages).for_each(|_| window.click("Next page"));
    window.click("Finish");
    assert!(window.shows(&format!("1 of {pages} pages done, 1 with Show me")));
    window.press(Key::PageUp);
    assert!(window.shows(&format!("PAGE {pages} OF {pages}")));
    window.press(Key::PageDown);
    window.click_row("| page 2 | Not done");
    assert_eq!(window.page_number(), 2);
    window.apply(Command::TurnTo(pages));
    window.click(&format!("Next lesson: {}", second.title));
    assert!(window.shows(&second.pages[0].text[0].plain()));
    window.click("All lessons");
    assert!(
        window.shows("First steps") && window.shows(&format!("{} | 1 of {pages}", first.title))
    );
    window.click(&format!("Continue: {}", first.title));
    assert_eq!(window.page_number(), 2);
    window.click("All lessons");
    window.apply(Command::ClearAnswers(first.clone()));
    assert!(window.shows(&format!("Start: {}", first.title)));
}

#[test]
fn the_record_to_hand_in_has_each_page_and_every_run_by_hand() {
    let folder = tempfile::tempdir().unwrap();
    let [lesson, record] = ["a.toml", "mine.txt"].map(|name| folder.path().join(name));
    fs::write(&lesson, SAMPLE).unwrap();
    let mut window = Window::on_example("jarvis");
    window.apply(Command::OpenProblem("graham-7-2".parse().unwrap()));
    let all = window.model().activity.quiz().unwrap().len();
    window.finish_by_hand(2);
    window.open(&lesson);
    window.apply(Command::TurnTo(2));
    window.click("Never");
    window.click("At most once");
    window.click("Next page");
    let set = window.model().activity.quiz().unwrap().len();
    window.finish_by_hand(1);
    window.apply(Command::TurnTo(5));
    window.click("Save my record…");
    window.enter("Your name", "Zoë Li");
    window.enter("Path", record.to_str().unwrap());
    let text = fs::read_to_string(record).unwrap();
    for expected in [
        "Name:  Zoë Li\n",
        "== Week 3: 2 of 5 pages done\n",
        "[ ] 2. Drag one point so that nothing is popped.\n         Not done\n",
        "[x] 3. How often can a point be popped?\n         Done, after 1 wrong choice\n",
        &format!("Run 1: {} of {set} right (", set - 1),
        &format!("Graham scan, problem graham-7-2: {} of {all} right (", all - 2),
    ] {
        assert!(text.contains(expected), "{expected:?} is not in\n{text}");
    }
}

#[test]
fn a_teachers_lessons_are_listed_until_they_are_removed() {
    let [data, folder] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let (single, ours) = (data.path().join("single.toml"), Course::built_in().count());
    fs::write(&single, SAMPLE).unwrap();
    let mut window = Window::with_data(data.path());
    window.open(&single);
    window.click("All lessons");
    window.apply(Action::AddLessonFolder);
    window.enter("Path", folder.path().to_str().unwrap());
    assert!(window.shows("a folder with no lesson"));
    for name in ["week 10", "week 9"] {
        fs::write(folder.path().join(format!("{name}.toml")), SAMPLE.replace(TITLE, name)).unwrap();
    }
    fs::write(folder.path().join("broken.toml"), "version = ").unwrap();
    window.apply(Action::AddLessonFolder);
    window.enter("Path", folder.path().to_str().unwrap());
    window.open(&folder.path().join("week 9.toml"));
    window.quit();

    let mut window = Window::with_data(data.path());
    assert!(window.model().storage.settings().recent.contains(&single));
    window.apply(Action::Show(Tab::Lessons));
    assert_eq!(window.titles()[..3], [TITLE, "week 9", "week 10"]);
    assert!(window.shows("Week 3") && window.shows("broken.toml: line 1"));
    window.click_row("from the list");
    window.click(&format!("More for {TITLE}"));
    window.click("Remove single.toml from the list");
    assert!(window.titles().len() == ours && single.exists());
    window.quit();
    assert!(Window::with_data(data.path()).model().storage.settings().lessons.is_empty());
}

#[test]
fn a_lesson_with_a_fault_opens_with_a_warning() {
    let mut window = Window::on_example("jarvis");
    let faulty = Lesson::parse(&SAMPLE.replace("to = [9, 7]", "to = [6, 4.1]")).unwrap();
    window.apply(Command::StartLesson(faulty.into()));
    assert!(window.page_number() == 1 && window.shows("page 2: the solution does not solve"));
    window.apply(Command::StartLesson(Lesson::parse(SAMPLE).unwrap().into()));
    assert!(window.model().notices.is_empty());
}
