//! How far one answer runs on over lines that have no label.
//!
//! Lines add up to one partition until one comes that mostly repeats its numbers. So a partition
//! may have a line to itself or a line for each triple, and neither needs a mark at its end.

use std::collections::HashSet;

use super::line::Line;
use crate::numbers::{Numbers, Ratio};
use crate::solutions::check::{as_sequence, is_whole_sequence};
use crate::solutions::terms::Term;
use crate::solutions::{MAX_CONSTRUCTED_N, Whole};

/// How many of the lines belong to the first one's answer. `may_join` says which of them may.
pub(super) fn length(
    lines: &[Line],
    set: Option<&Numbers>,
    may_join: impl Fn(&Line, usize) -> bool,
) -> usize {
    let whole = set.map_or(Whole::Classic(MAX_CONSTRUCTED_N), Whole::Set);
    let index = |term: &Term| whole.index(term.value);
    let mut used = HashSet::new();
    let (mut length, mut count) = (1, lines[0].terms().len());
    for (at, line) in lines.iter().enumerate().skip(1) {
        if line.is_remark() {
            continue;
        }
        let terms = line.terms();
        if terms.is_empty() || !may_join(line, count) {
            return length;
        }
        let last = lines[length - 1].terms();
        used.reserve(last.len());
        used.extend(last.iter().filter_map(index));
        let repeats = terms.iter().filter_map(index);
        let repeats = repeats.filter(|index| used.contains(index)).count();
        let is_new = match terms.len() {
            ..3 => false,
            _ if line.follows_break || at > length => repeats > 0,
            3 => repeats == 3,
            size => 2 * repeats > size.min(count) || (repeats > 0 && is_whole_sequence(terms)),
        };
        if is_new {
            // A number on its own, after whole triples, is the next partition's n.
            let is_next_n = length > 1 && last.len() == 1 && count % 3 == 1;
            return length
                - usize::from(is_next_n && as_sequence(&join(&lines[..length])).is_none());
        }
        (length, count) = (at + 1, count + terms.len());
    }
    length
}

pub(super) fn join(lines: &[Line]) -> Vec<Term> {
    lines.iter().flat_map(Line::terms).copied().collect()
}

/// R starts each line of a vector with its place, as in `[7]`, so this label continues a list.
pub(super) fn is_next_place(label: &str, count: usize) -> bool {
    let place = label
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    let before = place.and_then(|place| place.parse::<usize>().ok()?.checked_sub(1));
    before.is_some_and(|before| before == count || (before > 1 && before == count / 3))
}

/// A number on its own before the triples is their n, or their count. But 11 is the Skolem
/// sequence of n = 1.
pub(super) fn starts_with_n(lines: &[Line]) -> bool {
    let next = lines[1..].iter().find(|line| !line.is_remark());
    matches!(lines[0].terms(), [only] if only.value != Ratio::whole(11))
        && lines[0].label.is_none()
        && next.is_some_and(|next| next.terms().len() >= 3)
}
