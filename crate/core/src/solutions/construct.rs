//! One partition of {1, …, 3n} in linear time, from Skolem's construction of 1957.
//!
//! It pairs up the places 1, …, 2n so that the distances within pairs are 1, …, n. A run of nested
//! pairs gives every second distance, so three runs and a few single pairs cover them all.

use super::{Partition, Partitions, nickerson};
use crate::numbers::{Numbers, Obstacle};

/// The largest n that the command and the page construct for.
pub const MAX_CONSTRUCTED_N: u32 = 1_000_000;

/// A partition of {1, …, 3n} that is a Nickerson sequence, or the reason why there is none.
///
/// ```
/// use sumtriples_core::solutions::construct;
///
/// assert_eq!(construct(33).unwrap().triples().len(), 33);
/// assert!(construct(11).is_err());
/// ```
pub fn construct(n: u32) -> Result<Partition, Obstacle> {
    if let Some(obstacle) = Obstacle::for_classic(n) {
        return Err(obstacle);
    }
    let s = n / 4;
    if s < 2 {
        // The runs need room, so the smallest cases are searched for.
        let mut partitions = Partitions::of(&Numbers::classic(n).expect("n is small"));
        let found = partitions.find(|partition| nickerson::sequence(partition).is_some());
        return Ok(found.expect("Skolem's theorem holds"));
    }
    // The outermost pair of each run, and how many pairs it has.
    let runs: &[(u32, u32, u32)] = if n.is_multiple_of(4) {
        &[
            (4 * s, 8 * s, 2 * s),
            (1, 4 * s - 2, s - 2),
            (s + 2, 3 * s - 1, s - 2),
            (s - 1, 3 * s, 1),
            (s, s + 1, 1),
            (2 * s, 4 * s - 1, 1),
            (2 * s + 1, 6 * s, 1),
        ]
    } else {
        &[
            (4 * s + 2, 8 * s + 2, 2 * s),
            (1, 4 * s, s),
            (s + 3, 3 * s, s - 2),
            (s + 1, s + 2, 1),
            (2 * s + 1, 6 * s + 2, 1),
            (2 * s + 2, 4 * s + 1, 1),
        ]
    };
    let mut triples = vec![[0; 3]; n as usize];
    for &(first, second, pairs) in runs {
        for inward in 0..pairs {
            let triple = nickerson::triple(n, first + inward, second - inward);
            triples[triple[0] as usize] = triple;
        }
    }
    Ok(Partition(triples))
}
