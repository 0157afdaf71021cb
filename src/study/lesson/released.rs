//! What the built-in lessons were called in the last release that had no IDs.
//!
//! That release kept an answer under its lesson's title and a digest of its page, and its links
//! name a page by number. This table leads from those names to the IDs, however the lessons are
//! reworded or reordered. It never changes, even when a page is removed.

/// A page's ID, and the digest that it had.
type PageName = (&'static str, &'static str);

/// How a built-in lesson was released.
#[derive(Clone, Copy, Debug)]
pub struct ReleasedLesson {
    pub title: &'static str,
    pages: &'static [PageName],
}

impl ReleasedLesson {
    /// The released lesson that now has this ID, if there was one.
    pub(super) fn with_id(id: &str) -> Option<Self> {
        let &(_, title, pages) = LESSONS.iter().find(|lesson| lesson.0 == id)?;
        Some(Self { title, pages })
    }

    /// The ID of the page that had this number, counted from 1.
    pub fn id_of(self, number: usize) -> Option<&'static str> {
        Some(self.pages.get(number.checked_sub(1)?)?.0)
    }

    /// The number that the page with this ID had, counted from 1.
    pub fn number_of(self, id: &str) -> Option<usize> {
        Some(self.pages.iter().position(|page| page.0 == id)? + 1)
    }

    /// The digest that the page with this ID had.
    pub fn digest_of(self, id: &str) -> Option<&'static str> {
        Some(self.pages.iter().find(|page| page.0 == id)?.1)
    }
}

