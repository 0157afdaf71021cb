//! Many frames of markup that differ little, stored as the changes from each to the next.
//!
//! A frame is cut into tokens, and each distinct token is kept once. A frame is then a list of
//! numbers: `n` is token n, and `-count, start` copies that many tokens from the frame before.

use serde::Serialize;
use std::collections::HashMap;

/// Copying fewer tokens than this takes as many numbers as naming them.
const SHORTEST_COPY: usize = 3;

#[derive(Default, Serialize)]
pub struct FrameDeltas {
    tokens: Vec<String>,
    frames: Vec<Vec<i64>>,
    #[serde(skip)]
    numbers: HashMap<String, usize>,
    #[serde(skip)]
    latest: Vec<usize>,
    #[serde(skip)]
    bytes: usize,
}

impl FrameDeltas {
    pub fn push(&mut self, markup: &str) {
        // Tags end tokens, and so do the commands of an SVG path, which may change only in part.
        let tokens = markup.split_inclusive(['>', 'L', 'Z']);
        let frame: Vec<usize> = tokens.map(|token| self.number(token)).collect();
        let changes = changes(&self.latest, &frame);
        self.bytes += 4 * changes.len();
        self.frames.push(changes);
        self.latest = frame;
    }

    /// About how large it is as JSON.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Every character of every frame, many of them more than once.
    pub fn characters(&self) -> impl Iterator<Item = char> {
        self.tokens.iter().flat_map(|token| token.chars())
    }

    fn number(&mut self, token: &str) -> usize {
        self.numbers.get(token).copied().unwrap_or_else(|| {
            self.numbers.insert(token.to_owned(), self.tokens.len());
            self.bytes += token.len();
            self.tokens.push(token.to_owned());
            self.tokens.len() - 1
        })
    }
}

fn changes(before: &[usize], after: &[usize]) -> Vec<i64> {
    let places: HashMap<&[usize], usize> = before.windows(SHORTEST_COPY).zip(0..).collect();
    let (mut changes, mut rest) = (Vec::new(), after);
    while let Some(&token) = rest.first() {
        match rest.get(..SHORTEST_COPY).and_then(|opening| places.get(opening)) {
            Some(&start) => {
                let count = before[start..].iter().zip(rest).take_while(|(a, b)| a == b).count();
                changes.extend([-(count as i64), start as i64]);
                rest = &rest[count..];
            }
            None => {
                changes.push(token as i64);
                rest = &rest[1..];
            }
        }
    }
    changes
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What the player's script does.
    fn play(deltas: &FrameDeltas) -> Vec<String> {
        let mut before: Vec<&str> = Vec::new();
        let frame = |changes: &Vec<i64>| {
            let (mut after, mut changes) = (Vec::new(), changes.iter());
            while let Some(&number) = changes.next() {
                if number < 0 {
                    let start = *changes.next().unwrap() as usize;
                    after.extend(&before[start..][..-number as usize]);
                } else {
                    after.push(deltas.tokens[number as usize].as_str());
                }
            }
            before = after;
            before.concat()
        };
        deltas.frames.iter().map(frame).collect()
    }

    #[test]
    fn frames_come_back_whole_and_a_small_change_costs_little() {
        let frame = |lit: usize| -> String {
            (0..500).map(|k| format!("<dot {k} {}>", k == lit)).chain(["é".to_owned()]).collect()
        };
        let frames = [frame(0), frame(250), frame(499), String::new(), frame(7)];
        let mut deltas = FrameDeltas::default();
        frames.iter().for_each(|frame| deltas.push(frame));
        assert_eq!(play(&deltas), frames);
        assert!(deltas.frames[1].len() <= 6, "{:?}", deltas.frames[1]);
    }
}
