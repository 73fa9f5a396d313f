//! What the numbers of one answer stand for. A triple is what the writer's own signs enclose.

use itertools::{Itertools, izip};

use super::tokens::{Gap, Separator, Sign, Token, tokens};
use crate::numbers::ratio::Ratio;
use crate::numbers::{Numbers, shortened};
use crate::solutions::check::{Claim, is_triple};
use crate::solutions::{Fault, relatives};

/// Numbers that signs, brackets or separators hold together.
type Group<'a> = &'a [Token<'a>];

/// A sequence's numbers, in which a hook is 0, or why pairs of places make none.
pub type Sequence = Result<Vec<u32>, Fault>;

/// The first of these that fits is taken.
pub enum Notation {
    /// `1 1 4 2 3 2 4 3`: bare, small numbers that mostly come twice.
    Sequence(Vec<u32>),
    /// `[1,2,3,4] [5,8,9,7] [6,10,12,11]`.
    ThreeLists(Vec<Claim>),
    /// `(7,8) (2,4) (3,6) (1,5)`: the places of each number in a sequence.
    Places(Vec<[u32; 2]>),
    /// Sums, differences, groups of three, or bare numbers whose threes mostly add up.
    Triples(Vec<Claim>),
}

impl Notation {
    /// Fails at a word, or if the notation is in doubt, so that no verdict rests on a guess.
    pub fn read(text: &str, set: Option<&Numbers>) -> Result<Self, Fault> {
        if text.contains(", , ") {
            return Err(Fault("A triple has an empty cell.".to_owned()));
        }
        let tokens = tokens(text, set);
        let word = tokens.iter().find(|token| !token.is_number());
        let word = word.map(|word| shortened(word.text));
        match word.filter(|_| compact_sequence(&tokens, set).is_none()) {
            Some(word) => Err(Fault(format!("“{word}” is not a number."))),
            None => Self::of(&tokens, set),
        }
    }

    pub fn of(tokens: &[Token], set: Option<&Numbers>) -> Result<Self, Fault> {
        if let Some(sequence) = compact_sequence(tokens, set).or_else(|| sequence(tokens)) {
            return Ok(Self::Sequence(sequence));
        }
        let tokens = without_n(tokens);
        let groups = groups(tokens);
        let has_signs = tokens.iter().any(|token| token.gap.is_operator());
        if !has_signs && let Some(notation) = three_lists(&groups).or_else(|| places(&groups)) {
            return Ok(notation);
        }
        let Some(groups) = in_threes(tokens, groups) else {
            return Err(Fault(format!(
                "It is not clear how these {} numbers make triples. Write each as 1+5=6 or \
                 (1, 5, 6), or head a table's columns with x, y and z.",
                tokens.len()
            )));
        };
        Ok(Self::Triples(izip!(groups, 1..).map(claim).collect()))
    }
}

fn values(tokens: &[Token]) -> impl Iterator<Item = Ratio> {
    tokens.iter().filter_map(|token| token.value)
}

fn small(token: &Token) -> Option<u32> {
    token.value?.as_whole()?.try_into().ok()
}

/// A sequence with no spaces, such as `231213` or `112_2`. A hook is 0.
pub fn compact_sequence(tokens: &[Token], set: Option<&Numbers>) -> Option<Vec<u32>> {
    let [Token { text, .. }] = tokens else {
        return None;
    };
    let digit = |c: char| c.to_digit(10).or("_*".contains(c).then_some(0));
    let digits: Vec<u32> = text.chars().take(21).map(digit).collect::<Option<_>>()?;
    let fits = (4..=20).contains(&digits.len()) && 2 * repeats(&digits) + 3 > digits.len();
    (*text == "11" || (fits && set.is_none_or(|set| set.classic_n().is_some()))).then_some(digits)
}

fn sequence(tokens: &[Token]) -> Option<Vec<u32>> {
    let bare = |token: &Token| {
        small(token).filter(|_| token.gap.sign.is_none() && !token.gap.is_between_brackets())
    };
    let mut sequence: Vec<u32> = tokens.iter().map(bare).collect::<Option<_>>()?;
    // A dash may stand for the hook.
    let has_dash = |token: &Token| token.gap.separator == Separator::Dash;
    if tokens.iter().position(has_dash) == Some(tokens.len().checked_sub(1)?) {
        sequence.insert(tokens.len() - 1, 0);
    }
    let is_triple = sequence.len() == 3 && !sequence.contains(&0);
    (4 * repeats(&sequence) >= sequence.len() && !is_triple).then_some(sequence)
}

/// How many numbers come again, of those that are small enough for a sequence of this length.
fn repeats(numbers: &[u32]) -> usize {
    let is_small = |&&k: &&u32| k > 0 && k as usize <= numbers.len() + 1;
    let small = numbers.iter().filter(is_small).sorted_unstable();
    small.len() - small.dedup().count()
}

/// A program may print n before the triples.
fn without_n<'a>(tokens: Group<'a>) -> Group<'a> {
    let Some((first, rest @ [second, _, _, ..])) = tokens.split_first() else {
        return tokens;
    };
    let is_size = |value: Option<Ratio>| value == Some(Ratio::whole(rest.len() as u64));
    let is_n = small(first).is_some_and(|n| 3 * u64::from(n) == rest.len() as u64)
        && second.gap.sign.is_none()
        && is_size(values(rest).max());
    if is_n { rest } else { tokens }
}

