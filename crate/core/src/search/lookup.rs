//! Looking numbers and their sums up in the whole set, quickly if that is 1, …, 3n.

use std::hint::select_unpredictable;

use crate::numbers::MAX_NUMBERS;
use crate::subset::{Index, Subset, Value};

/// The arithmetic that the search needs, by index into the rising numbers.
pub trait NumberLookup: Copy {
    /// The rising numbers. More may follow the last.
    fn values<'a>(self) -> &'a [u64]
    where
        Self: 'a;

    /// The number at an index. Past the end it is harmless nonsense, for the empty set's sake.
    fn value(self, index: Index) -> Value;

    /// Those `summands` that, added to the number at `x`, give one of `sums`.
    fn partners(self, x: Index, summands: Subset, sums: Subset) -> Subset;

    /// Where the sum of two numbers stands, given that it is in the set.
    fn index_of_sum(self, x: Index, y: Index) -> Index;
}

/// The set {1, …, 3n}, where adding a number is a shift and one shift finds all partners.
#[derive(Clone, Copy)]
pub struct Consecutive;

impl NumberLookup for Consecutive {
    #[inline(always)]
    fn values<'a>(self) -> &'a [u64]
    where
        Self: 'a,
    {
        &const {
            let mut values = [1; MAX_NUMBERS];
            let mut index = 1;
            while index < MAX_NUMBERS {
                values[index] += values[index - 1];
                index += 1;
            }
            values
        }
    }

    #[inline(always)]
    fn value(self, index: Index) -> Value {
        Value(u64::from(index.0) + 1)
    }

    #[inline(always)]
    fn partners(self, x: Index, summands: Subset, sums: Subset) -> Subset {
        summands & sums.shifted_down(x.0 + 1)
    }

    #[inline(always)]
    fn index_of_sum(self, x: Index, y: Index) -> Index {
        Index(x.0 + y.0 + 1)
    }
}

impl NumberLookup for &[u64] {
    #[inline(always)]
    fn values<'a>(self) -> &'a [u64]
    where
        Self: 'a,
    {
        self
    }

    #[inline(always)]
    fn value(self, index: Index) -> Value {
        Value(self.get(index.0 as usize).copied().unwrap_or(0))
    }

    /// The paper's loop: the look for a sum resumes where the last one ended, and the loop ends
    /// once the sums have run out.
    fn partners(self, x: Index, summands: Subset, sums: Subset) -> Subset {
        let mut sums = sums.members().map(|z| self.value(z)).peekable();
        let mut found = Subset::EMPTY;
        for y in summands.members() {
            let wanted = self.value(x) + self.value(y);
            while sums.next_if(|&sum| sum < wanted).is_some() {}
            let Some(&sum) = sums.peek() else { break };
            found = select_unpredictable(sum == wanted, found | Subset::only(y), found);
        }
        found
    }

    fn index_of_sum(self, x: Index, y: Index) -> Index {
        let sum = self.value(x) + self.value(y);
        Index(self.partition_point(|&value| Value(value) < sum) as u32)
    }
}
