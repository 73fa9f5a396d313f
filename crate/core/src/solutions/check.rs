//! Whether some triples or a sequence make a partition, and if not, the first fault.

use super::{Partition, nickerson};
use crate::numbers::ratio::Ratio;
use crate::numbers::{Numbers, Obstacle, Triple};

/// Some x, y and z of which x + y = z is claimed, or why what was written is no such claim.
pub(crate) type Claim = Result<[Ratio; 3], Fault>;

/// The first thing that is wrong with a partition, as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Fault(pub(crate) String);

/// The set that a partition should cover.
#[derive(Clone, Copy, Debug)]
pub enum Whole<'a> {
    /// {1, …, 3n}, which may be larger than any [`Numbers`].
    Classic(u32),
    /// Any set.
    Set(&'a Numbers),
}

impl Whole<'_> {
    fn size(self) -> usize {
        match self {
            Self::Classic(n) => 3 * n as usize,
            Self::Set(numbers) => numbers.values().len(),
        }
    }

    fn index(self, number: Ratio) -> Option<u32> {
        match self {
            Self::Classic(n) => {
                let index = u32::try_from(number.as_whole()?.checked_sub(1)?).ok()?;
                (index / 3 < n).then_some(index)
            }
            Self::Set(numbers) => numbers.index_of(number),
        }
    }

    pub(crate) fn classic_n(self) -> Option<u32> {
        match self {
            Self::Classic(n) => Some(n),
            Self::Set(numbers) => numbers.classic_n(),
        }
    }

    fn value(self, index: u32) -> u64 {
        match self {
            Self::Classic(_) => u64::from(index) + 1,
            Self::Set(numbers) => numbers.values()[index as usize],
        }
    }

    fn show(self, value: u64) -> String {
        match self {
            Self::Classic(_) => value.to_string(),
            Self::Set(numbers) => numbers.show(value),
        }
    }
}

/// With no `whole`, the sequence's own length gives n.
pub(crate) fn check_sequence(sequence: &[u32], whole: Option<Whole>) -> Result<Partition, Fault> {
    let partition = nickerson::partition(sequence)?;
    let n = partition.triples().len() as u32;
    if whole.is_some_and(|whole| whole.classic_n() != Some(n)) {
        return Err(Fault(format!(
            "It is a Skolem sequence with n = {n}, so its set is 1, …, {}.",
            3 * n
        )));
    }
    Ok(partition)
}

pub(crate) fn check_triples(claims: &[Claim], whole: Whole) -> Result<Partition, Fault> {
    let (triples, unused) = disjoint_triples(claims, whole, whole.size())?;
    match unused.first().map(|&index| whole.show(whole.value(index))) {
        Some(number) => Err(Fault(format!("{number} is in no triple."))),
        None => Ok(Partition::new(triples)),
    }
}

/// The triples, and those of the first `size` indices that they leave over.
fn disjoint_triples(
    claims: &[Claim],
    whole: Whole,
    size: usize,
) -> Result<(Vec<Triple>, Vec<u32>), Fault> {
    let mut used_in = vec![0; whole.size()];
    let mut triples = Vec::new();
    for (claim, number) in claims.iter().zip(1..) {
        let triple = check_triple(claim.clone()?, number, whole)?;
        for index in triple {
            let earlier = std::mem::replace(&mut used_in[index as usize], number);
            if earlier > 0 {
                let places = match earlier == number {
                    true => format!("triple {number}"),
                    false => format!("triples {earlier} and {number}"),
                };
                let twice = whole.show(whole.value(index));
                return Err(Fault(format!("{twice} is used twice, in {places}.")));
            }
        }
        triples.push(triple);
    }
    let unused = (0..size as u32).filter(|&index| used_in[index as usize] == 0);
    Ok((triples, unused.collect()))
}

fn check_triple(values: [Ratio; 3], number: u32, whole: Whole) -> Result<Triple, Fault> {
    let wrong_sum = |[x, y, sum, z]: [String; 4]| {
        Fault(format!(
            "Triple {number} does not add up: {x} + {y} is {sum}, not {z}."
        ))
    };
    let [x, y, z] = values;
    let mut triple = [0; 3];
    for (index, value) in triple.iter_mut().zip(values) {
        *index = whole.index(value).ok_or_else(|| match x.plus(y) {
            Some(sum) if sum != z => wrong_sum([x, y, sum, z].map(|value| value.to_string())),
            _ => Fault(format!(
                "“{value}”, in triple {number}, is not a number of the set."
            )),
        })?;
    }
    let [x, y, z] = triple.map(|index| whole.value(index));
    if x + y != z {
        return Err(wrong_sum([x, y, x + y, z].map(|value| whole.show(value))));
    }
    triple.sort_unstable();
    Ok(triple)
}

/// N and the indices left over, if these are as many disjoint triples as 1, …, N can hold.
/// Without a set, N is their largest number.
pub(crate) fn largest_packing(
    claims: &[Claim],
    set: Option<&Numbers>,
) -> Option<(usize, Vec<u32>)> {
    let largest = match set {
        Some(set) => {
            let size = set.values().len();
            let last = set.index_of(Ratio::whole(size as u64));
            let counts_up = set.values().last() == Some(&(size as u64)) && last.is_some();
            counts_up.then_some(size)?
        }
        None => {
            let largest = claims.iter().flatten().flatten().max()?;
            largest.as_whole()?.try_into().ok()?
        }
    };
    let n = u32::try_from(largest / 3).ok()?;
    let loses_one = largest.is_multiple_of(3) && Obstacle::for_classic(n).is_some();
    if claims.len() != (n - u32::from(loses_one)) as usize {
        return None;
    }
    let whole = set.map_or(Whole::Classic(n + 1), Whole::Set);
    let (_, unused) = disjoint_triples(claims, whole, largest).ok()?;
    (!unused.is_empty()).then_some((largest, unused))
}

/// Whether the largest of three numbers is the sum of the others.
pub(crate) fn is_triple(mut values: [Ratio; 3]) -> bool {
    values.sort_unstable();
    values[0].plus(values[1]) == Some(values[2])
}
