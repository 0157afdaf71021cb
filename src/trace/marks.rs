//! The role of each point, kept as a log of changes.
//!
//! A checkpoint cannot afford a copy of a million roles, but a log can be played either way.

use super::rising_list::RisingList;
use crate::geometry::Id;
use crate::scene::Role;

/// A point took a new role.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub id: Id,
    pub from: Role,
    pub to: Role,
}

/// Every change of role in a run, in order.
#[derive(Debug, Default)]
pub struct Changes {
    pub list: Vec<Change>,
    /// For each change, the serial number of the event that made it.
    pub serials: RisingList,
}

/// Collects changes of role while a run is recorded.
#[derive(Debug, Default)]
pub struct Marks {
    roles: Vec<Role>,
    pub(super) log: Changes,
    pub(super) serial: u64,
}

impl Marks {
    /// Above this many points, roles that only last a moment would swamp the log.
    const MOST_POINTS_IN_DETAIL: usize = 100_000;

    pub(super) fn cover(&mut self, points: usize) {
        self.roles.resize(points.max(self.roles.len()), Role::Plain);
    }

    /// Gives a point a role from this event on.
    pub fn set(&mut self, id: Id, to: Role) {
        self.cover(id.index() + 1);
        let from = std::mem::replace(&mut self.roles[id.index()], to);
        if from != to {
            self.log.list.push(Change { id, from, to });
            self.log.serials.push(self.serial);
        }
    }

    pub fn set_all(&mut self, ids: impl IntoIterator<Item = Id>, to: Role) {
        ids.into_iter().for_each(|id| self.set(id, to));
    }

    pub fn get(&self, id: Id) -> Role {
        self.roles.get(id.index()).copied().unwrap_or_default()
    }

    /// Whether there is room for roles that change more than a few times for each point.
    pub fn is_detailed(&self) -> bool {
        self.roles.len() <= Self::MOST_POINTS_IN_DETAIL
    }

    /// Gives `kept` the role `to`, and rules every other point out.
    pub fn keep_only(&mut self, kept: impl IntoIterator<Item = Id>, to: Role) {
        let kept: Vec<Id> = kept.into_iter().collect();
        self.set_all(kept.iter().copied(), to);
        let mut is_kept = vec![false; self.roles.len()];
        kept.iter().for_each(|id| is_kept[id.index()] = true);
        let others = (0..is_kept.len()).filter(|&k| !is_kept[k]);
        self.set_all(others.map(Id::new), Role::Discarded);
    }
}
