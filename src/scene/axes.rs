//! A grid with numbered axes, from which a class can read coordinates off an exported picture.

use super::spacing::{Spacing, axis_number, finest_step};
use super::{Ink, Look, Paint, Pen, Pos, Role, Tone, Viewport, text};
use crate::geometry::Point;

const NUMBER_TYPE: f32 = 12.0;
/// The least distance between lines, at scale 1.
const CLOSEST: f32 = 11.0;

/// The lines of one view, and the margins at its left and bottom that hold their numbers.
pub struct Axes {
    /// The upright lines, then the level ones.
    lines: [Vec<GridLine>; 2],
    size: [f32; 2],
    scale: f32,
    type_size: f32,
    /// The width of the left margin, and the height of the bottom one.
    pub margins: [f32; 2],
}

struct GridLine {
    /// In pixels, across the line.
    at: f32,
    is_zero: bool,
    number: Option<String>,
}

impl Axes {
    pub fn new(points: &[Point], view: &Viewport, look: Look) -> Self {
        let type_size = NUMBER_TYPE * look.lettering();
        let are_whole = points.iter().all(|p| p.x.fract() == 0.0 && p.y.fract() == 0.0);
        let lines = [0, 1].map(|axis| {
            // Between whole coordinates, lines at the halves would only be miscounted.
            let whole = if are_whole && view.extent()[axis] > 2.0 { 1.0 } else { 0.0 };
            let least = (f64::from(CLOSEST * look.scale) / view.scale[axis]).max(whole);
            let spacing = Spacing::at_least(least.max(finest_step(view.centre[axis])));
            lines(view, axis, spacing, type_size)
        });
        let numbers = lines[1].iter().filter_map(|line| line.number.as_ref());
        let widest = numbers.map(|number| text::width(number, type_size)).fold(0.0, f32::max);
        let margins = [widest + type_size, 1.6 * type_size];
        Self { lines, size: view.size, scale: look.scale, type_size, margins }
    }

    /// What goes under the geometry.
    pub fn grid(&self) -> Vec<Ink> {
        let [width, height] = self.size;
        let upright = self.lines[0].iter().map(|l| (l, [[l.at, 0.0], [l.at, height]]));
        let level = self.lines[1].iter().map(|l| (l, [[0.0, l.at], [width, l.at]]));
        let stroke = |(line, ends): (&GridLine, [[f32; 2]; 2])| {
            let strength = match line {
                GridLine { is_zero: true, .. } => 90,
                GridLine { number: Some(_), .. } => 36,
                GridLine { number: None, .. } => 18,
            };
            self.stroke(&ends, strength)
        };
        upright.chain(level).map(stroke).collect()
    }

    /// What goes over it: the margins, with their numbers.
    pub fn numbers(&self) -> Vec<Ink> {
        let ([width, height], [left, foot], size) = (self.size, self.margins, self.type_size);
        let (paper, bottom) = (Paint::solid(Tone::Paper), height - foot);
        let mut ink = vec![
            Ink::rectangle(Pos::default(), left, height, paper),
            Ink::rectangle(Pos::new(0.0, bottom), width, foot, paper),
            self.stroke(&[[left, 0.0], [left, bottom], [width, bottom]], 100),
        ];
        for (axis, lines) in self.lines.iter().enumerate() {
            for GridLine { at, number, .. } in lines {
                let Some(text) = number.clone() else { continue };
                let length = text::width(&text, size);
                let (at, fits) = match axis {
                    0 => (
                        Pos::new(at - length / 2.0, bottom + foot / 2.0),
                        (left.max(length / 2.0)..width - length / 2.0).contains(at),
                    ),
                    _ => (
                        Pos::new(left - length - 0.4 * size, *at),
                        (0.7 * size..bottom).contains(at),
                    ),
                };
                let paint = Paint::solid(Tone::Muted);
                ink.extend(fits.then_some(Ink::Text { at, text, size, paint }));
            }
        }
        ink
    }

