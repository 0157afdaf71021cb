//! One page, laid out in pixels and ready for any format.

use super::wrap;
use crate::scene::{Ink, Paint, Pos, Scene, Slot, Tone, text};

/// The canvas and any panes, then the ink round them, then the words over that.
#[derive(Default)]
pub struct Sheet {
    /// `canvas` is to be clipped to this size, from the top left of the page.
    pub canvas_size: [f32; 2],
    pub canvas: Vec<Ink>,
    pub panes: Vec<Pane>,
    pub ink: Vec<Ink>,
    pub words: Vec<Words>,
    /// [`Sheet::write`] makes no type smaller than this.
    pub least_type: f32,
    /// Where the slots of the panels are.
    pub slots: Vec<(Slot, Rect)>,
    /// The slots that are left empty, because their cells are on their way.
    pub empty_slots: Vec<Slot>,
}

/// A further canvas. Its ink counts from the top left of `area`, and is to be clipped to it.
pub struct Pane {
    pub area: Rect,
    pub ink: Vec<Ink>,
}

/// A line of text that knows its alignment, so that it stays in place in any font.
#[derive(Clone, Debug, PartialEq)]
pub struct Words {
    /// Halfway up the line, at the place that `align` names.
    pub at: Pos,
    pub align: Align,
    pub text: String,
    pub size: f32,
    pub paint: Paint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

impl Words {
    /// A label of the canvas, held by its middle so that it stays on its backing.
    pub fn label(left: Pos, text: &str, size: f32, paint: Paint) -> Self {
        let at = left.moved(text::width(text, size) / 2.0, 0.0);
        Self { at, align: Align::Centre, text: text.to_owned(), size, paint }
    }

    pub fn width(&self) -> f32 {
        text::width(&self.text, self.size)
    }

    /// Puts the middle of the capitals at the height of `at`.
    pub fn baseline(&self) -> f32 {
        self.at.y + 0.36 * self.size
    }
}

/// An upright rectangle.
#[derive(Clone, Copy, Debug)]
pub struct Rect {
    pub left: f32,
    pub top: f32,
    pub width: f32,
    pub height: f32,
}

impl Rect {
    pub fn right(self) -> f32 {
        self.left + self.width
    }

    pub fn bottom(self) -> f32 {
        self.top + self.height
    }

    pub fn middle(self) -> Pos {
        Pos::new(self.left + self.width / 2.0, self.top + self.height / 2.0)
    }

    /// Without `margin` at the left and at the right.
    pub fn narrowed(self, margin: f32) -> Self {
        Self { left: self.left + margin, width: self.width - 2.0 * margin, ..self }
    }

    /// Cuts a row off the top.
    pub fn take_row(&mut self, height: f32) -> Self {
        let row = Self { height, ..*self };
        (self.top, self.height) = (self.top + height, self.height - height);
        row
    }

    /// Cuts a column off the left.
    pub fn take_column(&mut self, width: f32) -> Self {
        let column = Self { width, ..*self };
        (self.left, self.width) = (self.left + width, self.width - width);
        column
    }
}

impl Sheet {
    /// Every character that is written on it.
    pub fn characters(&self) -> impl Iterator<Item = char> {
        let panes = self.panes.iter().flat_map(|pane| &pane.ink);
        let labels = self.canvas.iter().chain(panes).filter_map(|ink| match ink {
            Ink::Text { text, .. } => Some(text),
            _ => None,
        });
        labels.chain(self.words.iter().map(|words| &words.text)).flat_map(|text| text.chars())
    }

    pub fn fill(&mut self, area: Rect, paint: Paint) {
        // Whole pixels keep the edges sharp.
        let corner = Pos::new(area.left.round(), area.top.round());
        let (width, height) = (area.right().round() - corner.x, area.bottom().round() - corner.y);
        self.ink.push(Ink::rectangle(corner, width.max(1.0), height.max(1.0), paint));
    }

    /// The sentence of `scene` as a paragraph, with each word in the colour of what it names.
    pub fn sentence(&mut self, mut area: Rect, scene: &Scene, size: f32) {
        let parts = scene.sentence.parts();
        let letters =
            parts.flat_map(|(words, subject)| words.chars().map(move |letter| (letter, subject)));
        let mut subjects = letters.filter(|(letter, _)| *letter != ' ').map(|(_, subject)| subject);
        for line in wrap::lines(scene.sentence.as_str(), size, area.width) {
            let mut at = Pos::new(area.left, area.take_row(size * wrap::LEADING).middle().y);
            let tone = |letter| {
                scene.tone_of(if letter == ' ' { None } else { subjects.next().flatten() })
            };
            let letters = Vec::from_iter(line.chars().zip(line.chars().map(tone)));
            for run in letters.chunk_by(|one, next| one.1 == next.1) {
                let (text, paint) =
                    (String::from_iter(run.iter().map(|each| each.0)), Paint::solid(run[0].1));
                let next = at.moved(text::width(&text, size), 0.0);
                self.words.push(Words { at, align: Align::Left, text, size, paint });
                at = next;
            }
        }
    }

    /// Writes `text` from the top of `area`, in as many lines as it takes.
    pub fn paragraph(&mut self, mut area: Rect, text: &str, size: f32) {
        for line in wrap::lines(text, size, area.width) {
            self.write(area.take_row(size * wrap::LEADING), Align::Left, &line, size, Tone::Text);
        }
    }

    /// Writes one line in `area`. If it is too long it shrinks a little, and then is cut short.
    pub fn write(&mut self, area: Rect, align: Align, text: &str, size: f32, tone: Tone) {
        let size =
            (area.width / text::width(text, 1.0)).max(self.least_type.max(0.8 * size)).min(size);
        let text = text::shortened(text, size, area.width);
        let x = match align {
            Align::Left => area.left,
            Align::Centre => area.middle().x,
            Align::Right => area.right(),
        };
        if !text.is_empty() {
            let at = Pos::new(x, area.middle().y);
            self.words.push(Words { at, align, text, size, paint: Paint::solid(tone) });
        }
    }
}
