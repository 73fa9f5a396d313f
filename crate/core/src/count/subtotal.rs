//! How far a sign sum has got, as one line of text: `docs/formats.md` describes it.

use std::fmt;
use std::str::FromStr;

use super::Shard;

const NAME: &str = "sumtriples-subtotal";
/// The version covers the line and the value of every slice, so any change to the order of the
/// signs or the choice of pivot needs a new one, and a way to finish the old.
const VERSION: &str = "1";

/// The total of the first slices of a shard. Unfinished it is a checkpoint; finished, the
/// shard's result. It does not depend on threads, vector width or platform.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subtotal {
    pub(super) problem: String,
    pub(super) shard: Shard,
    pub(super) done: u64,
    pub(super) slices: u64,
    pub(super) sum: i128,
}

/// Why a text cannot serve as the subtotal that was wanted. Each message completes "The file …".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SubtotalError {
    /// It is some other text.
    #[error("is not a sumtriples checkpoint or shard")]
    Foreign,
    /// It is in this other version of the format.
    #[error("has format version {0}, and this release reads version {VERSION}")]
    Version(u32),
    /// It was changed or cut short.
    #[error("is damaged: its checksum or its contents are wrong")]
    Damaged,
    /// It is sound, but for another problem or shard.
    #[error("belongs to another problem: {0}, not {1}")]
    Mismatch(String, String),
}

impl Subtotal {
    /// Whether every slice of the shard is in the total.
    pub fn is_finished(&self) -> bool {
        self.done == self.slices
    }

    /// The share that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        if self.is_finished() {
            1.0
        } else {
            self.done as f64 / self.slices as f64
        }
    }

    pub(super) fn subject(&self) -> String {
        match self.shard {
            Shard::WHOLE => self.problem.clone(),
            shard => format!("shard {shard} of {}", self.problem),
        }
    }

    fn from_fields(fields: &str) -> Option<Self> {
        let mut fields = fields.split(' ');
        let mut field = |name| fields.next()?.strip_prefix(name);
        let problem = field("problem=")?.to_owned();
        let shard = field("shard=")?.parse().ok()?;
        let (done, slices) = field("slices=")?.split_once('/')?;
        let (done, slices) = (done.parse().ok()?, slices.parse().ok()?);
        let sum = field("sum=")?.parse().ok()?;
        (done <= slices).then_some(Self {
            problem,
            shard,
            done,
            slices,
            sum,
        })
    }
}

impl fmt::Display for Subtotal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            problem,
            shard,
            done,
            slices,
            sum,
        } = self;
        let body = format!(
            "{NAME} {VERSION} problem={problem} shard={shard} slices={done}/{slices} sum={sum}"
        );
        write!(f, "{body} crc32={:08x}", crc32fast::hash(body.as_bytes()))
    }
}

impl FromStr for Subtotal {
    type Err = SubtotalError;

    fn from_str(text: &str) -> Result<Self, SubtotalError> {
        let text = text.trim();
        let rest = text.strip_prefix(NAME).ok_or(SubtotalError::Foreign)?;
        let (version, fields) = rest
            .trim_start()
            .split_once(' ')
            .ok_or(SubtotalError::Damaged)?;
        if version != VERSION {
            return Err(version
                .parse()
                .map_or(SubtotalError::Damaged, SubtotalError::Version));
        }
        // Writing it out again checks the checksum, and that nothing else is on the line.
        Self::from_fields(fields)
            .filter(|subtotal| subtotal.to_string() == text)
            .ok_or(SubtotalError::Damaged)
    }
}
