//! A run as a GIF, in which each frame holds only the pixels that changed.

use super::page::{FINE_GRAIN, Sheet};
use super::{ExportError, exported_run::ExportedRun, raster};
use crate::scene::{Scene, Transition};
use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use std::cmp::Reverse;
use std::collections::HashMap;
use std::io::{self, Write};

type Rgba = [u8; 4];

/// How long a step is shown, and the last one, in hundredths of a second.
const DELAY: u16 = 120;
const FINAL_DELAY: u16 = 400;
/// The same for a frame between two steps.
const MOVING_DELAY: u16 = 4;
/// The index of the pixels that stay as they were.
const UNCHANGED: u8 = 0;
/// A colour that covers this many pixels of a frame is kept exactly, or its patch would show.
const FLAT_AREA: usize = 150;
/// Rarer colours, on smoothed edges, share an entry with any colour within this squared distance.
const ALIKE: u32 = 400;

pub fn write(out: &mut dyn Write, run: &ExportedRun) -> Result<(), ExportError> {
    // A page's sides are limited to far less than a `u16` holds.
    let [width, height] = run.page.size.map(|side| side as u16);
    let mut encoder = Encoder::new(out, width, height, &[]).map_err(failure)?;
    encoder.set_repeat(Repeat::Infinite).map_err(failure)?;
    // Clear, so that every pixel of the first frame differs.
    let mut before = vec![0; usize::from(width) * usize::from(height) * 4];
    let mut add = |sheet: Sheet, delay: u16| {
        let after = raster::pixels(&sheet, run.page)?.take();
        let frame = difference(before.as_chunks().0, after.as_chunks().0, width.into());
        before = after;
        encoder.write_frame(&Frame { delay, ..frame }).map_err(failure)
    };
    let (plan, mut earlier) = (run.plan(FINE_GRAIN)?, None::<Scene>);
    run.each_scene(|scene, moment| {
        if let Some(earlier) = &earlier
            && let Some(transition) = Transition::new(earlier, scene)
        {
            let frames = (transition.seconds() * 100.0 / f32::from(MOVING_DELAY)).ceil();
            for share in (1..frames as u16).map(|frame| f32::from(frame) / frames) {
                run.progress.check()?;
                add(plan.moving_sheet(&transition, share, moment), MOVING_DELAY)?;
            }
        }
        earlier = run.page.has_motion.then(|| scene.clone());
        let is_read = run.page.sentence && (run.page.has_motion || run.page.is_guided);
        let delay = if is_read { (100.0 * scene.seconds_to_read()) as u16 } else { DELAY };
        let is_last = run.steps.last() == Some(&moment.step);
        add(plan.sheet(scene, Some(moment)), if is_last { delay.max(FINAL_DELAY) } else { delay })
    })?;
    encoder.into_inner().map(drop).map_err(failure)
}

fn failure(error: EncodingError) -> ExportError {
    match error {
        EncodingError::Io(cause) => cause.into(),
        other => io::Error::other(other).into(),
    }
}

/// The frame that turns `before` into `after`.
fn difference(before: &[Rgba], after: &[Rgba], width: usize) -> Frame<'static> {
    let rows = before.chunks(width).zip(after.chunks(width)).enumerate();
    let changed_rows = rows.filter(|(_, (before, after))| before != after);
    let changed: Vec<usize> = changed_rows
        .flat_map(|(row, _)| row * width..(row + 1) * width)
        .filter(|&at| before[at] != after[at])
        .collect();
    let top = changed.first().map_or(0, |at| at / width);
    let height = changed.last().map_or(0, |at| at / width) + 1 - top;
    let (palette, index_of) = palette(changed.iter().map(|&at| after[at]));
    let mut indices = vec![UNCHANGED; width * height];
    changed.iter().for_each(|&at| indices[at - top * width] = index_of[&after[at]]);
    Frame {
        top: top as u16,
        width: width as u16,
        height: height as u16,
        dispose: DisposalMethod::Keep,
        transparent: Some(UNCHANGED),
        palette: Some(palette),
        buffer: indices.into(),
        ..Frame::default()
    }
}

/// A palette led by the commonest colours, and each colour's index in it.
///
/// A quantiser for photographs would shift the flat colours a little, and differently each frame.
fn palette(pixels: impl Iterator<Item = Rgba>) -> (Vec<u8>, HashMap<Rgba, u8>) {
    let mut counts: HashMap<Rgba, usize> = HashMap::new();
    pixels.for_each(|pixel| *counts.entry(pixel).or_default() += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_unstable_by_key(|&(colour, count)| (Reverse(count), colour));
    let (mut chosen, mut index_of): (Vec<Rgba>, _) = (Vec::new(), HashMap::new());
    for (colour, count) in counts {
        let entries = chosen.iter().zip(UNCHANGED + 1..=u8::MAX);
        let nearest = entries.map(|(&entry, index)| (squared_distance(entry, colour), index)).min();
        let is_full = chosen.len() == usize::from(u8::MAX);
        let index = match nearest {
            Some((distance, index)) if is_full || (count < FLAT_AREA && distance <= ALIKE) => index,
            _ => {
                chosen.push(colour);
                chosen.len() as u8
            }
        };
        index_of.insert(colour, index);
    }
    let entries = chosen.iter().flat_map(|&[red, green, blue, _]| [red, green, blue]);
    ([0; 3].into_iter().chain(entries).collect(), index_of)
}

fn squared_distance(a: Rgba, b: Rgba) -> u32 {
    a.iter().zip(b).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
}
