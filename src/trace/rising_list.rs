//! A long list of numbers that never fall, in one or two bytes for each.

/// A list in which each number is at least the one before, such as a count at every event.
///
/// Neighbours are close together. So a block keeps its first number whole, and each of the others
/// as the difference from that, in as few bytes as the largest difference needs.
#[derive(Clone, Debug, Default)]
pub struct RisingList {
    blocks: Vec<Block>,
    differences: Vec<u8>,
    /// The numbers after the last block. It is empty only if the list is.
    tail: Vec<u64>,
}

#[derive(Clone, Copy, Debug)]
struct Block {
    first: u64,
    /// Where its differences start.
    start: usize,
    /// How many bytes each difference has.
    width: usize,
}

const BLOCK_LENGTH: usize = 64;

impl RisingList {
    pub fn len(&self) -> usize {
        self.blocks.len() * BLOCK_LENGTH + self.tail.len()
    }

    pub fn push(&mut self, number: u64) {
        if self.tail.len() == BLOCK_LENGTH {
            self.pack_tail();
        }
        self.tail.push(number);
    }

    fn pack_tail(&mut self) {
        let (first, last) = (self.tail[0], self.tail[BLOCK_LENGTH - 1]);
        let width = (u64::BITS - (last - first).leading_zeros()).div_ceil(8) as usize;
        self.blocks.push(Block { first, start: self.differences.len(), width });
        for number in self.tail.drain(..) {
            self.differences.extend_from_slice(&(number - first).to_le_bytes()[..width]);
        }
    }

    /// The last number, which may be raised.
    pub fn last_mut(&mut self) -> Option<&mut u64> {
        self.tail.last_mut()
    }

    /// The number in place `index`, which must be in the list.
    pub fn get(&self, index: usize) -> u64 {
        let (block, place) = (index / BLOCK_LENGTH, index % BLOCK_LENGTH);
        let Some(&Block { first, start, width }) = self.blocks.get(block) else {
            return self.tail[index - self.blocks.len() * BLOCK_LENGTH];
        };
        let bytes = &self.differences[start + place * width..][..width];
        first + bytes.iter().rev().fold(0, |high, &byte| high << 8 | u64::from(byte))
    }

    pub fn iter(&self) -> impl Iterator<Item = u64> + '_ {
        (0..self.len()).map(|index| self.get(index))
    }

    /// How many of the numbers are less than `limit`.
    pub fn count_below(&self, limit: u64) -> usize {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low.midpoint(high);
            (low, high) = if self.get(middle) < limit { (middle + 1, high) } else { (low, middle) };
        }
        low
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_back_what_was_pushed_whatever_the_gaps() {
        let gaps =
            (0..8).flat_map(|bytes| (0..100).map(move |k| (k % 3) * ((1 << (7 * bytes)) - 1)));
        let numbers = gaps.scan(0_u64, |sum, gap| {
            *sum += gap;
            Some(*sum)
        });
        let (numbers, mut list) =
            (Vec::from_iter(numbers.chain([u64::MAX; 70])), RisingList::default());
        numbers.iter().for_each(|&number| list.push(number));
        assert_eq!(Vec::from_iter(list.iter()), numbers);
        for &limit in &numbers {
            assert_eq!(list.count_below(limit), numbers.partition_point(|&n| n < limit));
        }
    }
}
