//! The command line's contract, checked on the built program.

#![cfg(test)]

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, thread};

/// A square, with a repeated corner, a point on an edge and a point inside.
const SQUARE: &str = "4 4\n0 4\n2 0\n0 0\n1 3\n4 0\n4 4\n";
const NOTCHED_SQUARE: &str = "4 4\n2 3\n0 4\n0 0\n4 0\n";
const SQUARE_HULL: &str = "0 0\n4 0\n4 4\n0 4\n";

/// How a run ended.
#[derive(Debug)]
struct Outcome {
    status: Option<i32>,
    out: String,
    err: String,
}

/// The program, with no display, reading and writing pipes. `words` are split at spaces.
fn hullscope(words: &str, folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hullscope"));
    command.args(words.split_whitespace()).current_dir(folder);
    command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn examples() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("assets/examples")
}

fn run_in(folder: &Path, words: &str, input: &str) -> Outcome {
    let mut child = hullscope(words, folder).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        // A command that is refused never reads its input.
        scope.spawn(move || _ = stdin.write_all(input.as_bytes()));
        child.wait_with_output().unwrap()
    });
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code(), out, err }
}

fn run(words: &str, input: &str) -> Outcome {
    run_in(&examples(), words, input)
}

impl Outcome {
    /// The output of a run that succeeded with nothing to remark on.
    #[track_caller]
    fn quiet(self) -> String {
        assert_eq!((self.status, self.err.as_str()), (Some(0), ""));
        self.out
    }

    #[track_caller]
    fn json(self) -> Value {
        serde_json::from_str(&self.quiet()).unwrap()
    }

    #[track_caller]
    fn assert_ends(&self, status: i32, out: &str, remarks: &[&str]) {
        assert_eq!((self.status, self.out.as_str()), (Some(status), out), "{}", self.err);
        for remark in remarks {
            assert!(self.err.contains(remark), "no {remark:?} in {:?}", self.err);
        }
    }
}

/// Each algorithm's ID, and whether it takes a polygon.
fn listed() -> Vec<(String, bool)> {
    let entry = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [id, takes @ ("points" | "polygon"), _, ..] => (id.to_owned(), takes == "polygon"),
        _ => panic!("{line}"),
    };
    run("list", "").quiet().lines().map(entry).collect()
}

fn ids_that_take(polygon: bool) -> String {
    let mut ids: Vec<_> = listed().into_iter().filter(|entry| entry.1 == polygon).collect();
    ids.sort();
    ids.into_iter().map(|entry| entry.0).collect::<Vec<_>>().join(" ")
}

#[test]
fn list_names_every_algorithm_and_what_it_takes() {
    assert_eq!(ids_that_take(true), "mccallum-avis melkman ordered-hull-polygon sklansky");
    assert_eq!(
        ids_that_take(false),
        "bhattacharya-sen brute-force chan divide-and-conquer e-quad eddy graham incremental \
         jarvis kirkpatrick-seidel monotone-chain ordered-hull rampart"
    );
}

#[test]
fn every_algorithm_prints_the_same_strict_hull() {
    assert_eq!(run("hull -", SQUARE).quiet(), SQUARE_HULL);
    for (id, takes_polygon) in listed().into_iter().chain([("quickhull".to_owned(), false)]) {
        let input = if takes_polygon { NOTCHED_SQUARE } else { SQUARE };
        assert_eq!(run(&format!("hull - -a {id}"), input).quiet(), SQUARE_HULL, "{id}");
    }
}

#[test]
fn text_has_the_shortest_digits_that_read_back() {
    let hull = run("hull -", "0.10 -0\n0.30000000000000004 2.50\n").quiet();
    assert_eq!(hull, "0.1 0\n0.30000000000000004 2.5\n");
    assert_eq!(run("hull -", "3 3\n3 3\n").quiet(), "3 3\n");
}

