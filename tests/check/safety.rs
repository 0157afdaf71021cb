//! Programs that misbehave, and commands that are not programs.

use super::*;
use std::io::Read;
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Stdio};
use std::time::Duration;

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn each_way_of_going_wrong_has_its_own_message() {
    for (way, kind, message) in [
        ("flood", "timeout", "prints without end"),
        ("flood-errors", "timeout", "does not end within 2 s"),
        ("deaf", "timeout", "It has not read its input. It must read the points from standard"),
        ("constant", "wrong-hull", "It has not read its input."),
        ("raises", "crash", "crashes with exit status 1."),
    ] {
        let report = report("--timeout 2", &format!("unruly.py {way}"));
        let failure = &report["failures"][0];
        assert_eq!(failure["kind"], kind, "{way}");
        assert!(failure["message"].as_str().unwrap().contains(message), "{failure}");
        assert_eq!(report["families"][1]["outcome"], "not-tried");
        assert!(report.to_string().len() < 5000);
        assert_eq!(
            failure["stderr"].as_str().unwrap().ends_with("'my own words'"),
            way == "raises"
        );
    }
}

#[test]
fn what_a_program_prints_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let output = check_in(folder.path(), "-o fail.hullscope", &program("unruly.py escapes"));
    let report = text(&output.stdout);
    assert!(report.contains("<b>&hull") && !report.contains(['\x1b', '\x07']), "{report}");
    let status = hullscope(folder.path(), "render fail.hullscope -o fail.html").status();
    assert!(status.unwrap().success());
    assert!(!std::fs::read_to_string(folder.path().join("fail.html")).unwrap().contains("<b>&"));
}

#[test]
fn a_command_is_run_with_no_shell() {
    let folder = tempfile::tempdir().unwrap();
    for (command, why) in [
        ("no-such-hull-program", "cannot run no-such-hull-program: there is no such program"),
        ("echo 1 > made", "give each word of the command by itself"),
    ] {
        let output = check_in(folder.path(), "", &[command]);
        assert_eq!(output.status.code(), Some(1));
        assert!(text(&output.stderr).contains(why), "{}", text(&output.stderr));
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn bad_options_are_bad_usage() {
    for options in ["--timeout 0", "--timeout nan", "--bound 2e9", "--indices 2", "-o fail.txt"] {
        assert_eq!(check(options, &["no-such-hull-program"]).status.code(), Some(2), "{options}");
    }
}

#[test]
fn a_placeholder_for_a_missing_language_is_not_a_crash() {
    for (message, advice) in [
        ("Python wurde nicht gefunden; siehe Microsoft Store", "write py or python"),
        ("xcode-select: note: No developer tools were found", "run xcode-select --install"),
        ("Unable to locate a Java Runtime.", "install a JDK"),
    ] {
        let output = check("--format json", &program(&format!("unruly.py placeholder {message}")));
        let report: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert!(report["error"].as_str().unwrap().contains(advice), "{report}");
        assert_eq!((output.status.code(), &report["failures"][0]), (Some(1), &Value::Null));
    }
    // A program that has read its input is the user's own, whatever it says.
    let report = report("", "unruly.py late-placeholder Microsoft Store");
    assert_eq!(report["failures"][0]["kind"], "crash");
}

/// Has `hullscope` check a program that hangs, and returns a line to that program's own child. The
/// program hangs each time that it is run, for as long as the listener is kept.
fn check_with_grandchild(mut hullscope: Command, timeout: &str) -> (Child, TcpStream, TcpListener) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let words = format!("unruly.py parent {}", listener.local_addr().unwrap().port());
    hullscope.args(["check", "--timeout", timeout, "--"]).args(program(&words));
    let check = hullscope.stdin(Stdio::null()).stdout(Stdio::null()).spawn().unwrap();
    (check, listener.accept().unwrap().0, listener)
}

fn assert_closes(mut line: TcpStream) {
    line.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    let end = line.read(&mut [0]).map_err(|error| error.kind());
    assert!(matches!(end, Ok(0) | Err(std::io::ErrorKind::ConnectionReset)), "{end:?}");
}

#[test]
fn a_timeout_ends_the_program_with_its_children() {
    let (mut check, line, _listener) = check_with_grandchild(hullscope(&source(""), ""), "2");
    assert_closes(line);
    assert_eq!(check.wait().unwrap().code(), Some(1));
}

#[cfg(unix)]
mod signals {
    use super::*;
    use rustix::process::{Pid, Signal, kill_process_group};
    use std::os::unix::process::{CommandExt, ExitStatusExt};

    /// Sends `signals` to a check as a terminal would, and returns the one that ended it.
    fn ending_signal(mut hullscope: Command, signals: &[Signal]) -> Option<i32> {
        hullscope.process_group(0);
        let (mut check, line, _listener) = check_with_grandchild(hullscope, "600");
        for &signal in signals {
            kill_process_group(Pid::from_child(&check), signal).unwrap();
        }
        assert_closes(line);
        check.wait().unwrap().signal()
    }

    #[test]
    fn however_the_check_is_ended_the_program_ends_with_its_children() {
        for signal in [Signal::INT, Signal::TERM, Signal::KILL] {
            // A test that runs in the background starts with SIGINT ignored, and would pass that on.
            let reset = "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL); \
                         os.execv(sys.argv[1], sys.argv[1:])";
            let mut hullscope = Command::new(&*PYTHON);
            hullscope.args(["-Sc", reset, env!("CARGO_BIN_EXE_hullscope")]);
            assert_eq!(ending_signal(hullscope, &[signal]), Some(signal.as_raw()));
        }
    }

    #[test]
    fn under_nohup_a_hangup_is_ignored() {
        let mut nohup = Command::new("nohup");
        nohup.arg(env!("CARGO_BIN_EXE_hullscope"));
        let ending = ending_signal(nohup, &[Signal::HUP, Signal::TERM]);
        assert_eq!(ending, Some(Signal::TERM.as_raw()));
    }
}
