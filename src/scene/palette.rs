//! Roles and their colours, after the colour-blind-safe sets of Okabe and Ito and of Paul Tol.

/// What a point or shape means. A role has one colour and one marker everywhere.
///
/// Where points overlap, later roles are drawn over earlier ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(u8)]
pub enum Role {
    /// Known not to be a hull vertex.
    Discarded,
    /// Still possible, but not part of the work in hand.
    Waiting,
    /// Construction lines, and the input polygon.
    Guide,
    #[default]
    Plain,
    /// Part of the work in hand.
    Candidate,
    /// Four families that differ only in being different: corners, regions, groups.
    GroupA,
    GroupB,
    GroupC,
    GroupD,
    /// An area that matters to the next decision.
    Region,
    /// What the invariant speaks of.
    Invariant,
    /// The algorithm's second structure.
    Second,
    /// The hull so far, which may still change.
    Chain,
    /// Certainly on the hull.
    Hull,
    /// Taken out in this very step, or wrong.
    Removed,
    /// The line being tested against.
    Probe,
    /// The point that this step is about.
    Focus,
}

impl Role {
    /// Every role, in drawing order.
    pub const ALL: [Self; 17] = {
        use Role::*;
        [
            Discarded, Waiting, Guide, Plain, Candidate, GroupA, GroupB, GroupC, GroupD, Region,
            Invariant, Second, Chain, Hull, Removed, Probe, Focus,
        ]
    };

    /// One of the four group roles, in rotation.
    pub fn group(number: usize) -> Self {
        [Self::GroupA, Self::GroupB, Self::GroupC, Self::GroupD][number % 4]
    }
}

/// A colour, named by its use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Tone {
    /// Behind the picture.
    Paper,
    /// Behind panels.
    Panel,
    /// Borders and rules.
    Rule,
    Text,
    /// Secondary text.
    Muted,
    Role(Role),
    /// Text in the colour of a role, made dark or light enough to read.
    Words(Role),
}

impl From<Role> for Tone {
    fn from(role: Role) -> Self {
        Self::Role(role)
    }
}

/// Light or dark.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

impl Theme {
    /// Red, green and blue.
    pub fn rgb(self, tone: Tone) -> [u8; 3] {
        let [light, dark]: [u32; 2] = match tone {
            Tone::Paper => [0xffffff, 0x12151b],
            Tone::Panel => [0xf4f5f8, 0x1b1f28],
            Tone::Rule => [0xdcdfe6, 0x2f3542],
            Tone::Text => [0x1b2230, 0xe8ebf1],
            Tone::Muted => [0x5d6778, 0x9aa3b4],
            Tone::Words(role) => return self.readable(self.rgb(role.into())),
            Tone::Role(role) => match role {
                Role::Discarded => [0xb3bac6, 0x566072],
                Role::Waiting => [0x9aa3b2, 0x6b7587],
                Role::Guide => [0x8791a1, 0x778196],
                Role::Plain => [0x414b5c, 0xc3cad6],
                Role::Candidate => [0x2f9bd8, 0x8fd3f7],
                Role::GroupA => [0x1b9aaa, 0x4fc7d4],
                Role::GroupB => [0x8a5cc7, 0xb596ee],
                Role::GroupC => [0x8a8a1f, 0xc2c254],
                Role::GroupD => [0xc2566f, 0xec8fa3],
                Role::Region => [0xd9a900, 0xe8d44d],
                Role::Invariant => [0x4a36c9, 0x9d92ff],
                Role::Second => [0xaa4499, 0xe08ad0],
                Role::Chain => [0x0b63b8, 0x5aa2f5],
                Role::Hull => [0x00875f, 0x2fcf9b],
                Role::Removed => [0xc9321c, 0xff6f5e],
                Role::Probe => [0x1b2230, 0xf5f7fa],
                Role::Focus => [0xe07000, 0xffab2e],
            },
        };
        let [_, rgb @ ..] = (if self == Self::Light { light } else { dark }).to_be_bytes();
        rgb
    }

    /// `colour`, mixed with just enough of the text's colour to be read on a panel.
    fn readable(self, colour: [u8; 3]) -> [u8; 3] {
        let (text, panel) = (self.rgb(Tone::Text), self.rgb(Tone::Panel));
        let mixed = |twentieths: u16| {
            let mix = |k: usize| {
                u16::from(colour[k]) * (20 - twentieths) + u16::from(text[k]) * twentieths
            };
            [0, 1, 2].map(|k| (mix(k) / 20) as u8)
        };
        (0..20).map(mixed).find(|&mixed| contrast(mixed, panel) >= 4.5).unwrap_or(text)
    }
}

/// The contrast ratio of two colours, as WCAG 2 defines it.
fn contrast(one: [u8; 3], other: [u8; 3]) -> f32 {
    let linear = |byte: u8| match f32::from(byte) / 255.0 {
        share @ ..=0.04045 => share / 12.92,
        share => ((share + 0.055) / 1.055).powf(2.4),
    };
    let brightness =
        |[red, green, blue]: [f32; 3]| 0.05 + 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    let ratio = brightness(one.map(linear)) / brightness(other.map(linear));
    ratio.max(ratio.recip())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_words_of_every_role_can_be_read_in_both_themes() {
        assert!((contrast([0; 3], [255; 3]) - 21.0).abs() < 0.01);
        for (theme, role) in
            Role::ALL.into_iter().flat_map(|role| [(Theme::Light, role), (Theme::Dark, role)])
        {
            for ground in [Tone::Paper, Tone::Panel] {
                assert!(
                    contrast(theme.rgb(Tone::Words(role)), theme.rgb(ground)) >= 4.5,
                    "{role:?}"
                );
            }
        }
    }
}
