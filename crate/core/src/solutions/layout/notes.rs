//! Sentences on how a text was read.

/// The first note of each kind, and how many more there were.
#[derive(Debug, Default)]
pub(super) struct Notes(Vec<(NoteKind, String, usize)>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum NoteKind {
    Table,
    Grid,
    Joined,
    Skipped,
}

impl Notes {
    pub fn add(&mut self, kind: NoteKind, note: impl FnOnce() -> String) {
        match self.0.iter_mut().find(|(other, ..)| *other == kind) {
            Some((.., more)) => *more += 1,
            None => self.0.push((kind, note(), 0)),
        }
    }

    pub fn into_sentences(self) -> Vec<String> {
        let sentence = |(_, note, more)| match more {
            0 => format!("{note}."),
            _ => format!("{note}, and likewise {more} more."),
        };
        self.0.into_iter().map(sentence).collect()
    }
}
