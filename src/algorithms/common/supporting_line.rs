//! The picture of a line that slides until it has no point outside it.

use crate::geometry::{Id, Point};
use crate::scene::{Fill, Key, Motion, Pen, Phrase, Role, Shape};
use crate::trace::SceneBuilder;

/// The half-plane on the left of a line that runs clockwise.
pub const OUTSIDE: Phrase = Phrase::shape("outside", Role::Region);
pub const OUTSIDE_KEY: Key = Key::area(Role::Region, Fill::Faint, "outside");
pub const HALF_PLANE: Motion = Motion::of("outside").shown_first();

pub fn shade_outside(side: [Point; 2], s: &mut SceneBuilder) {
    s.add(Shape::Region { sides: vec![side], role: Role::Region, fill: Fill::Faint });
}

/// Shades what is outside `side`. It turns from where the step before had it.
pub fn show_outside(side: [Id; 2], s: &mut SceneBuilder) {
    s.moving(HALF_PLANE, |s| shade_outside(side.map(|id| s.at(id)), s));
}

/// A line with the direction of the two points `along`.
#[derive(Clone, Copy)]
pub struct Parallel {
    pub along: [Id; 2],
    pub through: Point,
}

impl Parallel {
    /// The line where it touches the point `touched`.
    pub fn touching(touched: Id, along: [Id; 2], s: &SceneBuilder) -> Self {
        Self { along, through: s.at(touched) }
    }

    /// The place so far `ahead` on the line, and so far to its `left`. Both are shares of the
    /// bounding box, since a long thin one is shown stretched.
    fn place(self, ahead: f64, left: f64, s: &SceneBuilder) -> Point {
        let ([a, b], bounds) = (self.along.map(|id| s.at(id)), s.bounds());
        let (sine, cosine) =
            ((b.y - a.y) * bounds.width()).atan2((b.x - a.x) * bounds.height()).sin_cos();
        Point::nearest(
            self.through.x + (ahead * cosine - left * sine) * bounds.width(),
            self.through.y + (ahead * sine + left * cosine) * bounds.height(),
        )
    }

    /// The same line well outside, where it starts to slide in.
    pub fn backed_off(self, s: &SceneBuilder) -> Self {
        Self { through: self.place(0.0, 0.25, s), ..self }
    }

    /// The ends of the part that is drawn bold.
    fn ends(self, s: &SceneBuilder) -> [Point; 2] {
        [-0.3, 0.3].map(|ahead| self.place(ahead, 0.0, s))
    }

    /// Draws the part that the eye should follow, since an endless line is faint.
    pub fn draw_middle(self, role: Role, s: &mut SceneBuilder) {
        s.add(Shape::Path { through: self.ends(s).to_vec(), closed: false, role, pen: Pen::Bold });
    }

    pub fn draw(self, role: Role, s: &mut SceneBuilder) {
        let [from, to] = self.ends(s);
        s.add(Shape::Line { from, to, only_beyond: false, role });
        self.draw_middle(role, s);
    }
}
