//! The paper's rules as a lookup table.
//!
//! After Theorem 1 they ask only whether a set balances, and where b₃ₘ lies against x + b₂ₘ and
//! x + b₂ₘ₊₁. That makes eight kinds of set. The table of rules is asked about one of each, so the
//! lanes know neither the rules nor their order of credit.

use std::array::from_fn;

use crate::rules::{Effect, Firing, Outline, Rules};

pub const KINDS: usize = 8;
/// A kind is this if the set balances, plus one for each of x + b₂ₘ₊₁ > b₃ₘ, x + b₂ₘ ≥ b₃ₘ and
/// x + b₂ₘ > b₃ₘ.
pub const BALANCED: u8 = 4;

/// What the rules do with each kind of set. The bytes are masks, for a swizzle to look up.
pub struct Verdicts {
    pub firings: [Option<Firing>; KINDS],
    pub fires: [u8; 16],
    pub cuts: [u8; 16],
    pub forces: [u8; 16],
}

impl Verdicts {
    /// For sets of 3m numbers.
    pub fn new(rules: Rules, m: u32) -> Self {
        let firings = from_fn(|kind| rules.credited(&example(kind as u8, m)));
        let mask = |effects: &[Effect]| {
            let firing = |kind| firings.get(kind).copied().flatten();
            let has_one = |firing: Firing| effects.contains(&firing.effect());
            from_fn(|kind| u8::MAX * u8::from(firing(kind).is_some_and(has_one)))
        };
        Self {
            fires: mask(&[Effect::Cut, Effect::Force, Effect::Narrow]),
            cuts: mask(&[Effect::Cut]),
            forces: mask(&[Effect::Force]),
            firings,
        }
    }
}

fn example(kind: u8, m: u32) -> Outline {
    Outline {
        m,
        s1: 50,
        s2: if kind < BALANCED { 52 } else { 50 },
        smallest: 4,
        last_low: 10,
        first_high: 12,
        largest: 16 - u64::from(kind % BALANCED),
    }
}