#[test]
fn json_has_the_hull_and_the_counts() {
    let plain = run("hull - --format json", SQUARE).json();
    assert_eq!(plain["hull"], json!([[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]]));
    assert!(plain["counts"]["orientation_tests"].is_u64());
    assert_eq!(run("hull eddy.txt -a eddy --format json", "").json()["counts"]["split_points"], 32);
    let counts = &run("hull - -a rampart --grid 3x3 --format json", SQUARE).json()["counts"];
    assert_eq!([&counts["cell_queries"], &counts["candidates"]], [4, 7]);
}

#[test]
fn wkt_and_geojson_close_the_ring() {
    assert_eq!(run("hull - --format wkt", SQUARE).quiet(), "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))\n");
    let geometry = run("hull - --format geojson", SQUARE).json();
    let rings: Vec<Vec<[f64; 2]>> =
        serde_json::from_value(geometry["coordinates"].clone()).unwrap();
    assert_eq!(geometry["type"], "Polygon");
    assert_eq!(rings, [[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [0.0, 0.0]]]);
}

#[test]
fn time_goes_to_standard_error() {
    for words in ["hull - --time", "hull - --time -a graham"] {
        let timed = run(words, SQUARE);
        timed.assert_ends(0, SQUARE_HULL, &[]);
        let ["read", read, "ms,", "hull", hull, "ms"] =
            timed.err.split_whitespace().collect::<Vec<_>>()[..]
        else {
            panic!("{}", timed.err)
        };
        assert!([read, hull].iter().all(|time| time.parse::<f64>().is_ok()));
    }
}

#[test]
fn columns_are_picked_by_name_or_by_number() {
    let table = "name,a,b,c\np,9,0,0\nq,9,2,0\nr,9,0,1\n";
    for columns in ["b,c", "3,4"] {
        run(&format!("hull - --columns {columns}"), table).assert_ends(0, "0 0\n2 0\n0 1\n", &[]);
    }
}

#[test]
fn a_readers_remedy_is_worded_as_a_flag() {
    let cases = "1\n5 5\n3\n0 0\n2 0\n0 1\n0\n";
    run("hull -", cases).assert_ends(0, "5 5\n", &["2 sets", "; for another, use --set N."]);
    assert_eq!(run("hull - --set 2", cases).quiet(), "0 0\n2 0\n0 1\n");
    run("hull - --set 3", cases).assert_ends(1, "", &["there is no set 3"]);
    let guess = "y is column 2; for others, pick the columns (--columns X,Y).\n";
    run("hull -", "5 5 1\n").assert_ends(0, "5 5\n", &[guess]);
    for command in ["hull", "trace -a eddy", "render -a eddy -o never.svg"] {
        let lesson = run(&format!("{command} ../lessons/eddy.toml"), "");
        lesson.assert_ends(
            1,
            "",
            &["this is a lesson, not a file of points; open it in the window"],
        );
    }
}

#[test]
fn a_trace_is_a_numbered_event_to_a_line() {
    for (id, _) in listed() {
        let trace = run(&format!("trace {id}.txt -a {id}"), "");
        assert_eq!(trace.status, Some(0), "{id}");
        let events: Vec<Value> =
            trace.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        for (step, event) in (1..).zip(&events) {
            assert_eq!(event["step"], step, "{id}");
            assert!(["phase", "step", "test"].iter().any(|level| event["level"] == *level));
            assert!(event["kind"].is_string() && event["line"].as_u64() >= Some(1), "{event}");
            assert!(event["text"].as_str().is_some_and(|text| !text.is_empty()), "{event}");
        }
        assert_eq!(events.last().unwrap()["kind"], "done", "{id}");
    }
}

#[test]
fn generated_points_depend_only_on_the_seed() {
    let kinds =
        "square disc annulus circle gaussian exponential clusters lattice line star spiral polygon";
    for kind in kinds.split(' ') {
        let points = run(&format!("generate {kind} -n 30"), "").quiet();
        assert_eq!(points.lines().count(), 30, "{kind}");
        assert_eq!(points, run(&format!("generate {kind} -n 30 --seed 1"), "").quiet(), "{kind}");
    }
    let [one, two] = [1, 2].map(|seed| run(&format!("generate star -n 30 --seed {seed}"), "").out);
    assert_ne!(one, two);
    assert_eq!(run("hull - -a melkman", &two).quiet(), run("hull -", &two).quiet());
}