fn groups<'a>(tokens: Group<'a>) -> Vec<Group<'a>> {
    let (mut groups, mut start, mut end, mut was_sum) = (Vec::new(), 0, 0, false);
    for run in tokens.chunk_by(|_, next| next.gap.sign.is_some()) {
        let is_sum = run.iter().any(|token| token.gap.is_operator());
        if is_sum || was_sum || run[0].gap.is_between_brackets() {
            separate(&tokens[start..end], &mut groups);
            start = end;
        }
        (end, was_sum) = (end + run.len(), is_sum);
    }
    separate(&tokens[start..], &mut groups);
    groups
}

/// The commonest separator stands inside the triples, and any other between them.
fn separate<'a>(tokens: Group<'a>, groups: &mut Vec<Group<'a>>) {
    let separator = |gap: Gap| gap.sign.is_none().then_some(gap.separator);
    if tokens.len() <= 3 {
        return groups.extend((!tokens.is_empty()).then_some(tokens));
    }
    let separators = tokens[1..].iter().filter_map(|it| separator(it.gap));
    let runs = separators.sorted_unstable().rev().dedup_with_count();
    let inner = runs.max_by_key(|&(count, _)| count).map(|(_, it)| it);
    groups.extend(tokens.chunk_by(|_, next| [None, inner].contains(&separator(next.gap))));
}

/// The groups as they stand if most are triples. Otherwise bare numbers are taken three at a
/// time, but never across a sign, a bracket or a strong separator.
fn in_threes<'a>(tokens: Group<'a>, groups: Vec<Group<'a>>) -> Option<Vec<Group<'a>>> {
    let of_size = |size: usize| groups.iter().filter(|group| group.len() == size).count();
    let has_signs = tokens.iter().any(|token| token.gap.is_operator());
    let is_bare = !has_signs && !tokens.iter().any(|token| token.gap.is_between_brackets());
    let is_weak = |group: &Group| group[0].gap.separator <= Separator::LineEnd;
    let are_threes = groups.iter().all(|group| group.len() % 3 == 0);
    // In `1 5 6, 2,8,10` the comma stands both inside and between.
    let is_mixed = of_size(1) + of_size(3) == groups.len() && tokens.len().is_multiple_of(3);
    let are_triples = has_signs || tokens.len() <= 3 || 2 * of_size(3) >= groups.len();
    let may_regroup = are_threes || (groups[1..].iter().all(is_weak) && (is_mixed || !are_triples));
    let sums = || tokens.chunks(3).filter(|three| adds_up(three)).count();
    // One number too many may be an index or a score.
    if is_bare && may_regroup && tokens.len() % 3 != 1 && 6 * sums() >= tokens.len() {
        return Some(tokens.chunks(3).collect());
    }
    are_triples.then_some(groups)
}

fn adds_up(tokens: &[Token]) -> bool {
    values(tokens).collect_array().is_some_and(is_triple)
}

