//! Reading what a program printed. An output can often be read in several ways, and the program
//! gets the benefit of the doubt.

use super::Answer;
use super::excerpt::quoted;
use crate::algorithms::your_program::numbers_in;
use crate::geometry::Point;
use crate::scene::text::counted;

/// A line that has numbers.
struct OutputLine<'a> {
    text: &'a str,
    numbers: Vec<f64>,
    has_words: bool,
}

/// Every ring that `output` can stand for, with any closing point, or why there is none.
pub fn rings(output: &str, answer: Answer, input: &[Point]) -> Result<Vec<Vec<Point>>, String> {
    let texts = output.split(['\n', '\r']).filter(|text| !text.trim().is_empty());
    let lines = texts.clone().map(|text| {
        let (numbers, has_words) = numbers_in(text);
        OutputLine { text, numbers, has_words }
    });
    let lines = Vec::from_iter(lines.filter(|line| !line.numbers.is_empty()));
    if lines.is_empty() {
        return match texts.clone().find(|text| numbers_in(text).1) {
            Some(text) => Err(format!("{} has no numbers", quoted(text))),
            None => Ok(vec![Vec::new()]),
        };
    }
    // Words may be part of a point, as in `Point(x=1, y=2)`, or make a line a mere remark.
    let bare = Vec::from_iter(lines.iter().filter(|line| !line.has_words));
    let choices = [Vec::from_iter(&lines), bare].into_iter().filter(|lines| !lines.is_empty());
    let readings = Vec::from_iter(choices.flat_map(|lines| match answer.first_number() {
        None => vec![by_coordinates(&lines)],
        Some(first) => by_numbers(&lines, first, input),
    }));
    let rings = Vec::from_iter(readings.iter().flatten().cloned());
    match readings.into_iter().find_map(Result::err) {
        Some(why) if rings.is_empty() => Err(why),
        _ => Ok(rings),
    }
}

fn by_coordinates(lines: &[&OutputLine]) -> Result<Vec<Point>, String> {
    let (mut ring, mut count) = (Vec::new(), None);
    for (place, line) in lines.iter().enumerate() {
        let is_at_an_end = place == 0 || place + 1 == lines.len();
        let pairs = match &line.numbers[..] {
            all if all.len() % 2 == 0 => all,
            [first, rest @ ..]
                if count.is_none() && is_at_an_end && (rest.is_empty() || lines.len() == 1) =>
            {
                count = Some(*first);
                rest
            }
            _ => return Err(format!("{} is not an x and a y", quoted(line.text))),
        };
        for xy in pairs.chunks_exact(2) {
            ring.push(Point::new(xy[0], xy[1]).map_err(|error| error.to_string())?);
        }
    }
    match count {
        Some(count) if !is_count_of(count, &ring) => {
            Err(format!("it gives the count {count}, but has {}", counted(ring.len(), "point")))
        }
        _ => Ok(ring),
    }
}

/// The first number may be a count, or a point.
fn by_numbers(
    lines: &[&OutputLine],
    first: usize,
    input: &[Point],
) -> Vec<Result<Vec<Point>, String>> {
    let numbers = Vec::from_iter(lines.iter().flat_map(|line| &line.numbers).copied());
    let point = |&number: &f64| {
        let place = Some(number - first as f64).filter(|k| k.fract() == 0.0 && *k >= 0.0);
        place.and_then(|place| input.get(place as usize).copied()).ok_or_else(|| {
            format!("{number} is not a point number from {first} to {}", first + input.len() - 1)
        })
    };
    let ring = |numbers: &[f64]| numbers.iter().map(point).collect::<Result<Vec<_>, _>>();
    let counted = ring(&numbers[1..]).ok().filter(|rest| is_count_of(numbers[0], rest));
    counted.map(Ok).into_iter().chain([ring(&numbers)]).collect()
}

/// A count may or may not take in a closing point.
fn is_count_of(count: f64, ring: &[Point]) -> bool {
    let is_closed = ring.len() > 1 && ring.first() == ring.last();
    count == ring.len() as f64 || (is_closed && count + 1.0 == ring.len() as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::testing::points;

    #[test]
    fn what_cannot_be_read_is_named() {
        let why = |output, answer| rings(output, answer, &points("0 0, 2 1, 1 2")).unwrap_err();
        for (output, expected) in [
            ("no hull\n", "“no hull” has no numbers"),
            ("0 0\n2 1 7\n1 2\n", "“2 1 7” is not an x and a y"),
            ("4\n0 0\n2 1\n1 2\n", "it gives the count 4, but has 3 points"),
            ("1e300 0\n", "is not a usable coordinate"),
        ] {
            assert!(why(output, Answer::Coordinates).contains(expected), "{output}");
        }
        assert_eq!(why("0 1 2", Answer::NumbersFromOne), "0 is not a point number from 1 to 3");
    }
}