#[test]
fn converting_through_every_format_keeps_the_points() {
    let folder = tempfile::tempdir().unwrap();
    let points = run("generate gaussian -n 20", "").quiet();
    let files = ["-", "a.csv", "a.wkt", "a.geojson", "a.sqlite", "a.hullscope", "a.txt"];
    for pair in files.windows(2) {
        run_in(folder.path(), &format!("convert {} {}", pair[0], pair[1]), &points).assert_ends(
            0,
            "",
            &[],
        );
    }
    assert_eq!(fs::read_to_string(folder.path().join("a.txt")).unwrap(), points);
    let searched = run_in(folder.path(), "hull a.sqlite -a rampart --table points", "");
    searched.assert_ends(0, &run("hull -", &points).quiet(), &[]);
}

#[test]
fn a_search_says_how_many_rows_it_read_with_and_without_an_index() {
    let folder = tempfile::tempdir().unwrap();
    let run_here = |words| run_in(folder.path(), words, "");
    let points = run("generate gaussian -n 3000", "").quiet();
    run_in(folder.path(), "convert - a.sqlite", &points).quiet();
    let search = || run_here("hull a.sqlite -a rampart --format json");
    let trusted = search().json();
    assert_eq!(trusted["counts"]["rows"], 3000);
    assert!(trusted["counts"]["rows_read"].as_u64().unwrap() < 500);

    run_here("index a.sqlite --remove").assert_ends(0, "", &["Removed"]);
    let scanned = search();
    assert!(scanned.out.contains(r#""rows_read":3000"#) && scanned.err.contains("hullscope index"));
    run_here("index a.sqlite").assert_ends(0, "", &["Indexed 3,000 of the 3,000 rows"]);
    assert_eq!(search().json(), trusted);
    run_here("index none.sqlite").assert_ends(1, "", &["no such file"]);
}

#[test]
fn render_writes_the_format_that_the_name_ends_with() {
    let folder = tempfile::tempdir().unwrap();
    let formats = [
        ("a.svg --step 1", "</svg>"),
        ("a.png --step last --size 160x90", "PNG\r\n"),
        ("a.tex --step 1", r"\begin{tikzpicture}"),
        ("b.tex --beamer", "{beamer}"),
        ("a.gif --size 160x90 --stride phase", "GIF89a"),
        ("a.html", "<!DOCTYPE html>"),
    ];
    for (output, signature) in formats {
        let words = format!("render - -a jarvis -o {output}");
        assert_eq!(run_in(folder.path(), &words, SQUARE).quiet(), "");
        let written = fs::read(folder.path().join(output.split(' ').next().unwrap())).unwrap();
        assert!(String::from_utf8_lossy(&written).contains(signature), "{output}");
    }
    assert!(fs::read_to_string(folder.path().join("a.svg")).unwrap().contains("Step 1 of"));
}

#[test]
fn a_race_and_a_chart_are_drawn() {
    let folder = tempfile::tempdir().unwrap();
    for (command, word) in [
        ("render - -a jarvis --against graham --work 3 --axes -o a.svg", ">Graham scan<"),
        ("experiment growth -n 32 --type-scale 1.5 --title Mine -o a.svg", ">Mine<"),
    ] {
        run_in(folder.path(), command, SQUARE);
        assert!(std::fs::read_to_string(folder.path().join("a.svg")).unwrap().contains(word));
    }
}

#[test]
fn a_refused_render_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let render = |rest| run_in(folder.path(), &format!("render - -a jarvis {rest}"), SQUARE);
    render("--step 9999 -o a.svg").assert_ends(1, "", &["no step 9999"]);
    render("-o missing/a.svg").assert_ends(1, "", &["a.svg"]);
    render("-o a.bmp").assert_ends(2, "", &[".svg"]);
    render("--beamer -o a.png").assert_ends(2, "", &[".tex"]);
    render("--type-scale nan -o a.png").assert_ends(2, "", &["0.5 to 2.5"]);
    render("--against eddy -o a.gif").assert_ends(2, "", &[".svg, .png or .tex"]);
    render("--against eddy --step 3 -o a.png").assert_ends(2, "", &["--step"]);
    render("--against eddy,chan,graham,eddy -o a.png").assert_ends(2, "", &["three"]);
    render("--work 5 -o a.png").assert_ends(2, "", &["--against"]);
    run_in(folder.path(), "experiment growth -o a.html", "").assert_ends(2, "", &[".svg"]);
    run_in(folder.path(), "experiment growth --theme dark", "").assert_ends(2, "", &["--output"]);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn an_experiment_prints_the_same_table_as_text_and_as_csv() {
    let words = "experiment growth -n 256 -a jarvis,graham";
    let (text, csv) = (run(words, "").quiet(), run(&format!("{words} --format csv"), ""));
    assert_eq!(csv.status, Some(0));
    assert!(csv.out.lines().count() > 2 && csv.out.contains("jarvis"), "{}", csv.out);
    let columns = csv.out.lines().next().unwrap().split(',').count();
    for (row, line) in csv.out.lines().zip(text.lines()) {
        let cells: Vec<&str> = row.split(',').collect();
        assert_eq!(cells.len(), columns, "{row}");
        assert!(cells[..3].iter().all(|cell| line.contains(cell)), "{row} and {line}");
    }
}

#[test]
fn completions_know_the_subcommands() {
    for shell in ["bash", "zsh", "fish"] {
        let script = run(&format!("completions {shell}"), "").quiet();
        assert!(script.contains("render") && script.contains("as-published"), "{shell}");
    }
}

#[test]
fn bad_input_exits_with_1_and_says_where() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("bad.txt"), "0 0\n1 1\n2 oops\n3 0\n").unwrap();
    run_in(folder.path(), "hull bad.txt", "").assert_ends(1, "", &["bad.txt", "line 3", "oops"]);
    run_in(folder.path(), "hull absent.txt", "").assert_ends(1, "", &["absent.txt"]);
    for number in ["NaN", "1e200", "1e-200"] {
        run("hull -", &format!("0 0\n1 {number}\n")).assert_ends(1, "", &["line 2", number]);
    }
    let bow_tie = "0 0\n2 2\n2 0\n0 2\n";
    run("hull - -a melkman", bow_tie).assert_ends(1, "", &["standard input", "p1", "p3"]);
}

