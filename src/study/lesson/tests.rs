//! Our lessons, and faulty ones.

use super::*;
use crate::algorithms::testing::record;
use crate::document::Framing;
use crate::scene::text::embedded_glyph;

#[test]
fn every_lesson_plays_through_and_each_task_can_be_done_by_hand() {
    let manual = include_str!("../../../docs/lessons.md");
    let sample = manual.split("```").find_map(|block| block.strip_prefix("toml")).unwrap();
    for source in BUILT_IN.iter().copied().chain([sample]) {
        let lesson = Lesson::parse(source).unwrap();
        assert_eq!(lesson.faults(&Progress::default()), [""; 0], "{}", lesson.title);
        for (number, page) in (1..).zip(&lesson.pages) {
            let place = format!("{}, page {number}", lesson.title);
            let written: String = page.text.iter().map(Block::plain).collect();
            assert_eq!(written.chars().find(|&c| embedded_glyph(c).is_none()), None, "{place}");
            if let Some(task @ Task { goal: Goal::Bring(_), .. }) = &page.task {
                assert_forgiving(page, task, &place);
            }
        }
    }
}

#[test]
fn the_course_shows_every_algorithm_and_sets_a_task_on_every_page() {
    let lessons: Vec<_> = BUILT_IN.iter().map(|source| Lesson::parse(source).unwrap()).collect();
    let pages = || lessons.iter().flat_map(|lesson| &lesson.pages);
    for algorithm in crate::algorithms::ALL {
        assert!(pages().any(|page| page.job.algorithm.id == algorithm.id), "{}", algorithm.id);
    }
    let ids = std::collections::BTreeSet::from_iter(lessons.iter().flat_map(|lesson| &lesson.id));
    assert!(ids.len() == lessons.len() && pages().all(|page| page.id.is_some()));
    for lesson in &lessons {
        let copy = Lesson::parse(&lesson.copy_to_edit()).unwrap();
        assert!(copy.id.is_none() && copy.pages.iter().all(|page| page.id.is_none()));
        assert!(lesson.pages.iter().all(|page| page.task.is_some()), "{}", lesson.title);
    }
}

#[test]
fn the_manual_lists_our_lessons_in_order_under_their_units() {
    let (mut rows, mut units) = (String::new(), Vec::new());
    for source in BUILT_IN {
        let Lesson { title, unit, .. } = Lesson::parse(source).unwrap();
        let unit = unit.unwrap();
        let heading = if units.last() == Some(&unit) { String::new() } else { format!("{unit} ") };
        assert!(heading.is_empty() || !units.contains(&unit), "{title} is apart from its unit");
        rows += &format!("| {heading}| {title}\n");
        units.push(unit);
    }
    let manual = include_str!("../../../docs/lessons.md").lines();
    let table = manual.skip_while(|line| !line.starts_with("| Unit")).skip(2);
    let listed: String =
        table.map_while(|row| Some(format!("{}\n", row.rsplit_once(" | ")?.0))).collect();
    assert_eq!(listed, rows);
}

/// The solution is in view, and a drag that misses it by a few pixels does the task too, unless
/// it is meant to be made with Snap. Deleting the points does not.
fn assert_forgiving(page: &Page, task: &Task, place: &str) {
    let Some(Edit::Move(moves)) = task.solution() else { panic!("{place} has no solution") };
    let view = Framing::around(&page.figure.points).viewport([600.0; 2]);
    let misses = [(5.0, 5.0), (5.0, -5.0), (-5.0, 5.0), (-5.0, -5.0)];
    for (dx, dy) in misses.into_iter().filter(|_| !task.ask.contains("Snap")) {
        let missed = |&(id, to)| (id, view.point_at(view.visible(to).expect(place).moved(dx, dy)));
        let mut figure = page.figure.clone();
        page.constrained(&Edit::Move(moves.iter().map(missed).collect())).apply(&mut figure);
        assert!(task.done_at(&record(&page.job, &figure.points)).is_some(), "{place}");
    }
    for kept in 0..3.min(page.figure.points.len()) {
        assert_eq!(task.done_at(&record(&page.job, &page.figure.points[..kept])), None, "{place}");
    }
}

#[test]
fn a_page_that_cannot_be_done_is_named() {
    let faults = |page: &str| {
        let start = "version = 1\ntitle = 't'\n[[page]]\ntext = 'x'\nalgorithm = 'graham'\npoints = [[0, 0], [4, 0], [0, 4], [1, 1]]";
        let lesson = Lesson::parse(&format!("{start}\n[[page]]\ntext = 'y'\n{page}")).unwrap();
        lesson.faults(&Progress::default()).concat()
    };
    let task = |rest: &str| faults(&format!("task = {{ ask = 'a', done = 'b', {rest} }}"));
    assert_eq!(task("vertices = 4, solution = { point = 4, to = [4, 4] }"), "");
    assert_eq!(task("vertices = 3"), "page 2: the task is solved at the start");
    assert_eq!(
        task("on_hull = [4], solution = { point = 4, to = [1, 2] }"),
        "page 2: the solution does not solve the task"
    );
    assert!(
        faults("at = { kind = 'popped', nth = 2 }")
            .starts_with("page 2: the run has no such \"popped\"")
    );
    assert_eq!(
        faults("at = { kind = 'done' }\nuntil = { kind = 'popped' }"),
        "page 2: `until` is not after `at`"
    );
}

#[test]
fn a_faulty_lesson_says_where() {
    let fault = |page: &str| {
        Lesson::parse(&format!("version = 1\ntitle = 't'\n[[page]]\ntext = 'x'\n{page}"))
            .unwrap_err()
    };
    let misspelt = "algorithm = 'jarvis'\npoints = [[0, 0]]\nat = { kind = 'tested', with = { \
                        trun = 1 } }";
    assert!(fault(misspelt).contains("has no field \"trun\""), "{}", fault(misspelt));
    assert!(fault("algoritm = 'eddy'").starts_with("line 5: unknown field `algoritm`"));
    assert!(fault("algorithm = 'edy'").starts_with("page 1: there is no algorithm \"edy\""));
    assert!(fault("algorithm = 'eddy'\npoints = [[nan, 1]]").contains("not a usable coordinate"));
    assert_eq!(
        fault("algorithm = 'melkman'\nas_published = true"),
        "page 1: melkman has no such mode"
    );
    assert!(fault("algorithm = 'eddy'\ntask = { ask = 'a', done = 'b' }").contains("needs one of"));
    for moment in ["at = M", "task = { ask = 'a', done = 'b', no_event = M }"] {
        let page = format!("algorithm = 'graham'\n{}", moment.replace('M', "{ kind = 'pop' }"));
        assert!(fault(&page).contains("no event \"pop\"; its kinds are compared, "));
    }
    assert!(fault("algorithm = 'eddy'\nat = { kind = 'done', nth = 0 }").contains("from 1"));
    assert!(fault("algorithm = 'eddy'\nid = '3'").contains("must start with a letter"));
    assert_eq!(
        fault("algorithm = 'eddy'\nid = 'a'\n[[page]]\ntext = 'y'\nid = 'a'"),
        "page 2: page 1 has the same id; change one"
    );
    assert!(Lesson::parse("version = 2\nnew = 1").unwrap_err().contains("version 2"));
}
