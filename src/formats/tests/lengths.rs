//! A layout that is read at 10 points is read at any length.

use super::*;

/// The first lines and the first bytes of a file are judged apart from the rest. This many points
/// of 17 digits are more than either.
const PAST_THE_SAMPLE: usize = 1800;

/// The same points in every layout that is not simply one point on each line.
fn layouts(xs: &[String], ys: &[String]) -> Vec<String> {
    let count = xs.len();
    let pairs = |form: &str| {
        Vec::from_iter(xs.iter().zip(ys).map(|(x, y)| form.replace("$x", x).replace("$y", y)))
    };
    let wrapped = |values: &[String], width: usize, gap: &str, end: &str| {
        Vec::from_iter(values.chunks(width).map(|line| line.join(gap))).join(end)
    };
    let blocks = |heading: &dyn Fn(usize) -> String, names: [&str; 2]| -> String {
        let block = |(k, (x, y)): (usize, (&[String], &[String]))| {
            let ([x_name, y_name], x, y) = (names, x.join("  "), y.join("  "));
            format!("{}\n{x_name} {x}\n{y_name} {y}\n\n", heading(5 * k + 1))
        };
        xs.chunks(5).zip(ys.chunks(5)).enumerate().map(block).collect()
    };
    let [x_list, y_list] = [xs, ys].map(|values| values.join(", "));
    let [x_row, y_row] = [xs, ys].map(|values| values.join(" "));
    let [x_lines, y_lines] = [xs, ys].map(|values| wrapped(values, 5, ", ", ",\n"));
    let [x_column, y_column] = [xs, ys].map(|values| values.join("\n"));
    let [x_printed, y_printed] = [xs, ys].map(|values| wrapped(values, 4, " ", "\n[5] "));
    let flat = pairs("$x $y").join(" ");
    vec![
        blocks(&|first| format!("  Columns {first} through {}\n", first + 4), ["", ""]),
        blocks(&|first| format!("   [,{first}] [,{}]", first + 1), ["[1,]", "[2,]"]),
        format!("x,{x_list}\ny,{y_list}"),
        format!("{x_row}\n{y_row}"),
        format!("x =\n{x_column}\ny =\n{y_column}"),
        format!("> x\n[1] {x_printed}\n> y\n[1] {y_printed}"),
        format!("X =\n{}", pairs("$x $y").join("\n")),
        format!("## x y\n{}", pairs("## $x $y").join("\n")),
        flat.clone(),
        format!("{count} {flat}"),
        format!("{count} {flat}\n{count} {flat}"),
        format!("{count}\n{}", pairs("$x\n$y").join("\n")),
        pairs("$x,$y").join(";"),
        format!("x <- c({x_list})\ny <- c({y_list})"),
        format!("x <- c({x_lines})\ny <- c({y_lines})"),
        format!("data.frame(x = c({x_lines}), y = c({y_lines}))"),
        format!("x = ({x_list})\ny = ({y_list})"),
        format!("x = np.array([{x_lines}])\ny = np.array([{y_lines}])"),
        format!("[{x_row}; {y_row}]"),
        format!("P = [{}];", pairs("$x $y").join("; ")),
        pairs("($x, $y)").join(", "),
        format!("({})", pairs("($x, $y)").join(",\n")),
        pairs(r"\left($x,$y\right)").join(","),
        format!(r"\left[{}\right]", pairs(r"\left($x,$y\right)").join(",")),
        format!("Arrays.asList({})", pairs("new Point(x: $x, y: $y)").join(",\n")),
        format!("{{{}}}", pairs("{$x, $y}").join(", ")),
        format!(r#"{{"x": [{x_list}], "y": [{y_list}]}}"#),
        format!("id,geom\n1,\"MULTIPOINT ({})\"", pairs("$x $y").join(", ")),
        format!("MULTIPOINT ({}),Oslo,5", pairs("$x $y").join(", ")),
    ]
}

fn assert_every_layout_reads(count: usize, digits: usize) {
    let value = |k: usize| format!("{:.digits$}", (k as f64 * 0.618_034).fract() * 90.0 - 40.01);
    let [xs, ys] = [1, 7].map(|step| Vec::from_iter((1..=count).map(|k| value(k * step))));
    let expected = xs.iter().zip(&ys).map(|(x, y)| [x.parse().unwrap(), y.parse().unwrap()]);
    let expected: Vec<[f64; 2]> = expected.collect();
    let faults = layouts(&xs, &ys).into_iter().filter_map(|text| match paste(&text) {
        Ok(loaded) if pairs(&loaded) == expected => None,
        read => Some(format!("{text:.40}: {:?}", read.map(|loaded| loaded.notes))),
    });
    assert_eq!(Vec::from_iter(faults), [""; 0], "{count} points");
}

#[test]
fn every_layout_is_read_past_the_sample() {
    assert_every_layout_reads(10, 2);
    assert_every_layout_reads(PAST_THE_SAMPLE, 17);
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn every_layout_is_read_at_100_000_points() {
    assert_every_layout_reads(100_000, 20);
}

#[test]
fn marked_output_is_read_to_its_end_unless_rows_follow_it() {
    let marked = "## 5 5\n".repeat(9000);
    assert_eq!(paste(&marked).unwrap().figure.points.len(), 9000);
    assert_reads(&(marked + "1 2\n7 3"), &[[1.0, 2.0], [7.0, 3.0]]);
}

#[test]
fn a_bracket_that_a_title_leaves_open_does_not_swallow_the_table() {
    let loaded = paste(format!("Sites (in metres\n{}", "1 2\n".repeat(50))).unwrap();
    assert_eq!(loaded.figure.points.len(), 50);
}