#[test]
fn bad_usage_exits_with_2() {
    for (words, advice) in [
        ("hull", "FILE"),
        ("hull - -a edy", "eddy"),
        ("hull - --format xml", "geojson"),
        ("hull - -a rampart --grid 0x3", "--grid"),
        ("hull - -a graham --as-published", "e-quad"),
        ("hull - -a chan --arithmetic float", "jarvis"),
        ("trace -", "-a ID"),
        ("generate blob -n 3", "disc"),
        ("convert - out.xyz", ".csv"),
        ("experiment nothing", "growth"),
    ] {
        run(words, SQUARE).assert_ends(2, "", &[advice]);
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.txt"), run("generate circle -n 8000", "").quiet()).unwrap();
    // Each prints far more than a pipe holds.
    for words in ["generate disc -n 8000", "hull a.txt", "trace a.txt -a jarvis", "convert a.txt -"]
    {
        let mut child = hullscope(words, folder.path()).spawn().unwrap();
        let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
        assert!(first.is_some(), "{words}");
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{words}");
    }
}

#[test]
fn a_wrong_result_is_printed_as_computed_with_a_warning() {
    let cases = [
        ("sklansky", "", "0 2,2 0,4 4,2 1,1 2,3 3", "0 2,2 0,4 4,1 2,3 3", "keeps p5 and p6"),
        ("eddy", "--as-published", "0 0,4 0,2 1,1 1,3 1", "0 0,4 0,3 1,2 1,1 1", "our reading"),
        (
            "rampart --grid 4x4",
            "--as-published",
            "0 0,4 0,7 7,2 3,1 2",
            "0 0,4 0,7 7,1 2",
            "loses p4",
        ),
        (
            "jarvis",
            "--arithmetic float",
            "7.7 0.4,3.5 1.8,6.2 0.9,6.4 4.7",
            "3.5 1.8,6.2 0.9,6.4 4.7",
            "loses p1",
        ),
    ];
    for (algorithm, mode, input, wrong, remark) in cases {
        let [input, wrong] = [input, wrong].map(|points| points.replace(',', "\n") + "\n");
        let outcome = run(&format!("hull - -a {algorithm} {mode}"), &input);
        outcome.assert_ends(0, &wrong, &["warning", "not the convex hull", remark]);
        if !mode.is_empty() {
            let ordinary = run(&format!("hull - -a {algorithm}"), &input).quiet();
            assert_eq!(ordinary, run("hull -", &input).quiet());
        }
    }
}

#[test]
fn explain_numbers_the_lines_as_trace_does() {
    for id in hullscope::algorithm_ids() {
        let text = run(&format!("explain {id}"), "").out;
        let numbered = text.lines().filter_map(|line| line.split(' ').next()?.parse().ok());
        let numbers: Vec<u64> = numbered.collect();
        assert!(numbers.iter().copied().eq(1..=numbers.len() as u64), "{id}");
        let trace = run(&format!("trace {id}.txt -a {id}"), "").out;
        let line = |event| serde_json::from_str::<Value>(event).unwrap()["line"].as_u64().unwrap();
        assert!(trace.lines().all(|event| numbers.contains(&line(event))), "{id}");
        assert!(text.contains("THE INVARIANT") && !text.contains("Our repair:"), "{id}");
    }
    assert!(run("explain eddy --as-published", "").out.contains("Our repair:"));
    assert!(run("explain rampart --then jarvis", "").out.contains("LISTING: Jarvis"));
    assert_eq!(run("explain graham --as-published", "").status, Some(2));
    assert_eq!(run("explain grahm", "").status, Some(2));
}

const LABELLED: &str = r#"{
    "format": "hullscope", "version": 1, "kind": "points", "algorithm": "graham",
    "labels": ["New \"York\", NY", "=1+1", null, "DEN", "p3"],
    "points": [[4, 4], [0, 4], [0, 0], [1, 3], [4, 0]]
}"#;

