//! The kernel against a plain hafnian, where its values are largest.

use itertools::Itertools;

use super::edges::{Edges, SHARED_LIMIT, Separator};
use super::inputs::{Inputs, Range};
use super::lanes::{SumRegister, pack};
use super::plain::{plain_hafnian, plain_slice};
use super::schedule::MIN_TWINS;
use super::slots::Port;
use super::*;

/// The hafnians of a graph whose edges have these labels, where bit i of `minus(lane)` gives the sign of label i.
fn hafnians(
    labels: impl Fn(usize, usize) -> [u8; 2],
    twins: usize,
    minus: fn(usize) -> u32,
) -> meeting::Lanes {
    let labels = std::array::from_fn(|u| std::array::from_fn(|v| labels(u, v)));
    let graph = Graph {
        twins,
        labels,
        pivot_edges: Vec::new(),
    };
    let schedule = Schedule::new(twins, &[]);
    dispatch!(Level::new(), simd => {
        let sign = |label| Sums::from_fn(simd, |lane| 1 - 2 * (u64::from(minus(lane)) >> label & 1) as i32);
        let signs = std::array::from_fn(sign);
        Hafnian::new(simd, [schedule.backward.slots, schedule.forward.slots]).coefficients(&graph, &schedule, &signs)[0]
    })
}

#[test]
fn the_proven_bound_is_reached_without_overflow() {
    for twins in MIN_TWINS..=16 {
        // Every weight is 2 in the even lanes and −2 in the odd ones.
        let found = hafnians(|_, _| [0, 0], twins, |lane| lane as u32 % 2);
        let pairings: i128 = (1..2 * twins as i128).step_by(2).product();
        let expected = [2i128, -2].map(|weight| pairings * weight.pow(twins as u32));
        assert_eq!(found[..2], expected, "{twins}");
    }
}

#[test]
fn the_kernel_agrees_with_the_definition() {
    let labels = |u: usize, v: usize| [(u + v) as u8 % 23, (u * v) as u8 % 29];
    // The largest lane decides how a node is computed. With about half the signs minus most nodes
    // are small or narrow, and with a lane of no minus at all they are wide.
    let minuses: [fn(usize) -> u32; 2] = [
        |lane| 0x9e37_79b9u32.wrapping_mul(lane as u32 + 1),
        |lane| 0x9e37_79b9u32.wrapping_mul(lane as u32) & ((1 << (2 * lane)) - 1),
    ];
    for (twins, minus) in itertools::iproduct!([2, 3, 4, 5, 7, 10, 12], minuses) {
        let found = hafnians(labels, twins, minus);
        for lane in [0, 2, 7, 15] {
            let sign = |label: u8| 1 - 2 * i128::from(minus(lane) >> label & 1);
            let weight = |u, v| [labels(u, v).map(sign).iter().sum(), 0];
            let [expected, _] = plain_hafnian(2 * twins, weight);
            assert_eq!(found[lane], expected, "{twins} twins, lane {lane}");
        }
    }
}

#[test]
fn two_sums_that_share_a_word_come_apart() {
    let edges = [1 - SHARED_LIMIT, -1, 0, 1, SHARED_LIMIT - 1];
    dispatch!(Level::new(), simd => {
        fn check<S: Simd>(simd: S, x: i32, y: i32) {
            let shared = SumRegister::<S>::splat(simd, x + 2 * SHARED_LIMIT * y);
            let pair = Separator::new(simd).separate(shared);
            assert_eq!([pair[0], pair[1]].map(i32::from), [x, y]);
        }
        for (any, edge) in itertools::iproduct!(1 - SHARED_LIMIT..SHARED_LIMIT, edges) {
            check(simd, any, edge);
            check(simd, edge, any);
        }
    });
}

#[test]
fn a_node_is_sized_by_its_largest_lane() {
    fn range<S: Simd>(simd: S, lane: usize, pair: [i32; 2]) -> Range {
        let weights = [[Edges::new([[Sums::splat(simd, 2); 2]; 2]); _]; _];
        let values = pair.map(|value| Sums::from_fn(simd, |at| value * i32::from(at == lane)));
        let ports = [Port::new(0, 0); 2];
        Inputs::gather(simd, &ports, &weights, |_| [pack(values)]).range()
    }
    // Both inputs hold the pair, so a sum can reach four times its total size.
    let cases = [
        ([1000, -23], Range::Shared),
        ([1000, -24], Range::Narrow),
        ([-191, 8000], Range::Narrow),
        ([-192, 8000], Range::Wide),
        ([-32768, 0], Range::Wide),
        ([-32768, -32768], Range::Wide),
    ];
    for ((pair, expected), lane, level) in itertools::iproduct!(cases, 0..LANES, levels()) {
        let found = dispatch!(level, simd => range(simd, lane, pair));
        assert_eq!(found, expected, "{pair:?} in lane {lane}");
    }
}

/// The portable path first, then the instruction sets of this processor.
fn levels() -> Vec<Level> {
    let mut levels = vec![Level::baseline(), Level::new()];
    #[cfg(target_arch = "x86_64")]
    levels.extend(Level::new().as_avx2().map(Level::Avx2));
    levels
}

fn on_every_level(sum: &SignSum, slice: u64) -> i128 {
    let values = levels()
        .into_iter()
        .map(|level| sum.worker_at(level).slice(sum, slice));
    { values }
        .all_equal_value()
        .expect("the instruction sets agree")
}

#[test]
fn every_instruction_set_gives_the_same_slices() {
    for (largest, spare) in [(27, 0), (32, 2), (48, 0)] {
        let sum = SignSum::new(&Vec::from_iter(1..=largest), spare).unwrap();
        let values = [0, 1, sum.slices() / 3].map(|slice| on_every_level(&sum, slice));
        assert_ne!(values, [0; 3], "{largest}");
    }
}

fn assert_plain_slices(n: u64, slices: impl IntoIterator<Item = u64>) {
    let values = Vec::from_iter(1..=3 * n);
    let sum = SignSum::new(&values, 0).unwrap();
    assert!(sum.has_pivot);
    for slice in slices {
        let expected = plain_slice(&values, slice);
        assert_eq!(
            on_every_level(&sum, slice),
            expected,
            "n = {n}, slice {slice}"
        );
    }
}

#[test]
fn slices_with_a_pivot_agree_with_the_definition() {
    assert_plain_slices(8, 0..16);
    assert_plain_slices(12, [0, 333, 1023]);
}

/// Slice 0 has the fewest minus signs, and so the largest values.
#[test]
#[ignore = "slow: each slice is 64 plain hafnians of 30 vertices"]
fn slices_of_the_real_size_agree_with_the_definition() {
    let mut random = fastrand::Rng::with_seed(20);
    assert_plain_slices(20, [0, random.u64(..1 << 22), random.u64(..1 << 22)]);
}
