use super::*;
use crate::formats::Remedy;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

fn read_set(text: &str, set: usize) -> Result<Loaded, ReadError> {
    let options = ReadOptions { set: Some(set), ..ReadOptions::default() };
    read_stream("sets", text.as_bytes(), &options, &Progress::default())
}

#[test]
fn every_set_of_contest_input_can_be_read_however_it_is_laid_out() {
    read_contest_input(40);
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn every_set_of_many_contest_inputs_can_be_read() {
    read_contest_input(300);
}

fn read_contest_input(files: usize) {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(5);
    for _ in 0..files {
        let sets: Vec<Vec<[f64; 2]>> = (0..random.random_range(1..4))
            .map(|_| {
                let size = if random.random_bool(0.05) { 250 } else { random.random_range(3..8) };
                (0..size)
                    .map(|_| [(); 2].map(|()| f64::from(random.random_range(-99..99))))
                    .collect()
            })
            .collect();
        let has_cases = random.random();
        let mut text = if has_cases { format!("{}\n", sets.len()) } else { String::new() };
        // What follows a count, an x, a y and a set.
        let [before, within, between, after] = [
            ["\n", " ", "\n", "\n"],
            ["\n", " ", " ", "\n"],
            ["\n", "\n", "\n", "\n"],
            ["\n", ",", "\n", "\n"],
            [" ", " ", " ", "\n"],
            [",", ",", ",", "\n"],
            [" ", " ", " ", " "],
        ][random.random_range(0..7)];
        for set in &sets {
            let pairs = Vec::from_iter(set.iter().map(|[x, y]| format!("{x}{within}{y}")));
            text += &format!("{}{before}{}{after}", set.len(), pairs.join(between));
        }
        text += if !has_cases && random.random() { "0\n" } else { "" };

        let first = assert_reads(&text, &sets[0]);
        let sizes = Vec::from_iter(first.sets.iter().map(|set| set.points));
        assert_eq!(
            sizes,
            Vec::from_iter(sets.iter().map(Vec::len).filter(|_| sets.len() > 1)),
            "{text}"
        );
        for (place, set) in sets.iter().enumerate() {
            assert_eq!(pairs(&read_set(&text, place + 1).unwrap()), *set, "{text}");
        }
        let beyond = read_set(&text, sets.len() + 1).unwrap_err().to_string();
        assert!(beyond.contains("there is no set"), "{beyond}");
    }
}

#[test]
fn the_first_set_is_taken_with_an_offer_of_the_others() {
    let second = [[5.0, 5.0], [6.0, 8.0], [0.0, 1.0]];
    for text in [
        "2\n3\n1 2 Y\n7 3 N\n4 9 Y\n-1\n3\n5 5 N\n6 8 Y\n0 1 Y",
        "3\n(1, 2) (7, 3) (4, 9)\n3\n(5, 5) (6, 8) (0, 1)\n0",
        "3 (1, 2) (7, 3) (4, 9)\n3 (5, 5) (6, 8) (0, 1)\n0",
        "2\n3: [[1, 2], [7, 3], [4, 9]]\n3: [[5, 5], [6, 8], [0, 1]]",
        "3\n1 2\n7 3\n4 9\n3\n5 5\n6 8\n0 1\n0 0",
        "2\n3 100\n1 2\n7 3\n4 9\n3 50\n5 5\n6 8\n0 1",
        r#"{"hull":[[5,5],[6,8],[0,1]],"points":[[1,2],[7,3],[4,9]]}"#,
    ] {
        let first = assert_reads(text, &[[1.0, 2.0], [7.0, 3.0], [4.0, 9.0]]);
        let wording = |remedy| if remedy == Remedy::Set { "choose" } else { "" };
        assert_eq!(
            first.notes.last().unwrap().worded(wording),
            "The file holds 2 sets. Took the first, of 3 points; for another, choose."
        );
        assert_eq!(pairs(&read_set(text, 2).unwrap()), second, "{text}");
    }
}

#[test]
fn sets_that_could_be_rows_or_pairs_are_read_as_sets_with_a_warning() {
    let [first, second] = ["3 0 0 10 0 0 10", "3 20 20 30 20 20 30"];
    for (text, other_reading) in [
        (format!("{first}\n{second}"), "name them x and y"),
        (format!("{first} {second}"), "write one point on each line"),
        (format!("{first}\n{second}\n{second}"), "after each count"),
    ] {
        assert_warned(&assert_reads(&text, &[[0.0, 0.0], [10.0, 0.0], [0.0, 10.0]]), other_reading);
        assert_eq!(pairs(&read_set(&text, 2).unwrap())[1], [30.0, 20.0]);
    }
    assert_eq!(paste(format!("x {first}\ny {second}")).unwrap().figure.points.len(), 7);
    assert_eq!(paste("3,0,0,10,0,0,10\n1,5,5\n2,1,1,2,2").unwrap().sets.len(), 3);
    assert_eq!(paste("3 0 0 10 0\n0 10 3\n20 20 30 20 20 30").unwrap().sets.len(), 2);
    assert_eq!(paste("1 (1, 2)\n2 (7, 3)\n3 (4, 9)").unwrap().figure.points.len(), 3);
    assert_refused("4\n1 2 7 3 4 9", "4 seems to be a count, but 6 numbers follow");
    assert_warned(&paste(format!("{first} 1 5 5")).unwrap(), "if they are sets");
    assert_refused(
        &format!("{first}\n{second}\n4 1 1 2 2 3 3"),
        "line 3: 4 seems to count this line's points, but 6 numbers follow",
    );
}

#[test]
fn a_count_that_is_wrong_or_uncertain_is_noted() {
    assert_noted(
        &paste("3\n2\n1 2\n3 4\n1\n5 6").unwrap(),
        "announces 3 sets, but the file holds 2",
    );
    assert_noted(
        &paste("1\n1 2\n3\n3 4").unwrap(),
        "Line 3 announces 3 points, but its set holds 1",
    );
    assert_refused("3\n1 2\n2\n3 4\n5 6\n7 8", "line 3: \"2\" is only one value");
    for (header, what) in
        [("3 25", "a count and a parameter"), ("2 3", "the dimension and the count")]
    {
        let loaded = paste(format!("# wall\n{header}\n1 2\n7 3\n4 9")).unwrap();
        assert_eq!(loaded.figure.points.len(), 4);
        assert_noted(&loaded, &format!("line 2 as a point; if it holds {what}"));
    }
}
