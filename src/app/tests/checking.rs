//! Debugging a program of one's own, from the window alone. These tests need `python3`.

use super::*;
use crate::app::model::{Action, Tab};
use crate::scene::Shape;
use std::fs;

const SORT: &str = "sorted(set(points))";

/// Writes the Python example of the docs to `hull.py`, with one piece of it replaced.
fn write_program(folder: &Path, [right, wrong]: [&str; 2]) {
    let page = include_str!("../../../docs/check.md").replace('\r', "");
    let code = page.split("```python\n").nth(1).unwrap().split("```").next().unwrap();
    fs::write(folder.join("hull.py"), code.replace(right, wrong)).unwrap();
}

/// On the tab, with the folder given. It runs the interpreter itself, since a launcher is slow.
fn window_in(folder: &Path) -> (Window, String) {
    let ask = ["-c", "import sys; print(sys.executable)"];
    let python = std::process::Command::new("python3").args(ask).output().expect("python3");
    let mut window = Window::on_example("jarvis");
    window.click("My program");
    window.click("Folder, and the assignment's rules");
    window.0.run_steps(5);
    window.enter("Folder", folder.to_str().unwrap());
    window.click("Folder, and the assignment's rules");
    (window, format!("\"{}\" -S hull.py", String::from_utf8(python.stdout).unwrap().trim()))
}

fn tags(window: &Window) -> Vec<&str> {
    let shapes = window.model().runs.main().scene().shapes();
    shapes
        .filter_map(|s| if let Shape::Tag { text, .. } = s { Some(&text[..]) } else { None })
        .collect()
}

#[test]
fn a_wrong_program_is_caught_replayed_and_mended() {
    let folder = tempfile::tempdir().unwrap();
    write_program(folder.path(), [SORT, "sorted(points, key=lambda p: p[0])"]);
    let (mut window, command) = window_in(folder.path());
    window.enter("Command", &command);
    assert!(window.shows("It fails on 4 points") && window.shows("sorts by x alone"));
    assert!(tags(&window).contains(&"false vertex"));
    let failing = window.points();

    window.click("Step one of ours…");
    window.click(Algorithm::find("graham").unwrap().title);
    assert_eq!((window.model().activity.tab(), window.points()), (Tab::Explore, failing.clone()));
    assert_eq!(window.model().runs.job().algorithm.id, "graham");
    window.click("My program");
    assert!(tags(&window).contains(&"false vertex"));

    let extra = window.model().runs.main_trace().unwrap().verdict().unwrap().false_vertices[0];
    let from = failing[extra.index()];
    let way = if from.x == 0.0 { 1.0 } else { -1.0 };
    window.drag(from, at(from.x + 0.8 * way, from.y));
    assert_eq!(window.points()[extra.index()], at(from.x + way, from.y));
    assert!(window.shows("has not been run on these points") && tags(&window).is_empty());
    window.click("Run on these points");
    assert!(window.shows("Right on these points"));

    window.press_with(Modifiers::COMMAND, Key::Z);
    window.click("Run on these points");
    assert!(window.shows("It fails on 4 points"));
    write_program(folder.path(), [SORT; 2]);
    window.click("Check");
    assert!(window.shows("It passed") && window.model().runs.position().1 > 20);
}

#[test]
fn a_saved_failure_opens_as_it_was_and_runs_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let (ran, saved) = (folder.path().join("ran"), folder.path().join("fail.hullscope"));
    write_program(folder.path(), ["while len", "if open('ran', 'w') and len"]);
    let (mut window, command) = window_in(folder.path());
    window.enter("Command", &command);
    window.click("First mistake");
    assert!(window.shows(" pop: your program") && window.shows("Your stack"));
    let scene = window.model().runs.main().scene().clone();
    window.save_as(&saved);
    fs::remove_file(&ran).unwrap();

    window.click("Explore");
    window.press_with(Modifiers::COMMAND, Key::N);
    window.open(&saved);
    assert!(window.model().is_checking() && window.shows("It fails on"));
    assert_eq!(*window.model().runs.main().scene(), scene);
    assert!(!ran.exists() && !fs::read_to_string(saved).unwrap().contains("hull.py"));
}

#[test]
fn cancel_ends_a_program_that_hangs() {
    let folder = tempfile::tempdir().unwrap();
    let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let port = listener.local_addr().unwrap().port();
    let hang = format!("__import__('socket').create_connection(('127.0.0.1', {port})).recv(1)");
    write_program(folder.path(), [SORT, &hang]);
    let (mut window, command) = window_in(folder.path());
    let mut form = window.model().storage.settings().check.clone();
    (form.command, form.contract.timeout) = (command, 3600.0);
    window.apply(Command::SetCheckForm(form));
    let before = window.points();
    window.0.state_mut().model.apply(Action::CheckProgram);
    let mut line = listener.accept().unwrap().0;
    window.0.run_steps(2);
    assert!(window.shows("Trying inputs"));
    window.click("Cancel");
    line.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    let end = std::io::Read::read(&mut line, &mut [0]).map_err(|error| error.kind());
    assert!(matches!(end, Ok(0) | Err(std::io::ErrorKind::ConnectionReset)), "{end:?}");
    assert_eq!(window.points(), before);
}

#[test]
fn a_command_that_cannot_run_says_why() {
    let folder = tempfile::tempdir().unwrap();
    write_program(folder.path(), [SORT; 2]);
    let (mut window, _) = window_in(folder.path());
    for (command, why) in [
        ("no-such-hull-program", "there is no such program"),
        ("hull.py", "put its interpreter before"),
        ("python3 'hull.py", "quotation mark that is not closed"),
    ] {
        window.enter("Command", command);
        assert!(window.shows(why), "{command}");
    }
    window.paste("0.5 1\n2 3\n");
    window.enter("Command", "no-such-hull-program");
    window.click("Run on these points");
    assert!(window.shows("(0.5, 1) is not"));
}
