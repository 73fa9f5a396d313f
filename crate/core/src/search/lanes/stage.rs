//! The sets with m triples left, and the two passes over them. These restate `Node::visit` and
//! `Node::place`, and `tests.rs` holds them to those.
//!
//! A number is given by its place in the word. Only x is given as itself, since adding it is a shift.

use fearless_simd::prelude::*;

use super::kinds::{BALANCED, KINDS, Verdicts};
use super::queue::{BATCH, Queue};
use super::words::{
    Shifter, Words, at_most_31, byte_totals, halved, highest, highest_of_any, lowest_bit, ones,
    unsigned_max,
};
use crate::rules::{Firing, Rule, Rules};
use crate::search::Tally;

// A pass counts kinds in bytes, and takes at least four sets a step.
const _: () = assert!(BATCH / 4 <= u8::MAX as usize);

pub struct Stage {
    /// The low numbers but x, the high ones, x and d.
    pub called: Queue,
    /// The low numbers but x, the high ones, the sums still to try, and d and x in one word.
    pub open: Queue,
    has_theorem1: bool,
    verdicts: Verdicts,
    counts: Counts,
}

#[derive(Default)]
struct Counts {
    calls: u64,
    /// The calls of each kind. The first kind's figure includes fillers, and is not used.
    kinds: [u64; KINDS],
    loops: u64,
    cut_children: u64,
    /// Where m = 2, the children that are calls, and those that are a triple.
    last_calls: u64,
    solutions: u64,
}

impl Stage {
    pub fn new(rules: Rules, m: u32) -> Self {
        Self {
            called: Queue::EMPTY,
            open: Queue::EMPTY,
            has_theorem1: rules.contains(Rule::Theorem1),
            verdicts: Verdicts::new(rules, m),
            counts: Counts::default(),
        }
    }

    /// Asks the rules about a batch of called sets, and opens those with sums to try.
    /// The last stage, where m = 2, opens none: it counts their children on the spot.
    #[inline(always)]
    pub fn visit<S: Simd, const IS_LAST: bool>(&mut self, simd: S) {
        let shifter = Shifter::new(simd);
        let table = |bytes| S::u8s::block_splat(SimdFrom::simd_from(simd, bytes));
        let Verdicts {
            fires,
            cuts,
            forces,
            ..
        } = self.verdicts;
        let (has_theorem1, has_others) = (self.has_theorem1, fires != [0; _]);
        let (fires, cuts, forces) = (table(fires), table(cuts), table(forces));
        let first_kinds: S::u8s = Words::<S>::splat(simd, 0x0302_0100).bitcast();

        let mut kinds = [S::u8s::splat(simd, 0); 2];
        let mut loops = Words::<S>::splat(simd, 0);
        let [mut cut_children, mut last_calls, mut solutions] = [S::u16s::splat(simd, 0); _];
        let (batch, mut open_at) = (self.called.take_batch(), self.open.len);
        self.counts.calls += batch.len() as u64;
        for at in batch.step_by(Words::<S>::LEN) {
            let [low, high, x, d] = self.called.load(simd, at);
            let set = Outlines::<S>::new(low, high, x);
            let sums = shifter.shifted(low | high, at_most_31::<S>(x)) & (low | high);
            let window = set.sums_that_take_at_most(d, &shifter);
            let (mut inside, mut outside) = (sums & window, sums & !window);
            if has_others {
                // Only balanced sets are narrowed or forced. Their window runs from b₂ₘ₊₁ to
                // x + b₂ₘ, so it has the sums low + low = high, and its last is the forced one.
                let kind = set.kind(d);
                let look_up =
                    |table: S::u8s| table.swizzle_dyn_within_blocks(kind).bitcast::<Words<S>>();
                outside &= !look_up(fires);
                inside &= !(look_up(cuts) | look_up(forces) & halved::<S>(window));
                kinds[0] -= kind.simd_eq(first_kinds).to_vector().bitcast::<S::u8s>();
                kinds[1] -= kind
                    .simd_eq(first_kinds + BALANCED)
                    .to_vector()
                    .bitcast::<S::u8s>();
            }
            let mut sums = inside | outside;
            loops -= sums.simd_ne(0).to_vector();
            if has_theorem1 {
                cut_children += ones::<S>(outside);
                sums = inside;
            }
            if IS_LAST {
                // The last three numbers are a triple just if the sum before takes exactly d.
                let less = set.sums_that_take_at_most(d - 1, &shifter) & d.simd_gt(0).to_vector();
                solutions += ones::<S>(inside & !less & d.simd_ge(0).to_vector());
                last_calls += ones::<S>(sums);
            } else {
                let sets = [low, high, sums, d << 8 | x];
                open_at = self.open.store_chosen::<S>(open_at, sums.simd_ne(0), sets);
            }
        }
        self.open.len = open_at;

        let counts = &mut self.counts;
        let totals = [byte_totals::<S>(kinds[0]), byte_totals::<S>(kinds[1])];
        for (count, &total) in counts.kinds.iter_mut().zip(totals.as_flattened()) {
            *count += u64::from(total);
        }
        counts.loops += loops.reduce_sum() as u64;
        counts.cut_children += u64::from(cut_children.reduce_sum());
        counts.last_calls += u64::from(last_calls.reduce_sum());
        counts.solutions += u64::from(solutions.reduce_sum());
    }

