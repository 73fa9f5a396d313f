//! The search in the other order, to show how much the order matters.

use crate::rules::{Effect, Outline, Rules};

/// How many sets are searched if the largest number left is placed first, as a sum.
///
/// As in the paper's order, the whole set and the empty ones count, and a set that is cut does not.
/// The values must rise, and the rules must hold for any set. Only their cuts are used.
///
/// ```
/// use sumtriples_core::{page::lesson::searched_largest_first, rules::Rules};
///
/// let searched = |n: u64, rules| searched_largest_first(&Vec::from_iter(1..=3 * n), rules);
/// assert_eq!([4, 5, 8].map(|n| searched(n, Rules::NAIVE)), [49, 213, 47_974]);
/// assert_eq!([4, 5, 8].map(|n| searched(n, Rules::THEOREM2)), [40, 148, 32_126]);
/// ```
pub fn searched_largest_first(values: &[u64], rules: Rules) -> u32 {
    let Some((&z, rest)) = values.split_last() else {
        return 1;
    };
    let firing = Outline::of(values).and_then(|set| rules.credited(&set));
    if firing.is_some_and(|firing| firing.effect() == Effect::Cut) {
        return 0;
    }
    let is_summand = |&&x: &&u64| x < z - x && rest.contains(&(z - x));
    let below = rest.iter().filter(is_summand).map(|&x| {
        let left = rest.iter().copied().filter(|&v| v != x && v != z - x);
        searched_largest_first(&Vec::from_iter(left), rules)
    });
    1 + below.sum::<u32>()
}
