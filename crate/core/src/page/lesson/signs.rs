//! The sign sum of `docs/counting.md`, worked in the open on a set small enough to see whole.
//!
//! An *arrangement* pairs up the odd numbers and gives each pair an even number, but may use an
//! even number twice or never. Its *score* is the product of the signs of the even numbers that it
//! uses, times every sign once more. For {1, 2, 3, 4, 5, 7}, with the signs of 2 and 4:
//!
//! | arrangement | + + | − + | + − | − − | average |
//! | --- | --- | --- | --- | --- | --- |
//! | 1 + 2 = 3, 2 + 5 = 7 | 1 | −1 | −1 | 1 | 0 |
//! | 1 + 3 = 4, 2 + 5 = 7 | 1 | 1 | 1 | 1 | 1 |
//! | 1 + 4 = 5, 3 + 4 = 7 | 1 | −1 | −1 | 1 | 0 |
//! | total | 3 | −1 | −1 | 3 | 1 |
//!
//! [`SignTotals`] finds the last row without the others, as the real count does. A [`Worksheet`]
//! has them all, to compare.

use itertools::Itertools;
use serde::Serialize;

use crate::numbers::Numbers;

const MOST_NUMBERS: usize = 15;
const MOST_EVENS: usize = 7;
const LARGEST: u64 = 999;

/// Why the sign sum is not worked in the open for a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SignsError {
    /// It is too large, or has fractions.
    #[error(
        "This takes up to {MOST_NUMBERS} whole numbers from 1 to {LARGEST}, \
         of which at most {MOST_EVENS} are even."
    )]
    OutOfRange,
    /// A [`Worksheet`] has no place for a triple of even numbers.
    #[error("A worksheet needs twice as many odd numbers as even ones.")]
    EvenTriples,
}

/// One sign for each even number, and what all the arrangements then score together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SignChoice {
    /// In the order of the even numbers. Bit i of the choice's index is set if sign i is −1.
    pub signs: Vec<i32>,
    /// All of them multiplied.
    pub product: i32,
    /// The sum, over the pairings of the odd numbers, of the product of what the pairs are worth.
    pub pairings: i32,
    /// The total of all scores, with the even triples taken in the order of their sums.
    pub total: i32,
    /// The same as the lesson finds it, from one bracket of all even triples that is used once for
    /// each. It has yet to be divided by the [`orders`](SignTotals::orders).
    pub ordered_total: i32,
}

/// The totals for every choice of signs, found without listing an arrangement.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SignTotals {
    /// The even numbers, rising.
    pub evens: Vec<u32>,
    /// The first has only plus signs, so its total is the number of arrangements.
    pub choices: Vec<SignChoice>,
    /// In how many orders the even triples of a partition can stand.
    pub orders: i32,
    /// The sum of their totals.
    pub sum: i32,
    /// Their average, which is the number of partitions.
    pub average: i32,
}

/// Two odd numbers, and the even numbers of the set that complete their triple.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OddPair {
    /// Rising.
    pub odds: [u32; 2],
    /// Their difference and their sum, where the set has them.
    pub evens: Vec<u32>,
    /// The sum of the signs of those, for each choice.
    pub worths: Vec<i32>,
}

/// One way to pair up all the odd numbers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Pairing {
    /// By their smaller member.
    pub pairs: Vec<OddPair>,
    /// The product of their worths, for each choice.
    pub products: Vec<i32>,
}

/// A pairing, with one even number for each pair.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Arrangement {
    /// As numbers, each rising.
    pub triples: Vec<[u32; 3]>,
    /// The even number of each.
    pub used: Vec<u32>,
    /// The even numbers that it leaves out. A partition has none.
    pub missed: Vec<u32>,
    /// Its score for each choice.
    pub scores: Vec<i32>,
    /// The average of those.
    pub average: i32,
}

