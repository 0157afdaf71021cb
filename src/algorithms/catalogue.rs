//! The one list of the algorithms. A new one is a module, and a line here.

use super::*;

/// Hands the list to another macro, as `name = entry,` for each algorithm. The catalogue and the
/// tests are both made from it, so a test cannot leave an algorithm out.
macro_rules! with_every_algorithm {
    ($($macro:ident)::+ ! { $($first:tt)* }) => {
        $($macro)::+! {
            $($first)*
            ordered_hull = ordered_hull::ENTRY,
            ordered_hull_polygon = ordered_hull::OF_POLYGON,
            mccallum_avis = mccallum_avis::ENTRY,
            e_quad = e_quad::ENTRY,
            melkman = melkman::ENTRY,
            rampart = rampart::ENTRY,
            eddy = eddy::ENTRY,
            brute_force = brute_force::ENTRY,
            jarvis = jarvis::ENTRY,
            graham = graham::ENTRY,
            monotone_chain = monotone_chain::ENTRY,
            incremental = incremental::ENTRY,
            divide_and_conquer = divide_and_conquer::ENTRY,
            chan = chan::ENTRY,
            kirkpatrick_seidel = kirkpatrick_seidel::ENTRY,
            bhattacharya_sen = bhattacharya_sen::ENTRY,
            sklansky = sklansky::ENTRY,
        }
    };
}
#[cfg(test)]
pub(crate) use with_every_algorithm;

macro_rules! entries {
    ($($name:ident = $entry:path,)+) => { &[$(&$entry),+] };
}

/// Every algorithm, in the order of the picker and of `hullscope list`.
pub static ALL: &[&Algorithm] = with_every_algorithm!(entries! {});

/// The one for a newcomer to meet first.
pub static GENTLEST: &Algorithm = &jarvis::ENTRY;

/// The five papers that no other tool shows.
pub fn papers() -> impl Iterator<Item = &'static Algorithm> {
    ALL.iter().copied().filter(|algorithm| algorithm.traits.is_featured)
}

impl Algorithm {
    /// The algorithm with this ID or alias.
    pub fn find(id: &str) -> Result<&'static Self, HullError> {
        let found = ALL.iter().find(|each| each.id == id || each.traits.alias == Some(id));
        found.copied().ok_or_else(|| HullError::UnknownAlgorithm(id.to_owned()))
    }
}
