//! Dividing lines into answers. Marks come first, and no sum is looked at.
//!
//! 1. A [name](super::names) holds all the lines up to the next name.
//! 2. Where there is none, blank lines, rules, words and a restarted counter end a block.
//! 3. In a block, lines that are as long as a whole answer are an answer each.
//! 4. Only then do the numbers decide, by how often they come round, and a note says so.

use itertools::Itertools;

use super::Each;
use super::label::Role;
use super::line::{Content, Line, is_whole, numbered};
use super::names::{Names, has_numbers, parts};
use super::queue::WORDS;
use crate::numbers::Numbers;
use crate::numbers::ratio::Ratio;

const ANSWER_OR_REMARK: &str = "This line holds no partition, and it is not clear whether it is an \
    answer or a remark. Write an empty answer as “Ann:”, and put # before a remark.";
const WORDS_BETWEEN: &str = "It is not clear whether what stands between or below these lines \
    belongs to this answer. Put a colon after a name, or # before a remark.";
const ONE_OR_SEVERAL: &str = "It is not clear whether these lines are one answer or several.";
const NO_ENDS: &str = "These lines hold several answers, and it is not clear where each ends. Put \
    a blank line or a name between them.";

/// What one verdict is about. The lines between answers are skipped.
pub struct Answer<'a> {
    pub lines: &'a [Line],
    /// The line whose label is the answer's.
    pub name: Option<&'a Line>,
    /// Why it gets no verdict, if the text can be divided in more than one way.
    pub doubt: Option<&'static str>,
    /// Whether the numbers decided where it ends.
    pub is_unmarked: bool,
}

impl<'a> Answer<'a> {
    /// Without the words below the last numbers.
    fn new(lines: &'a [Line], name: Option<&'a Line>, doubt: Option<&'static str>) -> Self {
        let last = lines.iter().rposition(Line::has_numbers);
        let stray = has_stray_numbers(lines).then_some(WORDS_BETWEEN);
        Self {
            lines: last.map_or(lines, |last| &lines[..=last]),
            name,
            doubt: doubt.or(lines[0].doubt).or(stray),
            is_unmarked: false,
        }
    }

    /// A label on the first of several triples is that triple's alone.
    fn unnamed(lines: &'a [Line], doubt: Option<&'static str>) -> Self {
        let labels_all = lines[0].content > Content::Triple || numbered(lines).count() == 1;
        Self::new(lines, lines.first().filter(|_| labels_all), doubt)
    }
}

#[derive(Debug, Default)]
pub struct Divider<'a> {
    pub set: Option<&'a Numbers>,
    pub each: Option<Each>,
    /// Whether the lines are the rows of a table, which a blank row need not end.
    pub is_table: bool,
    /// Whether more lines may follow.
    pub goes_on: bool,
}