/// Every term of the sign sum, for a set in which each triple has two odd numbers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Worksheet {
    /// What the terms come to, found without them.
    pub totals: SignTotals,
    /// Every pairing, whether or not its pairs can be completed.
    pub pairings: Vec<Pairing>,
    /// Every arrangement.
    pub arrangements: Vec<Arrangement>,
}

/// How many ways there are to give each even number of a set a sign.
pub fn sign_choices(numbers: &Numbers) -> u64 {
    let values = numbers.coprime_values();
    1 << values.iter().filter(|&value| value % 2 == 0).count()
}

impl SignTotals {
    /// ```
    /// use sumtriples_core::page::lesson::SignTotals;
    ///
    /// let totals = SignTotals::of(&"1-12".parse()?)?;
    /// assert_eq!((totals.choices.len(), totals.sum, totals.average), (64, 512, 8));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn of(numbers: &Numbers) -> Result<Self, SignsError> {
        let (odds, evens) = odds_and_evens(numbers)?;
        // The even numbers that no pair takes must fall into triples of their own.
        let unpaired = evens.len().checked_sub(odds.len() / 2);
        let even_triples = unpaired.filter(|left| left % 3 == 0).map(|left| left / 3);
        let choice = |index: usize| {
            let signs = Vec::from_iter((0..evens.len()).map(|at| [1, -1][index >> at & 1]));
            let sign = |even| sign_of(even, &evens, &signs);
            let pairings = pairings_total(&odds, &sign);
            let rest = even_triples.map_or(0, |count| even_triples_total(&evens, count, &sign));
            let bracket = even_triples_total(&evens, 1, &sign);
            let ordered_rest = even_triples.map_or(0, |count| bracket.pow(count as u32));
            let product = signs.iter().product();
            SignChoice {
                total: pairings * rest * product,
                ordered_total: pairings * ordered_rest * product,
                signs,
                product,
                pairings,
            }
        };
        let choices = Vec::from_iter((0..1 << evens.len()).map(choice));
        let sum: i32 = choices.iter().map(|choice| choice.total).sum();
        Ok(Self {
            average: sum / choices.len() as i32,
            orders: (1..=even_triples.unwrap_or(0) as i32).product(),
            evens,
            choices,
            sum,
        })
    }

    /// One value for each choice, from the sign that it gives to any number.
    fn for_each_choice(&self, value: impl Fn(&dyn Fn(u32) -> i32) -> i32) -> Vec<i32> {
        let of = |choice: &SignChoice| value(&|even| sign_of(even, &self.evens, &choice.signs));
        self.choices.iter().map(of).collect()
    }
}

impl Worksheet {
    /// ```
    /// use sumtriples_core::page::lesson::Worksheet;
    ///
    /// let sheet = Worksheet::of(&"1 2 3 4 5 7".parse()?)?;
    /// assert_eq!(sheet.arrangements[0].scores, [1, -1, -1, 1]);
    /// assert_eq!(sheet.totals.average, 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn of(numbers: &Numbers) -> Result<Self, SignsError> {
        let (odds, evens) = odds_and_evens(numbers)?;
        if odds.len() != 2 * evens.len() {
            return Err(SignsError::EvenTriples);
        }
        let totals = SignTotals::of(numbers)?;
        let pairings = all_pairings(&odds).into_iter();
        let pairings = Vec::from_iter(pairings.map(|pairs| Pairing::of(&pairs, &totals)));
        let mut arrangements = Vec::new();
        for Pairing { pairs, .. } in &pairings {
            let options = pairs.iter().map(|pair| pair.evens.iter().copied());
            for used in options.multi_cartesian_product() {
                arrangements.push(Arrangement::of(pairs, used, &totals));
            }
        }
        Ok(Self {
            totals,
            pairings,
            arrangements,
        })
    }
}

impl Pairing {
    fn of(pairs: &[[u32; 2]], totals: &SignTotals) -> Self {
        let pair = |&[a, b]: &[u32; 2]| OddPair {
            odds: [a, b],
            evens: ([b - a, a + b].into_iter())
                .filter(|even| totals.evens.contains(even))
                .collect(),
            worths: totals.for_each_choice(|sign| worth([a, b], sign)),
        };
        Self {
            pairs: pairs.iter().map(pair).collect(),
            products: totals
                .for_each_choice(|sign| pairs.iter().map(|&pair| worth(pair, sign)).product()),
        }
    }
}

