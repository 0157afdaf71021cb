//! Points on a small lattice that the eye can judge: well apart, and never nearly on a line.

use crate::algorithms::ProblemRecipe;
use crate::geometry::{Kind, Point};

type Node = [i32; 2];

/// The square of the least distance between two points, which leaves room for their labels.
const LEAST_SQUARED_GAP: i32 = 10;
/// No more points than this can be kept clear of all the lines through two others.
const MOST_KEPT_CLEAR: usize = 13;
const TRIES_FOR_A_POINT: usize = 300;
/// A tie in x, a point in the middle of an edge, and a repeated point.
const TIES: usize = 3;

/// Steele, Lea and Flood's SplitMix64, which no update of a crate can change.
pub struct SplitMix64(u64);

impl SplitMix64 {
    pub fn new(seed: u64, variant: u32) -> Self {
        Self(Self(seed).next() ^ Self(!u64::from(variant)).next().rotate_left(17))
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    fn below(&mut self, count: usize) -> usize {
        (self.next() % count as u64) as usize
    }

    fn shuffle(&mut self, nodes: &mut [Node]) {
        (1..nodes.len()).for_each(|last| nodes.swap(last, self.below(last + 1)));
    }
}

fn cross(a: Node, b: Node, c: Node) -> i32 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

fn squared_gap(a: Node, b: Node) -> i32 {
    (a[0] - b[0]).pow(2) + (a[1] - b[1]).pow(2)
}

/// Whether a triangle is at least 0.6 high over its longest side, which is a fiftieth of the figure.
fn is_plain_turn(a: Node, b: Node, c: Node) -> bool {
    let longest = squared_gap(a, b).max(squared_gap(b, c)).max(squared_gap(c, a));
    25 * cross(a, b, c).pow(2) >= 9 * longest
}

/// Whether `new` is well away from `nodes`, and from every line through two of them but `own`.
fn is_clear(new: Node, nodes: &[Node], recipe: &ProblemRecipe, own: Option<[Node; 2]>) -> bool {
    let is_fine =
        |a: Node, b: Node| is_plain_turn(a, b, new) || own == Some([a, b]) || own == Some([b, a]);
    nodes.iter().all(|&node| squared_gap(node, new) >= LEAST_SQUARED_GAP)
        && (recipe.points > MOST_KEPT_CLEAR
            || (1..nodes.len()).all(|k| nodes[..k].iter().all(|&a| is_fine(a, nodes[k]))))
}

/// The points of a problem. With ties, two are left for [`arrange`] to add, and the last of the
/// others is level in x with the leftmost.
pub fn scatter(
    recipe: &ProblemRecipe,
    has_ties: bool,
    random: &mut SplitMix64,
) -> Option<Vec<Node>> {
    // Between two even nodes, the middle of an edge is a node too.
    let pitch = if has_ties && recipe.points <= MOST_KEPT_CLEAR { 2 } else { 1 };
    let mut coordinate = || pitch * random.below((ProblemRecipe::SIDE / pitch + 1) as usize) as i32;
    let mut nodes: Vec<Node> = Vec::new();
    for place in 0..recipe.points - if has_ties { TIES } else { 0 } {
        let is_untied = |new: &Node| {
            recipe.points > MOST_KEPT_CLEAR
                || nodes.iter().all(|node| node[0] != new[0] && node[1] != new[1])
        };
        let tried = (0..TRIES_FOR_A_POINT).map(|_| [coordinate(), coordinate()]);
        let mut admitted = tried.filter(|&new| (recipe.admits)(place, new)).filter(is_untied);
        let new = admitted.find(|&new| is_clear(new, &nodes, recipe, None))?;
        nodes.push(new);
    }
    if has_ties {
        let leftmost = nodes.iter().min()?[0];
        let mut tried = (0..TRIES_FOR_A_POINT / 10).map(|_| [leftmost, coordinate()]);
        let new = tried.find(|&new| is_clear(new, &nodes, recipe, None))?;
        nodes.push(new);
    }
    Some(nodes)
}

/// The points in a random order, which for a polygon is a simple one.
pub fn arrange(
    nodes: &[Node],
    takes: Kind,
    recipe: &ProblemRecipe,
    has_ties: bool,
    random: &mut SplitMix64,
) -> Option<Vec<Point>> {
    let mut nodes = nodes.to_vec();
    random.shuffle(&mut nodes);
    if takes == Kind::Polygon {
        untangle(&mut nodes);
    }
    if has_ties {
        add_ties(&mut nodes, takes, recipe, random)?;
    }
    Some(nodes.iter().map(|&[x, y]| Point::nearest(x.into(), y.into())).collect())
}

/// Reverses the stretch between two edges that cross, until none do. Each time shortens the ring.
fn untangle(ring: &mut [Node]) {
    let parts = |a, b, c, d| cross(a, b, c).signum() * cross(a, b, d).signum() < 0;
    let count = ring.len();
    let pairs = || (2..count).flat_map(|last| (1..last).map(move |first| (first, last)));
    while let Some((first, last)) = pairs().find(|&(first, last)| {
        let [a, b, c, d] = [first - 1, first, last, (last + 1) % count].map(|k| ring[k]);
        parts(a, b, c, d) && parts(c, d, a, b)
    }) {
        ring[first..=last].reverse();
    }
}

/// Puts a point in the middle of an edge of the hull, and repeats a vertex.
fn add_ties(
    nodes: &mut Vec<Node>,
    takes: Kind,
    recipe: &ProblemRecipe,
    random: &mut SplitMix64,
) -> Option<()> {
    let count = nodes.len();
    let pairs = (0..count).flat_map(|j| (0..count).map(move |k| (j, k)));
    // A polygon stays simple only if the new point is on one of its own edges.
    let pairs =
        pairs.filter(|&(j, k)| if takes == Kind::Polygon { k == (j + 1) % count } else { j < k });
    let middle_of_edge = |(j, k): (usize, usize)| {
        let (a, b) = (nodes[j], nodes[k]);
        let sides = || nodes.iter().map(move |&node| cross(a, b, node));
        let middle = [0, 1].map(|axis| (a[axis] + b[axis]) / 2);
        let is_edge = sides().all(|side| side >= 0) || sides().all(|side| side <= 0);
        let is_fit =
            is_edge && cross(a, b, middle) == 0 && is_clear(middle, nodes, recipe, Some([a, b]));
        is_fit.then_some((j, middle))
    };
    let middles: Vec<_> = pairs.filter_map(middle_of_edge).collect();
    let &(start, middle) = middles.get(random.below(middles.len().max(1)))?;
    nodes.splice(start + 1..start + 1, [nodes[start], middle]);
    if takes == Kind::Points {
        random.shuffle(nodes);
    }
    Some(())
}
