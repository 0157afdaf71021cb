//! A test opened up, to show its cross product with the real numbers.

use crate::geometry::{Id, Point, Shortest, Turn, exact_cross, naive_cross};
use crate::scene::text::with_minus;
use crate::scene::{Sentence, sentence};

/// The working of (b - a) × (d - c), a line at a time.
pub fn worked_test(points: &[Point], ids: [Id; 4]) -> Vec<Sentence> {
    let [a, b, c, d] = ids.map(|id| points[id.index()]);
    let (float, exact) = (naive_cross(a, b, c, d), exact_cross(a, b, c, d));
    // The last digits are binary rounding's, and matter only when the two products nearly cancel.
    let is_close_call = exact.abs() < ((b.x - a.x) * (d.y - c.y)).abs() * 1e-6;
    let in_full = |value: f64| with_minus(Shortest(value + 0.0));
    let number = |value: f64| {
        in_full(if is_close_call { value } else { format!("{value:.9e}").parse().unwrap_or(value) })
    };
    let factor =
        |value: f64| if value < 0.0 { format!("({})", number(value)) } else { number(value) };
    let pair = |x: f64, y: f64| sentence!("({}, {})", number(x), number(y));
    let difference = |to: Id, from: Id| {
        let (p, q) = (points[to.index()], points[from.index()]);
        sentence!(
            "{to} − {from} = {} − {} = {}",
            with_minus(p),
            with_minus(q),
            pair(p.x - q.x, p.y - q.y)
        )
    };
    let [ux, uy, vx, vy] = [b.x - a.x, b.y - a.y, d.x - c.x, d.y - c.y].map(factor);
    let mut lines = vec![
        difference(ids[1], ids[0]),
        difference(ids[3], ids[2]),
        sentence!("cross product = {ux} × {vy} − {uy} × {vx} = {}", number(float)),
    ];
    if Turn::of(float) != Turn::of(exact) {
        lines.push(sentence!(
            "That is what rounding gives. Without it, the value is {}.",
            number(exact)
        ));
    }
    let meanings =
        ["Negative: a turn to the right.", "Zero: no turn.", "Positive: a turn to the left."];
    lines.push(meanings[Turn::of(exact) as usize].into());
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_shows_only_where_it_matters() {
        let worked =
            |text| worked_test(&crate::algorithms::testing::points(text), [0, 1, 0, 2].map(Id));
        assert_eq!(
            worked("1.16 9.4, 4.98 16.76, 2 0")[0],
            "p2 − p1 = (4.98, 16.76) − (1.16, 9.4) = (3.82, 7.36)"
        );
        assert!(
            worked("0.1 0.1, 0.4 0.4, 0.7 0.7")[0]
                .ends_with("(0.30000000000000004, 0.30000000000000004)")
        );
    }

    #[test]
    fn shows_the_real_numbers() {
        let points = crate::algorithms::testing::points("1 1, 4 2, 0 5");
        let lines = worked_test(&points, [0, 1, 0, 2].map(Id));
        assert_eq!(lines[1], "p3 − p1 = (0, 5) − (1, 1) = (−1, 4)");
        assert_eq!(
            lines[2..],
            ["cross product = 3 × 4 − 1 × (−1) = 13", "Positive: a turn to the left."]
        );
    }
}