/// Each lesson's ID, its title, and its pages in order.
#[rustfmt::skip]
const LESSONS: &[(&str, &str, &[PageName])] = &[
    ("hulls-and-turns", "Hulls and turns", &[
        ("vertices", "a1707507-0"), ("cross-product", "69968333-0"),
        ("edges", "e67da23e-0"), ("pairs", "39ecfc8d-0"),
        ("by-hand", "7ee13659-0"),
    ]),
    ("wrapping-a-string-round", "Wrapping a string round", &[
        ("start", "07ea59da-0"), ("one-pass", "d565a874-0"),
        ("invariant", "65ed703d-0"), ("cost", "5f1449da-0"),
        ("by-hand", "0d571dc1-0"),
    ]),
    ("ties-lines-and-repeats", "Ties, lines and repeats", &[
        ("collinear", "f5a4f312-0"), ("farther-wins", "f2cb4611-0"),
        ("tied-start", "163c1f63-0"), ("duplicates", "42ba9f84-0"),
        ("by-hand", "72991fd3-0"),
    ]),
    ("why-floating-point-fails", "Why floating point fails", &[
        ("close-call", "7780e742-0"), ("rounding", "4ff5cdb8-0"),
        ("wrong-result", "4630068f-0"), ("exact-types", "09ef2c01-0"),
    ]),
    ("sort-then-scan", "Sort, then scan", &[
        ("sorting", "3165330c-0"), ("popping", "ec6de000-0"),
        ("several-pops", "3bb21219-0"), ("some-pops", "699f69a0-0"),
        ("lower-hull", "4025670a-0"), ("both-halves", "c9aa1ba4-0"),
        ("chain-by-hand", "83ca4310-0"), ("graham-by-hand", "c6b7e870-0"),
    ]),
    ("one-point-at-a-time", "One point at a time", &[
        ("inside", "504b7d31-0"), ("visible-edges", "101f4b1a-0"),
        ("tangents", "49e2eecc-0"), ("wedges", "02c9425b-0"),
        ("cost", "9c1d6e65-0"), ("by-hand", "0279c578-0"),
    ]),
    ("halve-then-bridge", "Halve, then bridge", &[
        ("cut", "12c490bb-0"), ("halves", "ad29ffbe-0"),
        ("lower-bridge", "6189532f-0"), ("walk", "77b466ae-0"),
        ("cost", "8e8d308c-0"), ("by-hand", "fd90d562-0"),
    ]),
    ("a-hull-can-sort", "A hull can sort", &[
        ("parabola", "5989d46b-0"), ("every-number", "ad1862b4-0"),
        ("order", "5ae2c74c-0"), ("reduction", "941df2a0-0"),
        ("decision-tree", "8e160c55-0"), ("off-the-parabola", "47244cf6-0"),
    ]),
    ("paying-for-the-output", "Paying for the output", &[
        ("passes", "ee1e4007-0"), ("few-vertices", "b4889474-0"),
        ("groups", "d1daf49c-0"), ("tangent", "2cec961c-0"),
        ("guess", "59fd0b71-0"), ("rounds", "06664e1e-0"),
        ("by-hand", "a70c6be2-0"),
    ]),
    ("prune-and-search", "Prune and search", &[
        ("bridge", "ea608538-0"), ("median-slope", "8898197e-0"),
        ("supporting-line", "56e8360a-0"), ("pruning", "a0f9b550-0"),
        ("cost", "1d8ce3e4-0"), ("by-hand", "83a2476e-0"),
        ("random-pair", "f3b20606-0"), ("dent", "3a1fe832-0"),
        ("random-by-hand", "b518318b-0"),
    ]),
    ("why-sklanskys-scan-fails", "Why Sklansky's scan fails", &[
        ("popping", "891d83d0-0"), ("left-turns", "4fc41996-0"),
        ("counterexample", "fea0915d-0"), ("why-graham-works", "3ba2bde7-0"),
        ("repair", "debdd597-0"), ("by-hand", "46621c7a-0"),
    ]),
    ("melkmans-deque", "Melkman's deque", &[
        ("deque", "4178bc59-0"), ("both-ends", "cc83a077-0"),
        ("skipping", "77b1b5e4-0"), ("predict", "b1a393bd-0"),
        ("result", "1f65f654-0"), ("by-hand", "62c4bb5a-0"),
    ]),
    ("eddys-quickhull", "Eddy's quickhull", &[
        ("extremes", "0aba35c6-0"), ("farthest-point", "1199b0c2-0"),
        ("triangle", "b49fc561-0"), ("splits", "3514c8ae-0"),
        ("worst-case", "9e876a5a-0"), ("ties", "921e9bc2-0"),
        ("by-hand", "25e6f71c-0"),
    ]),
    ("the-ordered-hull", "The ordered hull", &[
        ("corners", "f9487118-0"), ("joining", "7f33a864-0"),
        ("case-3", "be13d9f5-0"), ("case-4", "27d5cb6b-0"),
        ("wedges", "e08f2fa5-0"), ("hiding", "3189d32f-0"),
        ("polygon-fault", "bab7c8f8-0"), ("by-hand", "4568d393-0"),
    ]),
    ("mccallum-avis-two-stacks", "McCallum–Avis: two stacks", &[
        ("skipping", "b0fd4f9b-0"), ("stack-a", "8f85136f-0"),
        ("hull-so-far", "59ffeea6-0"), ("stack-t", "c327b4f5-0"),
        ("region-5", "4532348c-0"), ("popping", "d0be06f3-0"),
        ("by-hand", "b29a3384-0"),
    ]),
    ("e-quad-peel-chain-smooth", "e-Quad: peel, chain, smooth", &[
        ("sub-regions", "bce9e869-0"), ("peeling", "f59ae66d-0"),
        ("nesting", "8a117b5e-0"), ("chains", "d88eae04-0"),
        ("joining", "91853f1a-0"), ("simple-polygon", "74050e93-0"),
        ("smoothing", "4e685ac5-0"), ("published-fault", "ca746301-0"),
        ("by-hand", "25747206-0"),
    ]),
    ("rampart-search", "Rampart search", &[
        ("queries", "9d48fdeb-0"), ("template", "717c2c28-0"),
        ("sliding", "5c85ae8f-0"), ("cell-types", "ee151a60-0"),
        ("witnesses", "2b2e420d-0"), ("castle-theorem", "47584b03-0"),
        ("grid-size", "8f4a1bd4-0"), ("published-fault", "efe87d23-0"),
        ("by-hand", "f1be8cee-0"),
    ]),
];
