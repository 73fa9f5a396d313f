//! Exact fractions, for numbers on their way into and out of a set.

use std::cmp::Ordering;
use std::fmt::{self, Write};

use num_integer::Integer;

/// A fraction in lowest terms that is not negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ratio {
    pub numerator: u64,
    pub denominator: u64,
}

/// Why a text is no [`Ratio`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RatioError {
    NotANumber,
    Negative,
    DividesByZero,
    TooManyDigits,
}

/// The longest number read. Labels are kept as typed, so this also bounds a link.
const MAX_LENGTH: usize = 40;

/// What may join the parts of a mixed number: Unicode's invisible plus, or a space.
pub(crate) const JOINERS: [char; 5] = ['\u{2064}', ' ', '\u{A0}', '\u{2009}', '\u{202F}'];

impl Ratio {
    pub const fn whole(numerator: u64) -> Self {
        Self {
            numerator,
            denominator: 1,
        }
    }

    pub fn as_whole(self) -> Option<u64> {
        (self.denominator == 1).then_some(self.numerator)
    }

    /// `None` if the lowest terms pass 64 bits. The denominator must not be 0.
    pub fn new(numerator: u128, denominator: u128) -> Option<Self> {
        let divisor = numerator.gcd(&denominator);
        Some(Self {
            numerator: (numerator / divisor).try_into().ok()?,
            denominator: (denominator / divisor).try_into().ok()?,
        })
    }

    /// Reads `12`, `0.25`, `0,25`, `1/4`, `1 1/4` or `2.5E+3`.
    pub fn read(text: &str) -> Result<Self, RatioError> {
        // The checker reads millions of these.
        if text.len() <= MAX_LENGTH
            && let Ok(number) = text.parse()
        {
            return Ok(Self::whole(number));
        }
        let unsigned = text.strip_prefix(['+', '-', '−', '–']).unwrap_or(text);
        let (numerator, denominator) = match unsigned.split_once(['/', '⁄']) {
            Some((top, bottom)) => fraction(top, whole(bottom)?)?,
            None => decimal(unsigned)?,
        };
        if text.starts_with(['-', '−', '–']) {
            Err(RatioError::Negative)
        } else if denominator == 0 {
            Err(RatioError::DividesByZero)
        } else {
            let ratio = Self::new(numerator, denominator).filter(|_| text.len() <= MAX_LENGTH);
            ratio.ok_or(RatioError::TooManyDigits)
        }
    }

    /// `None` if the sum passes 64 bits.
    pub fn plus(self, other: Self) -> Option<Self> {
        if let (Some(a), Some(b)) = (self.as_whole(), other.as_whole()) {
            return a.checked_add(b).map(Self::whole);
        }
        let common = common_denominator([self, other])?;
        Self::new(
            self.over(common).checked_add(other.over(common))?,
            common.into(),
        )
    }

    /// The numerator over a multiple of this fraction's denominator.
    pub fn over(self, denominator: u64) -> u128 {
        u128::from(self.numerator) * u128::from(denominator / self.denominator)
    }
}

impl Ord for Ratio {
    fn cmp(&self, other: &Self) -> Ordering {
        let scaled = |a: &Self, b: &Self| u128::from(a.numerator) * u128::from(b.denominator);
        scaled(self, other).cmp(&scaled(other, self))
    }
}

impl PartialOrd for Ratio {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// As a decimal where one is exact, and else as a fraction.
impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = match 10u64.pow(18) % self.denominator {
            0 => NumberStyle::Decimal('.'),
            _ => NumberStyle::Fraction,
        };
        f.write_str(&style.write(self.numerator.into(), self.denominator))
    }
}

/// The least common multiple of the denominators, if it fits 64 bits.
pub(crate) fn common_denominator(ratios: impl IntoIterator<Item = Ratio>) -> Option<u64> {
    ratios.into_iter().try_fold(1u64, |common, ratio| {
        common.checked_mul(ratio.denominator / common.gcd(&ratio.denominator))
    })
}

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn whole(text: &str) -> Result<u128, RatioError> {
    if !is_digits(text) {
        return Err(RatioError::NotANumber);
    }
    text.parse().map_err(|_| RatioError::TooManyDigits)
}

fn fraction(top: &str, bottom: u128) -> Result<(u128, u128), RatioError> {
    let Some((units, top)) = top.split_once(JOINERS) else {
        return Ok((whole(top)?, bottom));
    };
    let (units, top) = (whole(units)?, whole(top.trim_start())?);
    if top >= bottom {
        return Err(RatioError::NotANumber);
    }
    let numerator = units.checked_mul(bottom).and_then(|n| n.checked_add(top));
    Ok((numerator.ok_or(RatioError::TooManyDigits)?, bottom))
}

fn decimal(text: &str) -> Result<(u128, u128), RatioError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (units, places) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    if mantissa.ends_with(['.', ',']) {
        return Err(RatioError::NotANumber);
    }
    let size = whole(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))?;
    let digits = whole(&[units, places].concat())?;
    let (up, down) = if exponent.starts_with('-') {
        (0, size)
    } else {
        (size, 0)
    };
    let power = |exponent: u128| 10u128.checked_pow(exponent.try_into().ok()?);
    let numerator = power(up).and_then(|scale| digits.checked_mul(scale));
    let denominator = power(down.saturating_add(places.len() as u128));
    numerator.zip(denominator).ok_or(RatioError::TooManyDigits)
}

/// How a user writes numbers that are not whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NumberStyle {
    Fraction,
    /// With this mark, a point or a comma.
    Decimal(char),
}

impl NumberStyle {
    /// The notation that can write every sum and difference of these numbers.
    pub fn of<'a>(labels: impl Iterator<Item = &'a str> + Clone) -> Self {
        let uses = |mark: char| labels.clone().any(|label| label.contains(mark));
        if uses('/') || uses('⁄') {
            Self::Fraction
        } else {
            Self::Decimal(if uses(',') { ',' } else { '.' })
        }
    }

    /// Writes a fraction. Without a typed fraction every denominator divides a power of ten,
    /// so the long division ends.
    pub fn write(self, numerator: u128, denominator: u64) -> String {
        let denominator = u128::from(denominator);
        let (units, mut rest) = numerator.div_rem(&denominator);
        match self {
            _ if rest == 0 => units.to_string(),
            Self::Fraction => {
                let divisor = numerator.gcd(&denominator);
                format!("{}/{}", numerator / divisor, denominator / divisor)
            }
            Self::Decimal(mark) => {
                let mut text = format!("{units}{mark}");
                while rest != 0 {
                    let _ = write!(text, "{}", 10 * rest / denominator);
                    rest = 10 * rest % denominator;
                }
                text
            }
        }
    }
}