impl Divider<'_> {
    pub fn answers<'a>(&self, lines: &'a [Line], mut has_begun: bool) -> Vec<Answer<'a>> {
        let Some(names) = Names::of(lines).filter(|_| self.each != Some(Each::All)) else {
            return self.unnamed(lines);
        };
        let places = names.places(has_begun);
        // In a class that builds one partition together, each pupil gives a triple.
        let is_shared = places.len() == numbered(lines).count()
            && (places.iter()).all(|&at| lines[at].content == Content::Triple)
            && is_whole(&values(lines), self.set)
            && !has_repeats(lines);
        if is_shared && self.each.is_none() && !names.are_cells() {
            return self.unnamed(lines);
        }
        let (mut answers, parts) = match names.signed(self.goes_on) {
            Some(signed) => (Vec::new(), signed),
            None => {
                let parts = parts(lines, &places).map(|part| (&part[0], part));
                (self.unnamed(&lines[..places[0]]), parts.collect())
            }
        };
        let mut has_remarks = false;
        has_begun |= !answers.is_empty();
        for (at, &(name, part)) in parts.iter().enumerate() {
            let is_last = at + 1 == parts.len();
            if has_numbers(part) {
                answers.extend(self.named(name, part, parts.len() == 1, is_last));
                (has_begun, has_remarks) = (true, false);
            } else {
                let is_sure =
                    !has_remarks && names.is_empty_answer(name, part, has_begun, !is_last);
                has_remarks = !is_sure && has_begun;
                let doubt = (!is_sure).then_some(ANSWER_OR_REMARK);
                answers.push(Answer::new(part, Some(name), doubt));
            }
        }
        answers
    }

    /// The lines from a name to the next.
    fn named<'a>(
        &self,
        name: &'a Line,
        lines: &'a [Line],
        is_only: bool,
        is_last: bool,
    ) -> Vec<Answer<'a>> {
        let mut answer = Answer::new(lines, Some(name), None);
        let has_several = wholes(lines) > 1 || rounds(lines) > 1;
        // The only name over several answers is a title. And a pupil may leave out their name.
        let holds_all = match name.has_numbers() {
            false => !(is_only && has_several),
            true => wholes(&lines[1..]) == 0,
        };
        if self.each.is_some() {
            let mut answers = self.unnamed(lines);
            answers.iter_mut().for_each(|it| it.name = answer.name);
            return answers;
        } else if !holds_all {
            return self.unnamed(lines);
        }
        let is_after_words = |line: &Line| match line.label.role {
            Role::Remark if line.label.text.len() > 8 => true,
            Role::Name if line.content > Content::Triple => true,
            _ => line.space == WORDS,
        };
        // A lone number at the very end, or after a whole answer, is a count.
        let is_count = is_last || wholes(lines) > 0;
        let below = lines.get(answer.lines.len()).filter(|_| !is_count);
        let has_number_below =
            below.is_some_and(|line| !line.values.is_empty() && !line.follows_blank);
        if has_several {
            answer.doubt = Some(ONE_OR_SEVERAL);
        } else if has_number_below || numbered(lines).skip(1).any(is_after_words) {
            answer.doubt = Some(WORDS_BETWEEN);
        }
        vec![answer]
    }

    fn unnamed<'a>(&self, all: &'a [Line]) -> Vec<Answer<'a>> {
        // A line such as "no idea" is an answer too.
        let first = all.iter().position(|it| it.has_numbers() || it.gives_up());
        let Some(lines) = first
            .filter(|_| has_numbers(all))
            .map(|first| &all[first..])
        else {
            return Vec::new();
        };
        // Triples that are all set apart alike are only spaced out.
        let are_triples = lines.iter().all(|line| line.content <= Content::Triple);
        let least = numbered(lines).skip(1).map(|line| line.space).min();
        let least = match self.each {
            Some(Each::All) => return vec![Answer::new(lines, None, None)],
            None if are_triples => least.unwrap_or(0),
            _ => 0,
        };
        let goes_on = |line: &Line, next: &Line| {
            next.space <= least && !next.gives_up() && !(line.gives_up() && next.has_numbers())
        };
        let blocks = lines.chunk_by(goes_on).collect_vec();
        let is_whole = |lines: &[Line]| wholes(lines) > 0 || is_whole(&values(lines), self.set);
        let is_broken = !blocks.iter().any(|block| is_whole(block)) && is_whole(lines);
        if self.each.is_none() && is_broken && rounds(lines) == 1 {
            let doubt = (!self.is_table).then_some(ONE_OR_SEVERAL);
            return vec![Answer::unnamed(lines, doubt)];
        }
        let block = |&block: &&'a [Line]| match block[0].gives_up() {
            true => vec![Answer::new(&block[..1], block.first(), None)],
            false if has_numbers(block) => self.block(block, blocks.len() == 1),
            false => Vec::new(),
        };
        blocks.iter().flat_map(block).collect()
    }

    fn block<'a>(&self, lines: &'a [Line], is_only: bool) -> Vec<Answer<'a>> {
        let rounds = rounds(lines);
        let is_by_line =
            wholes(lines) > usize::from(!is_only) || 2 * rounds > numbered(lines).count().max(2);
        let each_line = lines.chunk_by(|_, next| !next.has_numbers());
        match self.each.or(is_by_line.then_some(Each::Line)) {
            Some(Each::Line) => each_line.map(|it| Answer::unnamed(it, None)).collect(),
            None if rounds > 1 && is_only => self.in_rounds(lines, rounds),
            None if rounds > 1 => vec![Answer::unnamed(lines, Some(ONE_OR_SEVERAL))],
            _ => vec![Answer::unnamed(lines, None)],
        }
    }

    /// Cuts unmarked lines into so many answers of one length. A missing or extra triple would
    /// shift all the later cuts, so any sign of one leaves no verdict.
    fn in_rounds<'a>(&self, lines: &'a [Line], rounds: usize) -> Vec<Answer<'a>> {
        let size = 3 * ((values(lines).len() + 3 * rounds / 2) / (3 * rounds)).max(1);
        let mut count = 0;
        let parts = Vec::from_iter(lines.chunk_by(|line, next| {
            count += line.values.len() * usize::from(line.has_numbers());
            count % size > 0 || !next.has_numbers()
        }));
        let is_cut_short =
            2 * (count % size) >= size - 3 && !parts.iter().any(|it| has_repeats(it));
        let settled = &parts[..parts.len() - usize::from(self.goes_on || is_cut_short)];
        let is_shifted = |pair: &[&[Line]]| pair.iter().all(|part| has_repeats(part));
        if settled.iter().any(|it| values(it).len() != size) || settled.windows(2).any(is_shifted) {
            return vec![Answer::unnamed(lines, Some(NO_ENDS))];
        }
        let mut answers = Vec::from_iter(parts.iter().map(|part| Answer::unnamed(part, None)));
        answers.iter_mut().for_each(|it| it.is_unmarked = true);
        answers
    }
}

/// In rising order.
pub fn values(lines: &[Line]) -> Vec<Ratio> {
    let values = numbered(lines).flat_map(|line| &line.values);
    values.copied().sorted_unstable().collect()
}

fn has_repeats(lines: &[Line]) -> bool {
    !values(lines).is_sorted_by(|a, b| a < b)
}

/// Whether bare numbers that are no triple stand among sums or brackets, as a score may.
fn has_stray_numbers(lines: &[Line]) -> bool {
    let is_bare = |line: &Line| !line.text.contains(['+', '=', '(', ')', '[', ']', '{', '}']);
    let is_stray = |(above, line): (&Line, &Line)| {
        let is_triples = line.values.len() % 3 == 0 && above.content < Content::Whole;
        !is_bare(above) && !above.is_mid_sum() && is_bare(line) && !is_triples
    };
    numbered(lines).tuple_windows().any(is_stray)
}

fn wholes(lines: &[Line]) -> usize {
    let is_whole = |line: &&Line| line.content == Content::Whole;
    lines.iter().filter(is_whole).count()
}

/// In how many of the lines the usual number stands: about how many answers they hold.
pub fn rounds(lines: &[Line]) -> usize {
    let lines = lines.iter().filter(|line| line.content >= Content::Triple);
    let values = lines.flat_map(|line| line.values.iter().sorted_unstable().dedup());
    let counts = values.sorted_unstable().dedup_with_count();
    let each = counts.flat_map(|(count, _)| std::iter::repeat_n(count, count));
    let each = each.sorted_unstable().collect_vec();
    *each.get(each.len().saturating_sub(1) / 2).unwrap_or(&1)
}