    fn stroke(&self, corners: &[[f32; 2]], strength: u8) -> Ink {
        let through = corners.iter().map(|&[x, y]| Pos::new(x, y)).collect();
        let paint = Paint::sheer(Role::Guide, strength);
        Ink::Stroke { through, pen: Pen::Hair, scale: self.scale, paint }
    }
}

/// The lines in view that cross `axis`. As many have a number as there is room for.
fn lines(view: &Viewport, axis: usize, spacing: Spacing, type_size: f32) -> Vec<GridLine> {
    let (centre, side) = (view.centre[axis], view.size[axis]);
    let pitch = spacing.multiple(1) * view.scale[axis];
    let reach = (f64::from(side) / 2.0 / pitch).min(500.0) as i64 + 1;
    let [first, last] = [-reach, reach].map(|by| spacing.count_nearest(centre).saturating_add(by));
    let number = |count| axis_number(spacing.multiple(count));
    let widths = [first, first + 1, last - 1, last].map(|k| text::width(&number(k), type_size));
    let length = if axis == 0 { widths.into_iter().fold(0.0, f32::max) } else { type_size };
    let per_number = match f64::from(length + type_size) / pitch {
        ..=1.0 => 1,
        least => spacing.lines_per_number(least),
    };
    let line = |count: i64| {
        let offset = ((spacing.multiple(count) - centre) * view.scale[axis]) as f32;
        let at = side / 2.0 + if axis == 0 { offset } else { -offset };
        let number = (count % per_number == 0).then(|| number(count));
        (0.0..=side).contains(&at).then_some(GridLine { at, is_zero: count == 0, number })
    };
    (first..=last).filter_map(line).collect()
}

/// "(4, −7)". Digits that are too many to work with, and finer than a pixel, give way to "≈".
pub fn coordinates(point: Point, view: &Viewport) -> String {
    const MOST_CHARACTERS: usize = 7;
    let exact = [point.x, point.y];
    let shown = [0, 1].map(|axis| match axis_number(exact[axis]).chars().count() {
        ..=MOST_CHARACTERS => exact[axis],
        _ => Spacing::of_a_pixel(view.scale[axis]).nearest(exact[axis]),
    });
    let [x, y] = shown.map(axis_number);
    format!("{}({x}, {y})", if shown == exact { "" } else { "≈ " })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_number_stands_at_its_own_coordinate_and_clear_of_the_next() {
        for (centre, extent) in [(3.0, 12.0), (-0.2, 0.03), (1e15, 40.0), (0.0, 1e100)] {
            let view = Viewport::showing([centre; 2], [extent; 2], false, [900.0, 500.0]);
            let axes = Axes::new(&[Point::nearest(0.5, 0.5)], &view, Look::scaled(1.5));
            let (mut counts, mut reached) = ([0; 2], 0.0);
            for ink in axes.numbers() {
                let Ink::Text { at, text, size, .. } = ink else { continue };
                let value: f64 = text.replace('−', "-").parse().unwrap();
                let [x, y] = view.project(Point::nearest(value, value)).map(|at| at as f32);
                let (width, is_of_x) = (text::width(&text, size), at.y > 500.0 - axes.margins[1]);
                let error = if is_of_x { at.x + width / 2.0 - x } else { at.y - y };
                assert!(error.abs() < 0.01 && at.x >= 0.0 && at.x + width <= 900.0, "{text}");
                assert!(!is_of_x || std::mem::replace(&mut reached, at.x + width) < at.x);
                counts[usize::from(is_of_x)] += 1;
            }
            assert!(counts[0] >= 2 && counts[1] >= 2, "{centre}: {counts:?}");
        }
    }

    #[test]
    fn coordinates_are_exact_unless_they_say_otherwise() {
        let view = Viewport::showing([0.0; 2], [10.0; 2], false, [500.0; 2]);
        let of = |x, y| coordinates(Point::nearest(x, y), &view);
        assert_eq!(of(4.0, -7.125), "(4, −7.125)");
        assert_eq!(of(1.0 / 3.0, 2.0), "≈ (0.33, 2)");
        assert_eq!(of(123_456_789.0, 0.0), "(123456789, 0)");
    }
}
