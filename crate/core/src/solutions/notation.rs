//! What the numbers of one answer stand for.

use itertools::{Itertools, izip};

use super::check::as_sequence;
use super::terms::{Term, groups, has_signs, is_triple, triples_in};
use super::words::Gap;
use super::{Fault, relatives};

/// The first of these that fits is taken.
pub(super) enum AnswerNotation {
    /// `1 1 4 2 3 2 4 3`: bare, small numbers that mostly come twice.
    Sequence(Vec<u32>),
    /// `[1,2,3,4] [5,8,9,7] [6,10,12,11]`, here put back in the order of their triples.
    ThreeLists(Vec<Term>),
    /// `(7,8) (2,4) (3,6) (1,5)`: the places of each number in a sequence.
    Places(Vec<[u32; 2]>),
    /// Sums, groups of three, or bare numbers whose threes mostly add up.
    Triples,
}

impl AnswerNotation {
    /// Fails if the notation is in doubt, so that no verdict rests on a guess.
    pub fn of(terms: &[Term]) -> Result<Self, Fault> {
        if let Some(sequence) = as_sequence(terms) {
            Ok(Self::Sequence(sequence))
        } else if has_signs(terms) {
            Ok(Self::Triples)
        } else if let Some(triples) = three_lists(terms) {
            Ok(Self::ThreeLists(triples))
        } else if let Some(pairs) = places(terms) {
            Ok(Self::Places(pairs))
        } else if shows_triples(terms) {
            Ok(Self::Triples)
        } else {
            Err(Fault(format!(
                "It is not clear how these {} numbers make triples. Write each as 1+5=6 or \
                 (1, 5, 6), or head a table's columns with x, y and z.",
                terms.len()
            )))
        }
    }
}

/// The triples of three equally long lists, if at least half of them add up, and more than do so
/// along the lists.
pub(super) fn three_lists(terms: &[Term]) -> Option<Vec<Term>> {
    let [xs, ys, zs] = groups(terms).collect_array()?;
    if xs.len() != ys.len() || ys.len() != zs.len() {
        return None;
    }
    let across = izip!(xs, ys, zs).map(|(x, y, z)| [x.value, y.value, z.value]);
    let count = across.clone().filter(|&three| is_triple(three)).count();
    let gap = Gap::default();
    (2 * count >= xs.len() && count > triples_in(terms))
        .then(|| across.flatten().map(|value| Term { value, gap }).collect())
}

/// Two or more pairs, with no number past the end of their sequence. Only a faultless one may have
/// a hook, since such pairs may as well be x and y with z left out.
fn places(terms: &[Term]) -> Option<Vec<[u32; 2]>> {
    let place = |term: &Term| {
        let place = u32::try_from(term.value.as_whole()?).ok()?;
        (1..=terms.len() + 1)
            .contains(&(place as usize))
            .then_some(place)
    };
    let pair = |group: &[Term]| match group {
        [p, q] => Some([place(p)?, place(q)?]),
        _ => None,
    };
    let pairs: Vec<_> = groups(terms).map(pair).collect::<Option<_>>()?;
    let has_hook = pairs.as_flattened().contains(&(terms.len() as u32 + 1));
    let is_relative = || sequence_of(&pairs).is_ok_and(|it| relatives::describe(&it).is_some());
    let are_triples = 3 * triples_in(terms) == terms.len();
    (pairs.len() > 1 && !are_triples && (!has_hook || is_relative())).then_some(pairs)
}

fn shows_triples(terms: &[Term]) -> bool {
    let threes = groups(terms).filter(|group| group.len() == 3).count();
    let ragged = groups(terms).filter(|group| group.len() % 3 > 0).count();
    let mostly_adds_up = match terms.len() % 3 {
        0 if ragged > 2 => 3 * triples_in(terms) == terms.len(),
        0 => 6 * triples_in(terms) >= terms.len(),
        // The one number too many may be an index or a score.
        1 => false,
        _ => 6 * triples_in(terms) > terms.len() + 1,
    };
    terms.len() <= 3 || 2 * threes >= groups(terms).count() || mostly_adds_up
}

/// The sequence with these pairs of places. A hook is 0.
pub(super) fn sequence_of(pairs: &[[u32; 2]]) -> Result<Vec<u32>, Fault> {
    let length = pairs.as_flattened().iter().max().copied().unwrap_or(0);
    let mut sequence = vec![0; length as usize];
    for &[p, q] in pairs {
        for place in [p, q] {
            if std::mem::replace(&mut sequence[place as usize - 1], p.abs_diff(q)) > 0 || p == q {
                return Err(Fault(format!("Place {place} is used twice.")));
            }
        }
    }
    Ok(sequence)
}
