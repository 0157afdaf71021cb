//! The paper's two records of a run: the tree of subsets, and the trace of SPLITs (its Table I).

use crate::geometry::Id;
use crate::scene::text::{counted, grouped};
use crate::scene::{Panel, Role, Row, Sentence, sentence};
use crate::sequence::Sequence;

/// A subset. Nodes are listed in the order of the walk, so the walk only ever moves down the list.
#[derive(Clone, Copy)]
struct Node {
    depth: u32,
    name: &'static str,
    size: u32,
    extreme: Option<Id>,
    end: Ending,
}

#[derive(Clone, Copy, PartialEq)]
enum Ending {
    Pending,
    Split([Id; 2]),
    Edge([Id; 2]),
    Dropped,
}

/// One call of SPLIT, with the size and extreme of its subsets above and below, once known.
#[derive(Clone, Copy)]
struct Call {
    number: u32,
    line: [Id; 2],
    passed: u32,
    sons: Option<[(u32, Option<Id>); 2]>,
}

#[derive(Clone, Default)]
pub struct Tree {
    nodes: Sequence<Node>,
    /// The node that was last worked on, and the next that is due.
    current: usize,
    next: usize,
    calls: Sequence<Call>,
    /// The number of points passed to the SPLITs that have ended.
    pub operations: u64,
}

impl Tree {
    pub fn calls(&self) -> usize {
        self.calls.len()
    }

    /// The line of the latest SPLIT.
    pub fn line(&self) -> [Id; 2] {
        self.calls.last().map(|call| call.line).unwrap_or_default()
    }

    fn visit(&mut self, end: Ending) {
        while self.nodes[self.next].end != Ending::Pending {
            self.next += 1;
        }
        self.current = self.next;
        self.nodes.get_mut(self.current).end = end;
    }

    pub fn begin_split(&mut self, line: [Id; 2], passed: u32) {
        if self.nodes.is_empty() {
            self.nodes.push(Node {
                depth: 0,
                name: "root",
                size: passed,
                extreme: None,
                end: Ending::Pending,
            });
        }
        self.visit(Ending::Split(line));
        self.calls.push(Call { number: self.calls.len() as u32 + 1, line, passed, sons: None });
    }

    /// Adds the outer son and the inner one. In the lower half, outer is below.
    pub fn end_split(&mut self, sizes: [u32; 2], extremes: [Option<Id>; 2], is_upper: bool) {
        let depth = self.nodes[self.current].depth + 1;
        let names = if depth == 1 { ["upper", "lower"] } else { ["outside", "inside"] };
        for son in 0..2 {
            let (name, size, extreme) = (names[son], sizes[son], extremes[son]);
            self.nodes.insert(
                self.current + 1 + son,
                Node { depth, name, size, extreme, end: Ending::Pending },
            );
        }
        let call = self.calls.get_mut(self.calls.len() - 1);
        call.sons =
            Some((if is_upper { [0, 1] } else { [1, 0] }).map(|son| (sizes[son], extremes[son])));
        self.operations += u64::from(call.passed);
    }

    pub fn confirm_edge(&mut self, edge: [Id; 2]) {
        self.visit(Ending::Edge(edge));
    }

    /// Closes the inner son of the SPLIT that has just ended.
    pub fn drop_inner_son(&mut self) {
        self.current += 2;
        self.nodes.get_mut(self.current).end = Ending::Dropped;
    }

    pub fn panels(&self) -> [Panel; 2] {
        let current = (!self.nodes.is_empty()).then_some(self.current);
        let columns = &["SPLIT", "line", "points", "above", "below"];
        [
            Panel::rows("Tree of subsets", &[], &self.nodes, current, Node::row),
            Panel::rows(
                "Trace (Table I)",
                columns,
                &self.calls,
                self.calls.len().checked_sub(1),
                Call::row,
            ),
        ]
    }
}

impl Node {
    fn row(&self) -> Row {
        let name = self.name;
        let size = if self.size == 0 { "empty".to_owned() } else { counted(self.size, "point") };
        let (text, role) = match self.end {
            Ending::Pending => (Sentence::of(size), Role::Waiting),
            Ending::Split([a, b]) => (sentence!("{size}, split by {a}–{b}"), Role::Chain),
            Ending::Edge([a, b]) => (sentence!("edge {a}–{b}"), Role::Hull),
            Ending::Dropped => (sentence!("{size}, dropped"), Role::Discarded),
        };
        let depth = self.depth as usize;
        Row {
            depth,
            role: Some(role),
            point: self.extreme,
            ..Row::of([sentence!("{name}: {text}")])
        }
    }
}

impl Call {
    fn row(&self) -> Row {
        let son = |k: usize| match self.sons.map(|sons| sons[k]) {
            None => sentence!("…"),
            Some((size, Some(extreme))) => sentence!("{} ({extreme})", grouped(size)),
            Some((size, None)) => Sentence::of(grouped(size)),
        };
        let [a, b] = self.line;
        let point = self.sons.and_then(|[above, below]| above.1.or(below.1));
        Row {
            point,
            ..Row::of([
                Sentence::of(grouped(self.number)),
                sentence!("{a}–{b}"),
                Sentence::of(grouped(self.passed)),
                son(0),
                son(1),
            ])
        }
    }
}
