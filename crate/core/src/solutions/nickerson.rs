//! Nickerson (or Skolem) sequences: two copies of each of 1, …, n, those of k being k places apart.
//!
//! If k stands at places p and q, then k + (p + n) = q + n. So these sequences are the partitions
//! of {1, …, 3n} whose smallest summands are 1, …, n.
//!
//! ```
//! use sumtriples_core::solutions::nickerson;
//!
//! let partition = nickerson::partition(&[1, 1, 4, 2, 3, 2, 4, 3])?;
//! assert_eq!(partition.classic_line().to_string(), "1+5=6 2+8=10 3+9=12 4+7=11");
//! assert_eq!(nickerson::sequence(&partition), Some(vec![1, 1, 4, 2, 3, 2, 4, 3]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::{Fault, Partition};
use crate::numbers::Triple;

/// The sequence of a partition of {1, …, 3n}, if it is one.
pub fn sequence(partition: &Partition) -> Option<Vec<u32>> {
    let n = partition.triples().len();
    let mut sequence = vec![0; 2 * n];
    for &[x, y, z] in partition.triples() {
        for index in [y, z] {
            *sequence.get_mut((index as usize).checked_sub(n)?)? = x + 1;
        }
    }
    Some(sequence)
}

/// The partition of a sequence, or the first fault in it.
pub fn partition(sequence: &[u32]) -> Result<Partition, Fault> {
    let n = sequence.len().div_ceil(2) as u32;
    let mut places = vec![Vec::new(); n as usize];
    for (&k, place) in sequence.iter().zip(1..) {
        let stray = || Fault(format!("{k}, at place {place}, is not between 1 and {n}."));
        places
            .get_mut((k as usize).wrapping_sub(1))
            .ok_or_else(stray)?
            .push(place);
    }
    let triples = places.iter().zip(1..).map(|(places, k)| match places[..] {
        [p, q] if q - p == k => Ok(triple(n, p, q)),
        [p, q] => Err(Fault(format!(
            "The copies of {k} are at places {p} and {q}, which differ by {}, not {k}.",
            q - p
        ))),
        _ => Err(Fault(format!(
            "The sequence needs two copies of {k}, and has {}.",
            places.len()
        ))),
    });
    triples.collect::<Result<_, _>>().map(Partition)
}

/// The triple for the pair of places p < q, counted from 1.
pub(super) fn triple(n: u32, p: u32, q: u32) -> Triple {
    [q - p, p + n, q + n].map(|number| number - 1)
}
