//! The set to be partitioned.

use std::fmt;

use itertools::Itertools;
use num_integer::Integer;

use super::Obstacle;
use super::ratio::{NumberStyle, Ratio, common_denominator};

/// The most numbers in a set, so that a subset fits one machine word.
pub const MAX_NUMBERS: usize = 64;
/// The largest n for which {1, …, 3n} is a [`Numbers`].
pub const MAX_N: u32 = MAX_NUMBERS as u32 / 3;
/// The largest number, over the set's common denominator.
pub const MAX_VALUE: u64 = 10u64.pow(15);

/// The indices, in a [`Numbers`], of some x < y and their sum.
#[cfg_attr(feature = "typescript", tsify::declare)]
pub type Triple = [u32; 3];

/// Up to 64 distinct positive numbers in rising order, as integers over a common denominator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numbers {
    values: Vec<u64>,
    labels: Vec<String>,
    denominator: u64,
}

/// Why some integers do not form a [`Numbers`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SetError {
    /// There are more than [`MAX_NUMBERS`].
    #[error("A set holds at most {MAX_NUMBERS} numbers.")]
    TooMany,
    /// This one is 0, or above [`MAX_VALUE`].
    #[error("{0} is not between 1 and 10^15.")]
    OutOfRange(u64),
    /// This one is there twice.
    #[error("{0} is in the set twice.")]
    Repeated(u64),
}

