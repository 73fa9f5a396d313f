//! The last levels of the search of {1, …, 3n}, with one set in each vector lane.
//!
//! This is the search of [`counting`](super::counting), its plain twin, and gives the same
//! [`Tally`]. It only takes the sets in another order, so that it need not branch on any.
//!
//! **A set is four words.** The smallest number x is placed first, so the small numbers are soon
//! gone. Once the others lie among the largest 32, the low ones fit a word and so do the high ones.
//! The other two words are x and d = (S₂ − S₁)/2.
//!
//! **Theorem 1 is a mask.** Write L for b₂ₘ and H for b₂ₘ₊₁. The triple x + y = z leaves
//!
//! ```text
//! d′ = d + x + min(y, L) − max(z, H)
//! ```
//!
//! and the theorem cuts where d′ < 0. So the sums that survive run from H − d to x + L + d, and
//! there are none if H − L > x + d. The others are counted as bits, and never made into sets.
//! After 1 + 5 = 6 at n = 4, x is 2, L is 9, H is 10, and d is (33 − 33)/2 = 0:
//!
//! ```text
//! the others         3  4  .  .  7  8  9 | 10 11 12
//! sums of 2 and one  .  .  .  .  .  .  9 | 10 11 12
//! H − d to x + L + d                       10 11       so 9 and 12 are cut
//! ```
//!
//! **Each m has two queues.** One pass asks the rules about a batch of *called* sets, and moves
//! those with sums to try to the *open* queue. The other takes one child from each of a batch of
//! open sets, and calls it. A pass waits for a full batch, and the deepest goes first.

mod kinds;
mod queue;
mod stage;
#[cfg(test)]
mod tests;
mod words;

use std::ops::Add;

use fearless_simd::{Level, dispatch};

use super::Tally;
use super::node::Node;
use crate::numbers::Numbers;
use crate::rules::Rules;
use crate::subset::Subset;
use queue::BATCH;
use stage::Stage;

/// The work that waits in the queues must be done before a pause. Up to this m it takes milliseconds.
const MOST_TRIPLES: u32 = 8;
/// The levels that always stay with the plain search, whose stack is what threads share out.
const PLAIN_LEVELS: u32 = 4;

/// One thread's queues.
pub struct Lanes {
    instructions: Level,
    /// The number that bit 0 stands for.
    first: i32,
    most_triples: u32,
    /// By m.
    stages: Vec<Stage>,
}

impl Lanes {
    /// Whether lanes can do any of this search. They need a whole d, and their [kinds]
    /// tell apart only what the paper's rules ask. With any other rule on, the plain search does it all.
    pub fn serve(numbers: &Numbers, rules: Rules) -> bool {
        let is_classic = numbers.classic_n().is_some_and(|n| n >= PLAIN_LEVELS + 2);
        let is_known = |rule| Rules::THEOREM3.contains(rule);
        is_classic && numbers.obstacle().is_none() && rules.iter().all(is_known)
    }

    /// Empty queues, for a search that they [serve](Self::serve).
    pub fn new(numbers: &Numbers, rules: Rules) -> Option<Self> {
        let n = numbers.classic_n()?;
        let most_triples = MOST_TRIPLES.min(n.saturating_sub(PLAIN_LEVELS));
        Self::serve(numbers, rules).then(|| Self::with(instructions(), n, rules, most_triples))
    }

    fn with(instructions: Level, n: u32, rules: Rules, most_triples: u32) -> Self {
        Self {
            instructions,
            first: 3 * n as i32 - 31,
            most_triples,
            stages: (0..=most_triples).map(|m| Stage::new(rules, m)).collect(),
        }
    }

    /// Takes over the call with this set, and all below it, if the set fits.
    #[inline(always)]
    pub fn take(&mut self, node: Node) -> bool {
        let x = node.smallest();
        let low = node.low - Subset::only(x);
        // An index is one less than its number.
        if !(2..=self.most_triples).contains(&node.m) || (low.lowest().0 as i32) + 1 < self.first {
            return false;
        }
        let word = |part: Subset| (part.bits() << (33 - self.first) >> 32) as i32;
        let d = (node.s2.0 as i32 - node.s1.0 as i32) / 2;
        let called = &mut self.stages[node.m as usize].called;
        called.push([word(low), word(node.high), x.0 as i32 + 1, d]);
        if called.len == BATCH {
            self.work(node.m as usize, BATCH);
        }
        true
    }

    /// Empties the queues, and gives the totals of all that was taken over.
    pub fn finish(mut self) -> Tally {
        for m in (2..=self.most_triples as usize).rev() {
            self.work(m, 1);
        }
        self.stages
            .iter()
            .map(Stage::tally)
            .fold(Tally::default(), Tally::add)
    }

    /// Leaves fewer than `least` sets in the queues of m, and less than a batch in those below.
    fn work(&mut self, m: usize, least: usize) {
        let (instructions, first, stage) = (self.instructions, self.first, &mut self.stages[m]);
        match m {
            2 => dispatch!(instructions, simd => stage.visit::<_, true>(simd)),
            _ => dispatch!(instructions, simd => stage.visit::<_, false>(simd)),
        }
        while let [.., below, stage] = &mut self.stages[..=m]
            && stage.open.len >= least
        {
            dispatch!(instructions, simd => stage.place(simd, first, &mut below.called));
            if below.called.len >= BATCH {
                self.work(m - 1, BATCH);
            }
        }
    }
}

/// The best that this processor has, short of AVX-512, on which the kernel has not been tried.
fn instructions() -> Level {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = Level::new().as_avx2() {
        return Level::Avx2(avx2);
    }
    Level::new()
}