fn claim((group, number): (Group, usize)) -> Claim {
    let fault = |fault: &str| Err(Fault(format!("Triple {number} has {fault}.")));
    let Some([a, b, c]) = values(group).collect_array() else {
        return match group {
            [_, last] if last.precedes_equals => fault("no sum"),
            [_] | [_, _] => fault(&format!("only {} of its three numbers", group.len())),
            [_, _, _, _] => fault("four numbers"),
            _ => fault(&format!("{} numbers", group.len())),
        };
    };
    match (group[1].gap.sign, group[2].gap.sign) {
        (Some(Sign::Plus) | None, Some(Sign::Equals)) => Ok([a, b, c]),
        (Some(Sign::Equals), Some(Sign::Plus) | None) => Ok([b, c, a]),
        (Some(Sign::Minus), Some(Sign::Equals)) => Ok([b, c, a]),
        (Some(Sign::Equals), Some(Sign::Minus)) => Ok([a, c, b]),
        (None, None) if c >= a.max(b) => Ok([a, b, c]),
        (None, None) if b >= a => Ok([a, c, b]),
        (None, None) => Ok([b, c, a]),
        _ => fault("no sum"),
    }
}

/// Three equally long lists, if at least half of their columns add up, and more than do so along
/// the lists.
fn three_lists(groups: &[Group]) -> Option<Notation> {
    let &[xs, ys, zs] = groups else {
        return None;
    };
    let across = izip!(xs, ys, zs).map(|(&x, &y, &z)| [x, y, z]);
    let sums = across.clone().filter(|three| adds_up(three)).count();
    let along = groups.iter().flat_map(|list| list.chunks(3));
    let fits = groups.iter().map(|list| list.len()).all_equal()
        && 2 * sums >= xs.len()
        && sums > along.filter(|three| adds_up(three)).count();
    let claims = izip!(across, 1..).map(|(three, number)| claim((&three, number)));
    fits.then(|| Notation::ThreeLists(claims.collect()))
}

/// Two or more pairs, with no number past the end of their sequence. Only a faultless one may have
/// a hook, since such pairs may as well be x and y with z left out.
fn places(groups: &[Group]) -> Option<Notation> {
    let hook = 2 * groups.len() as u32 + 1;
    let place = |token| small(token).filter(|place| (1..=hook).contains(place));
    let pair = |[p, q]: [_; 2]| Some([place(p)?, place(q)?]);
    let pairs = groups.iter().map(|it| pair(it.iter().collect_array()?));
    let pairs: Vec<_> = pairs.collect::<Option<_>>()?;
    let has_hook = pairs.as_flattened().contains(&hook);
    let is_relative = || sequence_of(&pairs).is_ok_and(|it| relatives::describe(&it).is_some());
    (pairs.len() > 1 && (!has_hook || is_relative())).then_some(Notation::Places(pairs))
}

pub fn sequence_of(pairs: &[[u32; 2]]) -> Sequence {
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

/// Where the first thing like a triple starts: a sum, three numbers in a row, or two that follow
/// a bracket or stand first.
pub fn first_triple(tokens: &[Token]) -> Option<usize> {
    let gap = |at: usize| tokens.get(at).map_or(Gap::default(), |token| token.gap);
    let is_number = |at: usize| tokens.get(at).is_some_and(Token::is_number);
    let is_sum = |at: usize| gap(at + 1).is_operator() && gap(at + 2).sign.is_none();
    let starts_sum = |at: usize| match gap(at + 1).sign {
        Some(Sign::Equals) => is_number(at) && is_sum(at + 1),
        // Not `GMT+1`.
        Some(_) => is_number(at) || (is_number(at + 1) && gap(at + 2).sign.is_some()),
        None => false,
    };
    let starts_list = |at: usize| {
        let is_pair = is_number(at) && is_number(at + 1) && !starts_sum(at + 1);
        // As in `(4, [(1, 5, 6), …`, but not `(6, (1, 5))`.
        let goes_on = is_number(at + 3) && !gap(at + 3).closes;
        let is_set_off = gap(at + 1).closes || (gap(at + 1).opens && goes_on);
        let is_plain = at == 0
            || gap(at + 1)
                .sign
                .or(gap(at).sign.filter(|_| gap(at).closes))
                .is_none();
        is_pair && !is_set_off && is_plain && (at == 0 || gap(at).opens || is_number(at + 2))
    };
    // The set may be named first, as in `{1, 2, …, 12} = {1, 5, 6} ∪ …`.
    let dots = tokens.iter().take(20).position(|token| token.text == "…");
    let dots = dots.filter(|&at| at > 0 && is_number(at + 1) && !(0..at).any(starts_sum));
    (dots.map_or(0, |at| at + 2)..tokens.len()).find(|&at| starts_sum(at) || starts_list(at))
}