impl Numbers {
    /// The set of these integers, given in any order.
    pub fn new(values: impl IntoIterator<Item = u64>) -> Result<Self, SetError> {
        let mut values: Vec<u64> = values.into_iter().take(MAX_NUMBERS + 1).collect();
        if values.len() > MAX_NUMBERS {
            return Err(SetError::TooMany);
        }
        values.sort_unstable();
        if let Some(&value) = values.iter().find(|value| !(1..=MAX_VALUE).contains(value)) {
            return Err(SetError::OutOfRange(value));
        }
        if let Some(pair) = values.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(SetError::Repeated(pair[0]));
        }
        let labels = values.iter().map(u64::to_string).collect();
        Ok(Self {
            values,
            labels,
            denominator: 1,
        })
    }

    /// From numerators, each with its label, that the reader has checked.
    pub(crate) fn labelled(numbers: Vec<(u64, String)>, denominator: u64) -> Self {
        let mut values: Vec<u64> = numbers.iter().map(|(value, _)| *value).collect();
        values.sort_unstable();
        let mut labels = vec![String::new(); values.len()];
        for (value, label) in numbers {
            labels[values.partition_point(|&other| other < value)] = label;
        }
        Self {
            values,
            labels,
            denominator,
        }
    }

    /// The set {1, …, 3n}.
    pub fn classic(n: u32) -> Result<Self, SetError> {
        Self::new(1..=3 * u64::from(n))
    }

    /// The numbers in rising order, over their common denominator.
    pub fn values(&self) -> &[u64] {
        &self.values
    }

    /// The number at this index, as the user wrote it.
    pub fn label(&self, index: u32) -> &str {
        &self.labels[index as usize]
    }

    /// Every number as the user wrote it, in rising order.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    /// The value that a text stands for, if it is a number in the set.
    pub fn value_of(&self, text: &str) -> Option<u64> {
        Some(self.values[self.index_of(Ratio::read(text).ok()?)? as usize])
    }

    pub(crate) fn index_of(&self, ratio: Ratio) -> Option<u32> {
        let value = ratio.over(self.denominator).try_into().ok()?;
        let index = self.values.binary_search(&value).ok()?;
        (self.denominator.is_multiple_of(ratio.denominator)).then_some(index as u32)
    }

    /// The numbers at these rising indices.
    pub fn select(&self, indices: impl IntoIterator<Item = u32>) -> Self {
        let pick = |index| (self.values[index as usize], self.label(index).to_owned());
        let (values, labels) = indices.into_iter().map(pick).unzip();
        Self {
            values,
            labels,
            denominator: self.denominator,
        }
    }

    /// A sum or difference of [`values`](Self::values), written in the user's units.
    pub fn show(&self, value: u64) -> String {
        NumberStyle::of(self.labels.iter().map(String::as_str))
            .write(value.into(), self.denominator)
    }

    /// A short text for links, which [`read`](super::read()) turns back into an equal set.
    ///
    /// ```
    /// use sumtriples_core::numbers::Numbers;
    ///
    /// let numbers: Numbers = "{9.50, 1, 2, 3, 4, 1/2}".parse().unwrap();
    /// assert_eq!(numbers.to_text(), "1/2,1-4,9.50");
    /// ```
    pub fn to_text(&self) -> String {
        let is_padded = |label: &String| label.starts_with('0') && !label.starts_with("0.");
        // Next to a plain comma, these would look like decimals or thousands.
        let needs_semicolons = self
            .labels
            .iter()
            .any(|label| label.contains(',') || is_padded(label));
        match &self.items()[..] {
            [] => "{}".to_owned(),
            [only] if needs_semicolons => format!("{only};"),
            items => items.join(if needs_semicolons { ";" } else { "," }),
        }
    }

    /// The set whose [`to_text`](Self::to_text) this is. It is far less code than
    /// [`read`](super::read()), and unfit for what a person has typed.
    ///
    /// ```
    /// use sumtriples_core::numbers::Numbers;
    ///
    /// assert_eq!(Numbers::from_text("1-12"), Numbers::classic(4).ok());
    /// assert_eq!(Numbers::from_text("1 to 12"), None);
    /// ```
    pub fn from_text(text: &str) -> Option<Self> {
        let mut labels = Vec::new();
        let separator = if text.contains(';') { ';' } else { ',' };
        for item in text.split_terminator(separator).filter(|_| text != "{}") {
            let (first, last) = item.split_once('-').unwrap_or_default();
            match (first.parse::<u64>(), last.parse::<u64>()) {
                (Ok(first), Ok(last)) if first < last => {
                    labels.extend((first..=last).take(MAX_NUMBERS + 1).map(|k| k.to_string()));
                }
                _ => labels.push(item.to_owned()),
            }
            if labels.len() > MAX_NUMBERS {
                return None;
            }
        }
        let ratios = labels.iter().map(|label| Ratio::read(label).ok());
        let ratios: Vec<Ratio> = ratios.collect::<Option<_>>()?;
        let denominator = common_denominator(ratios.iter().copied())?;
        let values = ratios
            .iter()
            .map(|ratio| ratio.over(denominator).try_into().ok());
        let values: Vec<u64> = values.collect::<Option<_>>()?;
        Self::new(values.iter().copied()).ok()?;
        Some(Self::labelled(
            values.into_iter().zip(labels).collect(),
            denominator,
        ))
    }

    /// The labels, with each run of four or more plain integers as a range.
    fn items(&self) -> Vec<String> {
        let plain = |label: &str| {
            label
                .parse::<u64>()
                .ok()
                .filter(|_| !label.starts_with('0'))
        };
        let follows = |a: &String, b: &String| plain(a).is_some_and(|a| plain(b) == Some(a + 1));
        let items = self.labels.chunk_by(follows).flat_map(|run| match run {
            [first, _, _, .., last] => vec![format!("{first}-{last}")],
            _ => run.to_vec(),
        });
        items.collect()
    }

    /// The n for which this set is exactly {1, …, 3n}, if there is one.
    pub fn classic_n(&self) -> Option<u32> {
        let size = self.values.len();
        let is_classic = size.is_multiple_of(3) && self.values.iter().copied().eq(1..=size as u64);
        (is_classic && self.denominator == 1).then_some(size as u32 / 3)
    }

    /// The values divided by their greatest common divisor, which keeps every triple.
    pub fn coprime_values(&self) -> Vec<u64> {
        let divisor = self.values.iter().fold(0, |gcd, value| value.gcd(&gcd));
        self.values.iter().map(|value| value / divisor).collect()
    }

    /// Every triple x + y = z in the set.
    pub fn triples(&self) -> impl Iterator<Item = Triple> {
        let indexed = (0..).zip(&self.values).collect_vec().into_iter();
        indexed.tuple_combinations().filter_map(|((x, a), (y, b))| {
            Some([x, y, self.values.binary_search(&(a + b)).ok()? as u32])
        })
    }

    /// Whether some number is in no triple, which a search might notice only at its very end.
    pub fn has_loner(&self) -> bool {
        let in_triples = self
            .triples()
            .flatten()
            .fold(0u64, |subset, index| subset | 1 << index);
        (in_triples.count_ones() as usize) < self.values.len()
    }

    /// What rules out a partition before any search, if anything does.
    pub fn obstacle(&self) -> Option<Obstacle> {
        if !self.values.len().is_multiple_of(3) {
            return Some(Obstacle::Size(self.values.len()));
        }
        if let Some(n) = self.classic_n() {
            return Obstacle::for_classic(n);
        }
        let total: u64 = self.coprime_values().iter().sum();
        total.is_odd().then_some(Obstacle::OddTotal)
    }
}

/// The whole set in braces, as in `{0.1, 0.2, 0.3}`.
impl fmt::Display for Numbers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let has_commas = self.labels.iter().any(|label| label.contains(','));
        write!(
            f,
            "{{{}}}",
            self.labels.join(if has_commas { "; " } else { ", " })
        )
    }
}
