//! The whole set that a search starts from.

use crate::subset::members;

/// The arithmetic that the search needs, by index into the rising numbers.
pub trait Ground: Copy {
    /// The number at an index. Past the end it is harmless nonsense, for the empty set's sake.
    fn value(self, index: u32) -> u64;

    /// Those `summands` that, added to the number at `x`, give one of `sums`.
    fn partners(self, x: u32, summands: u64, sums: u64) -> u64;

    /// Where the sum of two numbers stands, given that it is in the set.
    fn index_of_sum(self, x: u32, y: u32) -> u32;
}

/// The set {1, …, 3n}, where adding a number is a shift and one shift finds all partners.
#[derive(Clone, Copy)]
pub struct Consecutive;

impl Ground for Consecutive {
    #[inline(always)]
    fn value(self, index: u32) -> u64 {
        u64::from(index) + 1
    }

    #[inline(always)]
    fn partners(self, x: u32, summands: u64, sums: u64) -> u64 {
        summands & sums.wrapping_shr(x + 1)
    }

    #[inline(always)]
    fn index_of_sum(self, x: u32, y: u32) -> u32 {
        x + y + 1
    }
}

impl Ground for &[u64] {
    #[inline(always)]
    fn value(self, index: u32) -> u64 {
        self.get(index as usize).copied().unwrap_or(0)
    }

    /// The paper's loop: the look for a sum resumes where the last one ended, and the loop ends
    /// once the sums have run out.
    fn partners(self, x: u32, summands: u64, sums: u64) -> u64 {
        let mut sums = members(sums).map(|z| self.value(z)).peekable();
        let mut found = 0;
        for y in members(summands) {
            let wanted = self.value(x) + self.value(y);
            while sums.next_if(|&sum| sum < wanted).is_some() {}
            let Some(&sum) = sums.peek() else { break };
            found |= u64::from(sum == wanted) << y;
        }
        found
    }

    fn index_of_sum(self, x: u32, y: u32) -> u32 {
        let sum = self.value(x) + self.value(y);
        self.partition_point(|&value| value < sum) as u32
    }
}