    /// Calls the next child of each of a batch of open sets. One with more to try stays open.
    /// Bit 0 stands for the number `first`.
    #[inline(always)]
    pub fn place<S: Simd>(&mut self, simd: S, first: i32, children: &mut Queue) {
        let shifter = Shifter::new(simd);
        let batch = self.open.take_batch();
        let (mut open_at, mut child_at) = (self.open.len, children.len);
        children.len += batch.len();
        for at in batch.step_by(Words::<S>::LEN) {
            let [low, high, sums, d_and_x] = self.open.load(simd, at);
            let sum = lowest_bit::<S>(sums);
            let later = sums ^ sum;
            let sets = [low, high, later, d_and_x];
            open_at = self.open.store_chosen::<S>(open_at, later.simd_ne(0), sets);

            let (d, x) = (d_and_x >> 8, d_and_x & 0xff);
            let y = highest_of_any::<S>(sum) - x;
            let from_low = y.min(highest::<S>(low));
            let from_high = unsigned_max::<S>(sum, lowest_bit::<S>(high));
            let moved = shifter.bit(from_low) ^ from_high;
            let (low, high) = (low ^ moved ^ sum, high ^ moved ^ shifter.bit(y));
            let d = d + x + from_low - highest_of_any::<S>(from_high);
            let smallest = lowest_bit::<S>(low);
            let x = highest::<S>(smallest) + first;
            children.store::<S>(child_at, [low ^ smallest, high, x, d]);
            child_at += Words::<S>::LEN;
        }
        self.open.len = open_at;
    }

    pub fn tally(&self) -> Tally {
        let Counts {
            calls,
            mut kinds,
            loops,
            cut_children,
            last_calls,
            solutions,
        } = self.counts;
        kinds[0] = calls - kinds[1..].iter().sum::<u64>();
        let mut firings = [0; Firing::ALL.len()];
        firings[Firing::Theorem1Cut as usize] = cut_children;
        for (firing, sets) in self.verdicts.firings.into_iter().zip(kinds) {
            if let Some(firing) = firing {
                firings[firing as usize] += sets;
            }
        }
        // Each solution is a loop over one partner, and a call with the empty set.
        Tally::of_calls(
            calls + last_calls + solutions,
            firings,
            solutions,
            loops + solutions,
        )
    }
}

/// What the rules look at, for the set in each lane.
struct Outlines<S: Simd> {
    first_high: Words<S>,
    largest: Words<S>,
    reach_of_last_low: Words<S>,
    reach_of_first_high: Words<S>,
}

impl<S: Simd> Outlines<S> {
    #[inline(always)]
    fn new(low: Words<S>, high: Words<S>, x: Words<S>) -> Self {
        let first_high = highest::<S>(lowest_bit::<S>(high));
        Self {
            first_high,
            largest: highest_of_any::<S>(high),
            reach_of_last_low: x + highest::<S>(low),
            reach_of_first_high: x + first_high,
        }
    }

    /// The sums whose triples take at most so much from d. Below 0 it gives nonsense.
    #[inline(always)]
    fn sums_that_take_at_most(&self, loss: Words<S>, shifter: &Shifter<S>) -> Words<S> {
        let least = (self.first_high - loss).max(0);
        let from = shifter.bits_from(at_most_31::<S>(least));
        let past = shifter.bits_from(at_most_31::<S>(self.reach_of_last_low + loss)) << 1;
        from & !(past | least.simd_gt(self.reach_of_last_low).to_vector())
    }

    /// Each set's [kind](super::kinds), in all four bytes of its word.
    #[inline(always)]
    fn kind(&self, d: Words<S>) -> S::u8s {
        // A yes is −1.
        let bytes = |mask: S::mask32s| mask.to_vector().bitcast::<S::u8s>();
        (bytes(d.simd_eq(0)) & BALANCED) + 1 - bytes(self.reach_of_first_high.simd_gt(self.largest))
            + bytes(self.largest.simd_gt(self.reach_of_last_low))
            - bytes(self.reach_of_last_low.simd_gt(self.largest))
    }
}