#[test]
fn labels_are_printed_only_when_asked_for() {
    assert_eq!(run("hull -", LABELLED).quiet(), SQUARE_HULL);
    for algorithm in ["", "-a graham"] {
        let hull = run(&format!("hull - --labels {algorithm}"), LABELLED).quiet();
        assert_eq!(hull, "0 0\n4 0 p3\n4 4 New \"York\", NY\n0 4 =1+1\n");
    }
    let labels = json!(["", "p3", "New \"York\", NY", "=1+1"]);
    assert_eq!(run("hull - --labels --format json", LABELLED).json()["labels"], labels);
    let feature = run("hull - --labels --format geojson", LABELLED).json();
    assert_eq!(
        (&feature["properties"]["labels"], &feature["geometry"]["type"]),
        (&labels, &json!("Polygon"))
    );
    run("hull - --labels --format wkt", LABELLED).assert_ends(2, "", &["--labels"]);
    assert!(!run("trace - -a graham", LABELLED).quiet().contains("DEN"));
    let trace = run("trace - -a graham --labels", LABELLED).quiet();
    assert!(trace.contains("DEN") && trace.contains("p3 (p5)") && !trace.contains("p4"));
}

#[test]
fn a_document_keeps_labels_and_other_files_do_when_asked() {
    let folder = tempfile::tempdir().unwrap();
    let written = |words: &str, name: &str| {
        run_in(folder.path(), &format!("{words} {name}"), LABELLED).quiet();
        fs::read_to_string(folder.path().join(name)).unwrap()
    };
    let document: Value = serde_json::from_str(&written("convert -", "a.hullscope")).unwrap();
    assert_eq!((&document["version"], &document["labels"][3]), (&json!(1), &json!("DEN")));
    assert_eq!(written("convert a.hullscope", "a.csv"), "x,y\n4,4\n0,4\n0,0\n1,3\n4,0\n");
    assert_eq!(
        written("convert --labels a.hullscope", "b.csv"),
        "x,y,label\n4,4,\"New \"\"York\"\", NY\"\n0,4,\"'=1+1\"\n0,0,\"\"\n1,3,\"DEN\"\n4,0,\"p3\"\n"
    );
    let features: Value =
        serde_json::from_str(&written("convert --labels a.hullscope", "b.geojson")).unwrap();
    assert_eq!(features["features"][0]["properties"]["name"], "New \"York\", NY");
    assert!(written("render a.hullscope -o", "a.svg").contains(">DEN<"));
    assert!(!written("render a.hullscope --no-labels -o", "b.svg").contains(">DEN<"));
}

