//! Estimated times, in words.

const MINUTE: f64 = 60.0;
const HOUR: f64 = 60.0 * MINUTE;
const DAY: f64 = 24.0 * HOUR;
const YEAR: f64 = 365.25 * DAY;

/// Rounds to two digits in a fitting unit, so that an estimate does not look exact.
///
/// ```
/// use sumtriples_core::rough_duration;
///
/// assert_eq!(rough_duration(0.2), "under a second");
/// assert_eq!(rough_duration(200.0), "about 3 minutes");
/// assert_eq!(rough_duration(4e10), "about 1300 years");
/// ```
pub fn rough_duration(seconds: f64) -> String {
    let units = [
        (YEAR, "years"),
        (DAY, "days"),
        (HOUR, "hours"),
        (MINUTE, "minutes"),
        (1.0, "seconds"),
    ];
    match units.into_iter().find(|&(unit, _)| seconds >= 1.5 * unit) {
        _ if seconds >= 1e6 * YEAR => "over a million years".to_owned(),
        None if seconds < 1.0 => "under a second".to_owned(),
        None => "about a second".to_owned(),
        Some((unit, name)) => {
            let amount = (seconds / unit).round() as u64;
            let step = 10u64.pow(amount.ilog10().saturating_sub(1));
            format!("about {} {name}", (amount + step / 2) / step * step)
        }
    }
}
