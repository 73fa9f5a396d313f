//! A search at full speed, as it stands between two rounds.

use serde::Serialize;

use crate::Decimal;
use crate::count::Job;
use crate::numbers::Triple;
use crate::rules::{Rule, Rules};
use crate::search::{Counters, Cursor, Fate, PackedPath, SearchJob, Tally, Visit};
use crate::subset::Index;

/// The totals so far, and the way down to a set that one thread is at.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Glimpse {
    /// The totals so far.
    pub counters: Counters,
    /// The sets looked at so far.
    pub sets: Decimal,
    /// The set that is being searched, as text.
    pub set: String,
    /// Its numbers, by their indices.
    pub labels: Vec<String>,
    /// The thread's [`Position`](crate::search::Position), as text.
    pub position: String,
    /// The choices on the way there, from the whole set down.
    pub forks: Vec<Fork>,
}

/// A set on the thread's way, with the triples of its smallest number.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Fork {
    /// The triple that the thread has placed. At the last fork it is about to choose.
    pub taken: Option<Triple>,
    /// Every triple that fits.
    pub prongs: Vec<Prong>,
}

/// One triple of a [`Fork`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Prong {
    /// The index of the smallest number's partner.
    pub partner: u32,
    /// What comes of it.
    pub prospect: Prospect,
    /// The rule that cuts it or rules it out.
    pub rule: Option<Rule>,
}

/// What comes of a triple, as far as the search has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Prospect {
    /// A rule has narrowed the choice, so it is not tried.
    RuledOut,
    /// A rule cuts the set that it leaves.
    Cut,
    /// The next number has no triple to try.
    DeadEnd,
    /// It completes a partition.
    Solution,
    /// The search below it has not begun.
    Waiting,
    /// The search below it has begun and not ended.
    Busy,
    /// The search below it has ended.
    Searched,
}

#[doc(hidden)]
impl Job {
    /// Where the paper's search stands, if that is the method and it is under way.
    #[deprecated(note = "only the page needed it")]
    pub fn glimpse(&self) -> Option<Glimpse> {
        let (tally, search) = self.paper_search()?;
        search?.glimpse_with(tally)
    }
}

#[doc(hidden)]
impl SearchJob {
    /// Where the search stands, if it has begun and not ended.
    #[deprecated(note = "only the page needed it")]
    pub fn glimpse(&self) -> Option<Glimpse> {
        self.glimpse_with(self.tally_so_far())
    }

    fn glimpse_with(&self, tally: Tally) -> Option<Glimpse> {
        let position = self.thread_positions().next()?;
        let mut cursor = Cursor::new(self.numbers().values(), self.rules)?;
        cursor.follow(&position);
        let way = &position.partners;
        let fork = |(depth, &visit)| self.fork(visit, &way[..depth], way.get(depth).copied());
        Some(Glimpse {
            counters: tally.into(),
            sets: tally.nodes().into(),
            set: self.numbers().to_text(),
            labels: self.numbers().labels().to_vec(),
            position: position.to_string(),
            forks: cursor.visits().iter().enumerate().map(fork).collect(),
        })
    }

    fn fork(&self, visit: Visit, path: &[u32], taken: Option<u32>) -> Fork {
        let values = self.numbers().values();
        let credited = |visit: Visit| visit.firing.map(|firing| firing.rule());
        let prong = |y: Index| {
            let child = visit.child(values, self.rules, y);
            let (prospect, rule) = match Fate::of(&child) {
                _ if !visit.partners.contains(y) => (Prospect::RuledOut, credited(visit)),
                Fate::Cut => (Prospect::Cut, credited(child)),
                Fate::DeadEnd => (Prospect::DeadEnd, None),
                Fate::Solution => (Prospect::Solution, None),
                Fate::Open if taken.is_none() => (Prospect::Waiting, None),
                Fate::Open => (self.progress_below(path.iter().chain([&y.0])), None),
            };
            Prong {
                partner: y.0,
                prospect,
                rule,
            }
        };
        let fitting = visit.node.visit(values, Rules::NAIVE).partners;
        Fork {
            taken: taken.map(|y| visit.node.triple(values, Index(y))),
            prongs: fitting.members().map(prong).collect(),
        }
    }

    fn progress_below<'a>(&self, path: impl Iterator<Item = &'a u32>) -> Prospect {
        let path = path.fold(PackedPath::default(), |path, &y| path.then(y));
        let mut left = self.pending.iter().map(|pending| pending.path);
        match left.find(|left| left.partners().starts_with(path.partners())) {
            Some(left) if left == path => Prospect::Waiting,
            Some(_) => Prospect::Busy,
            None => Prospect::Searched,
        }
    }
}
