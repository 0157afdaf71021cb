//! The algorithm, with turn tests in place of angles.

use super::events::Event;
use super::listing as line;
use super::replay::State;
use crate::algorithms::common::wrapping::contest;
use crate::geometry::{Id, Input, Site};
use crate::scene::sentence;
use crate::trace::{Method, Observer, Stop};

pub struct March;

impl Method for March {
    type Replay = State;
    type Output = Vec<Id>;

    fn run(self, input: Input, o: &mut impl Observer<Event>) -> Result<Vec<Id>, Stop> {
        let hull = match input.iter().min_by(|a, b| o.by_x(*a, *b)) {
            Some(start) => wrap(start, input, o)?,
            None => Vec::new(),
        };
        o.emit(|| Event::Done {})?;
        Ok(hull)
    }
}

fn wrap(start: Site, input: Input, o: &mut impl Observer<Event>) -> Result<Vec<Id>, Stop> {
    o.emit(|| Event::Started { start: start.id })?;
    o.ran(line::BEGIN);
    let (mut hull, mut p) = (vec![start.id], start);
    // Only floating point can bring the march to a vertex twice.
    let mut is_visited = vec![false; input.all.len()];
    while let Some(q) = next_vertex(p, input, o)? {
        o.ran(line::CLOSE);
        if std::mem::replace(&mut is_visited[q.id.index()], true) {
            o.give_up(|| {
                sentence!(
                    "wrong signs led the march back to {} instead of {}, so it would circle for \
                     ever",
                    q.id,
                    start.id
                )
            });
            o.emit(|| Event::Looped { p: p.id, q: q.id })?;
            break;
        }
        let closes = o.by_x(q, start).is_eq();
        o.emit(|| Event::Wrapped { p: p.id, q: q.id, closes })?;
        if closes {
            break;
        }
        hull.push(q.id);
        p = q;
    }
    Ok(hull)
}

/// The point with no other right of the line to it from `p`, unless all are at `p`.
// Inlined into `wrap`, it loses the y of `p` to a fault in the SLP vectoriser of Rust 1.95.
#[inline(never)]
fn next_vertex(p: Site, input: Input, o: &mut impl Observer<Event>) -> Result<Option<Site>, Stop> {
    let mut others = input.iter().filter(|other| other.id != p.id);
    let guess = others.find(|&other| o.by_x(other, p).is_ne());
    match guess {
        Some(best) => o.emit(|| Event::Guessed { p: p.id, best: best.id })?,
        None => o.ran(line::GUESS),
    }
    o.ran(line::ALONE);
    let Some(mut best) = guess else { return Ok(None) };
    for r in others {
        let (turn, wins) = contest(p, best, r, o);
        o.emit(|| Event::Tested { p: p.id, best: best.id, r: r.id, turn, wins })?;
        if wins {
            o.ran(line::WIN);
            best = r;
        }
    }
    Ok(Some(best))
}
