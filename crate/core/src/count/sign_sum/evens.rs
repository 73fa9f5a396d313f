//! The factor of the sign sum that stands for the even numbers which no odd pair takes.

use fearless_simd::prelude::*;

use super::Signs;
use super::graph::{Label, MAX_EVENS};
use super::lanes::{LANES, Sums};

/// One value for each lane. 32 even numbers hold at most 240 triples and at most 10 of them are
/// chosen, so a value is below 240^10 / 10! < 2^58.
pub type Factors = [i64; LANES];

/// The triples among the even numbers.
#[derive(Debug)]
pub struct EvenTriples {
    /// For each z, the pairs x < y with x + y = z.
    by_sum: Vec<Vec<[Label; 2]>>,
}

impl EvenTriples {
    /// `evens` is in the order of the labels.
    pub fn new(evens: &[u64]) -> Self {
        let label = |even| {
            evens
                .iter()
                .position(|&other| other == even)
                .map(|index| index as Label)
        };
        let pairs = |z: u64| {
            let smaller = evens.iter().filter(|&&x| 2 * x < z);
            smaller
                .filter_map(|&x| Some([label(x)?, label(z - x)?]))
                .collect()
        };
        Self {
            by_sum: evens.iter().map(|&z| pairs(z)).collect(),
        }
    }

    /// Adds up, over each choice of that many triples with distinct sums and of that many spare
    /// numbers, the product of the signs chosen, times the product of all signs.
    #[inline(always)]
    pub fn factors<S: Simd>(
        &self,
        simd: S,
        signs: &Signs<S>,
        triples: usize,
        spares: usize,
    ) -> Factors {
        let mut chosen_triples = ElementarySymmetric::new(triples);
        let mut chosen_spares = ElementarySymmetric::new(spares);
        let mut product = Sums::splat(simd, 1);
        for (pairs, &sign) in self.by_sum.iter().zip(signs) {
            let mut summands = Sums::splat(simd, 0);
            for &[x, y] in pairs {
                summands += signs[x as usize] * signs[y as usize];
            }
            chosen_triples.include((summands * sign).as_slice());
            chosen_spares.include(sign.as_slice());
            product *= sign;
        }
        let mut factors = chosen_triples.value();
        for ((factor, spares), &sign) in factors
            .iter_mut()
            .zip(chosen_spares.value())
            .zip(product.as_slice())
        {
            *factor *= spares * i64::from(sign);
        }
        factors
    }
}

/// An elementary symmetric polynomial, of values that arrive one at a time.
struct ElementarySymmetric {
    degree: usize,
    by_degree: [Factors; MAX_EVENS / 3 + 1],
}

impl ElementarySymmetric {
    #[inline(always)]
    fn new(degree: usize) -> Self {
        let mut by_degree = [Factors::default(); _];
        by_degree[0].fill(1);
        Self { degree, by_degree }
    }

    #[inline(always)]
    fn include(&mut self, values: &[i32]) {
        for degree in (0..self.degree).rev() {
            for (lane, &value) in values.iter().enumerate() {
                self.by_degree[degree + 1][lane] += self.by_degree[degree][lane] * i64::from(value);
            }
        }
    }

    #[inline(always)]
    fn value(&self) -> Factors {
        self.by_degree[self.degree]
    }
}
