//! The sign sum, which counts without visiting a solution.
//!
//! A triple holds no odd number or two. So a partition pairs up the odd numbers, gives each pair
//! {a, b} one even number, a + b or |a − b|, and splits the other evens into triples. Write a
//! variable s(e) for each even e. The pairings then add up to the hafnian of the matrix
//! s(a + b) + s(|a − b|), the even triples to a polynomial P, and the count is the coefficient in
//! haf · P of the product of all variables. Every term has that degree, so multiplying by the
//! product and averaging over s = ±1 leaves exactly that coefficient.
//!
//! For {1, 2, 3} the hafnian is s(2), since 3 − 1 = 2 and 4 is not in the set, and P = 1. The
//! average of s(2) · s(2) is 1. `docs/counting.md` has the proof in full.

mod edges;
mod evens;
mod graph;
mod hafnian;
mod inputs;
mod kernel;
mod lanes;
mod meeting;
#[cfg(test)]
mod plain;
mod schedule;
mod slots;
mod store;
#[cfg(test)]
mod tests;
mod walks;

use fearless_simd::{Level, dispatch, prelude::*};

use evens::EvenTriples;
use graph::{Graph, MAX_EVENS, MAX_VERTICES, ONE, Pivot};
use hafnian::Hafnian;
use lanes::{LANES, Sums};
use schedule::Schedule;

/// A slice is 2^6 sign vectors: whole vectors at any lane width, and short work at any n.
/// Checkpoints and shards count in slices, so this belongs to their format.
const SLICE_BITS: u32 = 6;

/// The sign of each label, lane by lane.
type Signs<S> = [Sums<S>; ONE as usize + 1];

/// A set with more odd or even numbers than the sign sum is proven exact for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "The sign sum takes at most {MAX_VERTICES} odd and {MAX_EVENS} even numbers, \
     and this set has {odds} and {evens}. The memoised search takes any set."
)]
pub struct TooLarge {
    odds: usize,
    evens: usize,
}

/// The collections in which a given number of the spare numbers are odd.
#[derive(Debug)]
struct Part {
    graph: Graph,
    schedule: Schedule,
    even_triples: usize,
    spare_evens: usize,
    /// The hafnian counts each order of the dummies. This brings all parts to one multiple.
    scale: i128,
}

/// The formula for one problem, as a sum of independent slices.
#[derive(Debug)]
pub struct SignSum {
    parts: Vec<Part>,
    even_triples: EvenTriples,
    /// The evens other than the pivot, which has the label after theirs.
    signed: usize,
    has_pivot: bool,
    spare: usize,
}

impl SignSum {
    /// Counts the collections of disjoint triples that leave `spare` of the rising `values` over.
    pub fn new(values: &[u64], spare: usize) -> Result<Self, TooLarge> {
        let (odds, mut evens): (Vec<u64>, Vec<u64>) =
            values.iter().partition(|&value| value % 2 == 1);
        let triples = (values.len() - spare) / 3;
        let spare_odds: Vec<usize> = (odds.len() % 2..=spare.min(odds.len()))
            .step_by(2)
            .filter(|spare_odds| odds.len() - spare_odds <= 2 * triples)
            .collect();
        let Some(most_dummies) = spare_odds.last() else {
            return Ok(Self::zero());
        };
        if odds.len() + most_dummies > MAX_VERTICES || evens.len() > MAX_EVENS {
            return Err(TooLarge {
                odds: odds.len(),
                evens: evens.len(),
            });
        }

        let pivot = Pivot::find(&odds, &evens);
        evens.retain(|&even| pivot.as_ref().is_none_or(|pivot| pivot.even != even));
        let signed = evens.len();
        let part = |&dummies: &usize| {
            let graph = Graph::new(&odds, dummies, &evens, pivot.as_ref());
            Part {
                schedule: Schedule::new(graph.twins, &graph.pivot_edges),
                graph,
                even_triples: triples - (odds.len() - dummies) / 2,
                spare_evens: spare - dummies,
                scale: factorial(spare) / factorial(dummies),
            }
        };
        let parts = spare_odds.iter().map(part).collect();
        evens.extend(pivot.as_ref().map(|pivot| pivot.even));
        Ok(Self {
            parts,
            even_triples: EvenTriples::new(&evens),
            signed,
            has_pivot: pivot.is_some(),
            spare,
        })
    }

    /// The sum with no terms.
    pub fn zero() -> Self {
        Self {
            parts: Vec::new(),
            even_triples: EvenTriples::new(&[]),
            signed: 0,
            has_pivot: false,
            spare: 0,
        }
    }

