//! What is known of a subtree: its totals, and how far off they may be.

use serde::Serialize;

use super::totals::SubtreeTotals;
use super::tree::MapShade;

const SHADES: usize = MapShade::ALL.len();

/// The figures that a map states: the sets of each shade, then those searched, then all.
type Figures = [f64; SHADES + 2];

/// A number of sets.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MapFigure {
    /// The count, or its estimate.
    pub value: f64,
    /// The standard error of an estimate. An exact count has none.
    pub error: Option<f64>,
}

/// The mean of some batches of dives, or an exact count.
#[derive(Clone, Default)]
pub struct SubtreeEstimate {
    sum: SubtreeTotals,
    squares: Figures,
    /// The same for the sets of each row, by m.
    row_squares: Vec<f64>,
    pub batches: u32,
    pub is_exact: bool,
}

impl SubtreeEstimate {
    pub fn exact(totals: SubtreeTotals) -> Self {
        Self {
            sum: totals,
            batches: 1,
            is_exact: true,
            ..Self::default()
        }
    }

    pub fn add_batch(&mut self, batch: &SubtreeTotals) {
        self.sum += batch;
        for (square, figure) in self.squares.iter_mut().zip(figures_of(batch)) {
            *square += figure * figure;
        }
        self.row_squares.resize(batch.0.len(), 0.0);
        for (square, row) in self.row_squares.iter_mut().zip(&batch.0) {
            *square += row.all_sets().powi(2);
        }
        self.batches += 1;
    }

    pub fn totals(&self) -> SubtreeTotals {
        self.sum.clone().scaled(1.0 / f64::from(self.batches))
    }

    pub fn leaves(&self) -> f64 {
        self.sum.leaves() / f64::from(self.batches)
    }

    /// The variance of a mean, from the batches' sum and squares. A lone batch gets a 100% error.
    fn variance(&self, sum: f64, squares: f64) -> f64 {
        let batches = f64::from(self.batches);
        match self.batches {
            1 => squares,
            _ => (squares - sum * sum / batches).max(0.0) / (batches * (batches - 1.0)),
        }
    }

    fn variances(&self) -> Figures {
        let sums = figures_of(&self.sum);
        std::array::from_fn(|at| self.variance(sums[at], self.squares[at]))
    }

    fn row_variance(&self, m: usize) -> f64 {
        self.variance(self.sum.0[m].all_sets(), self.row_squares[m])
    }
}

fn figures_of(totals: &SubtreeTotals) -> Figures {
    let sets = totals.sets();
    let searched = MapShade::ALL.into_iter().filter(|it| it.is_searched());
    let mut figures = [0.0; _];
    figures[..SHADES].copy_from_slice(&sets);
    figures[SHADES] = searched.map(|shade| sets[shade as usize]).sum();
    figures[SHADES + 1] = sets.iter().sum();
    figures
}

/// The figures of a branch.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MapFigures {
    /// The sets of each [`MapShade`], in order.
    pub shades: Vec<(MapShade, MapFigure)>,
    /// The sets that the search reaches and no rule cuts.
    pub searched: MapFigure,
    /// The sets that the baseline searches.
    pub all: MapFigure,
    /// The partitions that the search finds, if the map is exact.
    pub partitions: Option<f64>,
    /// Whether the reader's own rule loses a partition.
    pub is_lossy: bool,
}

impl MapFigures {
    /// The figures of totals that were added up from these independent parts.
    pub(super) fn new<'a>(
        totals: &SubtreeTotals,
        parts: impl Iterator<Item = &'a SubtreeEstimate>,
    ) -> Self {
        let unsure = Vec::from_iter(
            parts
                .filter(|it| !it.is_exact)
                .map(SubtreeEstimate::variances),
        );
        let values = figures_of(totals);
        let error = |at: usize| unsure.iter().map(|part| part[at]).sum::<f64>().sqrt();
        let figure = |at: usize| MapFigure {
            value: values[at],
            error: (!unsure.is_empty()).then(|| error(at)),
        };
        Self {
            shades: (MapShade::ALL.map(|shade| (shade, figure(shade as usize)))).into(),
            searched: figure(SHADES),
            all: figure(SHADES + 1),
            partitions: unsure.is_empty().then(|| totals.partitions()),
            is_lossy: totals.0[0].sets[MapShade::OwnRule as usize] > 0.0,
        }
    }
}

/// One row of a branch.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MapRow {
    /// All its sets.
    pub sets: MapFigure,
    /// Those of each [`MapShade`].
    pub shades: Vec<f64>,
}

impl MapRow {
    /// The rows of a branch from the top down. The first two are exact.
    pub(super) fn all(totals: &SubtreeTotals, parts: &[SubtreeEstimate]) -> Vec<Self> {
        let unsure = Vec::from_iter(parts.iter().filter(|part| !part.is_exact));
        let error = |m| (unsure.iter().map(|part| part.row_variance(m)).sum::<f64>()).sqrt();
        let rows = totals.0.iter().enumerate().rev();
        Vec::from_iter(rows.map(|(m, row)| Self {
            sets: MapFigure {
                value: row.all_sets(),
                error: (!unsure.is_empty() && m + 2 < totals.0.len()).then(|| error(m)),
            },
            shades: row.sets.into(),
        }))
    }
}