impl Arrangement {
    fn of(pairs: &[OddPair], used: Vec<u32>, totals: &SignTotals) -> Self {
        let triple = |(pair, &even): (&OddPair, &u32)| {
            let mut triple = [pair.odds[0], pair.odds[1], even];
            triple.sort_unstable();
            triple
        };
        let evens = || totals.evens.iter().copied();
        let scores =
            totals.for_each_choice(|sign| used.iter().copied().chain(evens()).map(sign).product());
        Self {
            triples: pairs.iter().zip(&used).map(triple).collect(),
            missed: evens().filter(|even| !used.contains(even)).collect(),
            average: scores.iter().sum::<i32>() / scores.len() as i32,
            scores,
            used,
        }
    }
}

fn odds_and_evens(numbers: &Numbers) -> Result<(Vec<u32>, Vec<u32>), SignsError> {
    let fits = |evens: &[u32]| numbers.values().len() <= MOST_NUMBERS && evens.len() <= MOST_EVENS;
    let parts = by_parity(numbers, LARGEST).filter(|(_, evens)| fits(evens));
    parts.ok_or(SignsError::OutOfRange)
}

/// The odd numbers and the even ones, if all are whole and at most `largest`.
pub(super) fn by_parity(numbers: &Numbers, largest: u64) -> Option<(Vec<u32>, Vec<u32>)> {
    let is_small = |&value: &u64| value <= largest && numbers.show(value) == value.to_string();
    let small = numbers.values().iter().map(|&value| value as u32);
    (numbers.values().iter().all(is_small)).then(|| small.partition(|value| value % 2 == 1))
}

/// A number that is not in the set completes no triple, so it counts as 0.
fn sign_of(even: u32, evens: &[u32], signs: &[i32]) -> i32 {
    evens.binary_search(&even).map_or(0, |at| signs[at])
}

fn worth([a, b]: [u32; 2], sign: &dyn Fn(u32) -> i32) -> i32 {
    sign(b - a) + sign(a + b)
}

/// The hafnian, from a table with one entry for each group of odd numbers.
fn pairings_total(odds: &[u32], sign: &dyn Fn(u32) -> i32) -> i32 {
    let mut table = vec![1];
    for group in 1..1usize << odds.len() {
        let first = group.trailing_zeros() as usize;
        let partners = (first + 1..odds.len()).filter(|at| group >> at & 1 == 1);
        let rest = |at: usize| table[group & !(1 << first | 1 << at)];
        let entry = partners.map(|at| worth([odds[first], odds[at]], sign) * rest(at));
        table.push(entry.sum());
    }
    table[table.len() - 1]
}

/// The sum, over every `count` triples of even numbers with different sums, of their signs' product.
fn even_triples_total(evens: &[u32], count: usize, sign: &dyn Fn(u32) -> i32) -> i32 {
    let with_sum = |&z: &u32| {
        let smaller = evens.iter().filter(|&&x| 2 * x < z);
        sign(z) * smaller.map(|&x| sign(x) * sign(z - x)).sum::<i32>()
    };
    let groups = evens.iter().map(with_sum).combinations(count);
    groups.map(|group| group.iter().product::<i32>()).sum()
}

fn all_pairings(odds: &[u32]) -> Vec<Vec<[u32; 2]>> {
    let Some((&first, others)) = odds.split_first() else {
        return vec![Vec::new()];
    };
    let with = |&partner: &u32| {
        let rest = Vec::from_iter(others.iter().copied().filter(|&odd| odd != partner));
        let tails = all_pairings(&rest).into_iter();
        tails.map(move |tail| [vec![[first, partner]], tail].concat())
    };
    others.iter().flat_map(with).collect()
}
