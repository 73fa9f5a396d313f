//! Telling a student who gave no answer from a title or a remark, by how the text writes names.

use super::label::{AnswerLabel, LabelMark, LabelRole, gives_up};
use super::line::Line;
use crate::solutions::Fault;
use crate::solutions::terms::Term;

const ANSWER_OR_REMARK: &str = "This line holds no partition, and it is not clear whether it is an \
    answer or a remark. Write an empty answer as “Ann:”, and put # before a remark.";

#[derive(Debug, Default)]
pub(super) struct NameStyle {
    /// Whether some line has a name and several triples, so that a line is an answer.
    pub has_named_lines: bool,
    /// Whether an answer has been taken, so that the titles are over.
    pub has_begun: bool,
    /// The mark of the first name that has an answer, and of the last on a line of its own.
    mark: Option<LabelMark>,
    heading: Option<LabelMark>,
}

impl NameStyle {
    pub fn observe(&mut self, line: &Line) {
        let mark = line
            .label
            .as_ref()
            .filter(|it| it.is_name())
            .map(|it| it.mark);
        if line.as_words().is_some() {
            self.heading = mark.or(self.heading);
        } else {
            self.mark = self.mark.or(mark).or(self.heading);
            self.has_named_lines |= mark.is_some() && line.terms().len() > 3;
        }
    }

    /// For a line of words that heads nothing: no terms if it is a name with no answer, a fault if
    /// that is doubtful, and `None` if it is to be skipped.
    pub fn missing_answer(&self, line: &Line) -> Option<Result<Vec<Term>, Fault>> {
        let AnswerLabel { mark, role, .. } = line.as_words()?;
        let is_as_others = self.mark? == *mark;
        let is_among_answers = self.has_named_lines && self.has_begun;
        let has_given_up = gives_up(&line.words);
        let is_certain = match (role, mark) {
            (LabelRole::Title, LabelMark::Sign) if is_among_answers && has_given_up => true,
            (LabelRole::Title, _) | (LabelRole::Remark, LabelMark::Hash) => return None,
            // Above the first answer may stand "Due: Friday", or "Maths".
            (LabelRole::Name, LabelMark::Sign) => {
                self.has_begun || has_given_up || !line.has_value()
            }
            (LabelRole::Name, LabelMark::Hash) if is_as_others && self.has_begun => true,
            (LabelRole::Name, LabelMark::Nothing) if is_as_others || is_among_answers => {
                self.has_begun
            }
            // "Bob no idea", among lines such as "Ann 1+5=6 …".
            (LabelRole::Remark, LabelMark::Nothing) if is_as_others && self.has_named_lines => {
                has_given_up
            }
            (LabelRole::Remark, _) if is_among_answers => false,
            _ => return None,
        };
        let doubt = || Fault(ANSWER_OR_REMARK.to_owned());
        Some(is_certain.then(Vec::new).ok_or_else(doubt))
    }
}