#[test]
fn lesson_check_passes_ours_and_released_ones_and_names_a_faulty_page() {
    for folder in
        ["assets/lessons", "tests/files/released/lessons", "tests/files/released-2/lessons"]
    {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
        let files = fs::read_dir(&folder).unwrap().map(|file| file.unwrap().file_name());
        let names: Vec<_> = files.map(|name| name.into_string().unwrap()).collect();
        let checked = run_in(&folder, &format!("lesson check {}", names.join(" ")), "");
        assert_eq!(
            (checked.status, checked.out.lines().count()),
            (Some(0), names.len()),
            "{checked:?}"
        );
    }
    let folder = tempfile::tempdir().unwrap();
    let page = "[[page]]\ntext = 'x'\nalgorithm = 'jarvis'\npoints = [[0, 0], [1, 0], [0, 1]]\n";
    let task = "task = { ask = 'a', done = 'b', vertices = 3 }";
    fs::write(
        folder.path().join("a.toml"),
        format!("version = 1\ntitle = 't'\n{page}{page}{task}"),
    )
    .unwrap();
    let checked = run_in(folder.path(), "lesson check a.toml", "");
    assert!(
        checked.status == Some(1) && checked.err.contains("a.toml: page 2: the task is solved")
    );
}

#[test]
fn a_worksheet_is_seeded_and_has_the_hull_that_the_hull_command_prints() {
    let folder = tempfile::tempdir().unwrap();
    let variants = |options: &str| {
        run_in(folder.path(), &format!("worksheet -a sklansky -o a.json {options}"), "").quiet();
        let json: Value =
            serde_json::from_slice(&fs::read(folder.path().join("a.json")).unwrap()).unwrap();
        json["variants"].as_array().unwrap().clone()
    };
    let three = variants("--variants 3 --seed 5");
    assert!(three.len() == 3 && variants("--seed 5") == three[..1] && variants("") != three[..1]);
    let lines = |points: &Value| -> String {
        points.as_array().unwrap().iter().map(|p| format!("{} {}\n", p[0], p[1])).collect()
    };
    for variant in three.iter().chain(&variants("--ties")) {
        assert_eq!(run("hull -", &lines(&variant["points"])).quiet(), lines(&variant["hull"]));
    }
    run("worksheet -a eddy -o a.pdf", "").assert_ends(2, "", &["a.pdf", ".tex, .html or .json"]);
    run("worksheet -a eddy --variants 0 -o a.tex", "").assert_ends(2, "", &["--variants"]);
    run("worksheet -a eddy -o no/a.tex", "").assert_ends(1, "", &["cannot write no/a.tex"]);
}

#[test]
fn a_misplaced_word_is_named() {
    for (words, said) in [
        ("hul points.txt", "hul is not a subcommand"),
        ("-a graham hull points.txt", "-a is not a subcommand"),
        ("check python3 hull.py --collinear sideways", "'sideways' for '--collinear"),
        ("index points.sqlite --set 2", "no sets"),
    ] {
        let outcome = run_in(&examples(), words, "");
        assert!(outcome.status == Some(2) && outcome.err.contains(said), "{outcome:?}");
    }
}