    /// Bit i of a vector's index is the sign of label i. Flipping every sign changes no term, so
    /// the last stays +1. A small set repeats its vectors to fill one slice.
    fn index_bits(&self) -> u32 {
        (self.signed.saturating_sub(1) as u32).max(SLICE_BITS)
    }

    pub fn slices(&self) -> u64 {
        1 << (self.index_bits() - SLICE_BITS)
    }

    /// The multiply-adds of the whole sum's hafnians, and one for each even number.
    pub fn multiply_adds(&self) -> f64 {
        let per_vector: u64 = self
            .parts
            .iter()
            .map(|part| part.schedule.multiply_adds() + self.signed as u64)
            .sum();
        per_vector as f64 * (1u64 << self.index_bits()) as f64
    }

    /// The count, from the total of all slices; `None` if it cannot be that total.
    ///
    /// Slices are added modulo 2^128, which loses nothing: the true total is below 2^121.
    pub fn count(&self, total: i128) -> Option<u128> {
        let divisor = factorial(self.spare) << (self.index_bits() + u32::from(self.has_pivot));
        u128::try_from(total / divisor)
            .ok()
            .filter(|_| total % divisor == 0)
    }

    /// The memory for one thread, with the widest vectors that this processor has.
    pub fn worker(&self) -> Box<dyn Worker> {
        self.worker_at(Level::new())
    }

    /// The size of that memory: low and high halves, of one term backward and of two forward.
    pub fn worker_bytes(&self) -> u64 {
        let [backward, forward] = self.slots();
        (2 * (backward + 2 * forward).max(1) * LANES * size_of::<i32>()) as u64
    }

    fn worker_at(&self, level: Level) -> Box<dyn Worker> {
        dispatch!(level, simd => Box::new(Hafnian::new(simd, self.slots())))
    }

    /// The slots that the largest backward pass and the largest forward pass need.
    fn slots(&self) -> [usize; 2] {
        let schedules = self.parts.iter().map(|part| &part.schedule);
        schedules.fold([0, 0], |[backward, forward], schedule| {
            [
                backward.max(schedule.backward.slots),
                forward.max(schedule.forward.slots),
            ]
        })
    }

    /// The terms of the sign vectors from index `first` on, one in each lane.
    #[inline(always)]
    fn terms<S: Simd>(&self, hafnian: &mut Hafnian<S>, first: u32) -> i128 {
        let simd = hafnian.simd;
        let indices = Sums::from_fn(simd, |lane| (first + lane as u32) as i32);
        let mut signs: Signs<S> = [Sums::splat(simd, 0); _];
        signs[ONE as usize] = Sums::splat(simd, 1);
        for (label, sign) in signs[..self.signed].iter_mut().enumerate() {
            *sign = -(indices >> label as u32 & 1) | 1;
        }
        let pivot_signs: &[i32] = if self.has_pivot { &[1, -1] } else { &[0] };
        let mut total = 0i128;
        for part in &self.parts {
            let [constant, linear] = hafnian.coefficients(&part.graph, &part.schedule, &signs);
            // What each coefficient is multiplied by, added up over the pivot's signs.
            let mut multipliers = [[0i64; 2]; LANES];
            for &pivot_sign in pivot_signs {
                signs[self.signed] = Sums::splat(simd, pivot_sign);
                let factors =
                    self.even_triples
                        .factors(simd, &signs, part.even_triples, part.spare_evens);
                for ([of_constant, of_linear], factor) in multipliers.iter_mut().zip(factors) {
                    *of_constant += factor;
                    *of_linear += i64::from(pivot_sign) * factor;
                }
            }
            let mut sum = 0i128;
            for (lane, [of_constant, of_linear]) in multipliers.into_iter().enumerate() {
                sum = sum
                    .wrapping_add(constant[lane].wrapping_mul(of_constant.into()))
                    .wrapping_add(linear[lane].wrapping_mul(of_linear.into()));
            }
            total = total.wrapping_add(sum.wrapping_mul(part.scale));
        }
        total
    }
}

/// Computes slices on one thread.
pub trait Worker: Send {
    /// The total of one slice of the sum that made this worker.
    fn slice(&mut self, sum: &SignSum, slice: u64) -> i128;
}

impl<S: Simd> Worker for Hafnian<S> {
    fn slice(&mut self, sum: &SignSum, slice: u64) -> i128 {
        self.simd.vectorize(
            #[inline(always)]
            || {
                let mut total = 0i128;
                for offset in (0..1 << SLICE_BITS).step_by(LANES) {
                    total =
                        total.wrapping_add(sum.terms(self, (slice << SLICE_BITS | offset) as u32));
                }
                total
            },
        )
    }
}

fn factorial(n: usize) -> i128 {
    (1..=n as i128).product()
}
