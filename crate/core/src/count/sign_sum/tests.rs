//! The kernel against a plain hafnian, where its values are largest.

use std::collections::HashMap;

use super::edges::{Edges, SHARED_LIMIT, separate};
use super::inputs::{Inputs, Size};
use super::lanes::{Register, pack};
use super::schedule::Node;
use super::*;

/// By the definition: pair the lowest vertex with each other one.
fn plain_hafnian(weights: &[Vec<i128>], left: u32, known: &mut HashMap<u32, i128>) -> i128 {
    if left == 0 {
        return 1;
    }
    if let Some(&value) = known.get(&left) {
        return value;
    }
    let lowest = left.trailing_zeros() as usize;
    let partners = (lowest + 1..weights.len()).filter(|other| left >> other & 1 == 1);
    let term = |other: usize| {
        weights[lowest][other] * plain_hafnian(weights, left ^ 1 << lowest ^ 1 << other, known)
    };
    let value = partners.map(term).sum();
    known.insert(left, value);
    value
}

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
        Hafnian::new(simd, [&schedule].into_iter()).coefficients(&graph, &schedule, &signs)[0]
    })
}

#[test]
fn the_proven_bound_is_reached_without_overflow() {
    for twins in 1..=16 {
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
    for (twins, minus) in itertools::iproduct!([1, 2, 3, 4, 7, 10, 12], minuses) {
        let found = hafnians(labels, twins, minus);
        for lane in [0, 2, 7, 15] {
            let sign = |label: u8| 1 - 2 * i128::from(minus(lane) >> label & 1);
            let row = |u| {
                (0..2 * twins)
                    .map(|v| labels(u, v).map(sign).iter().sum())
                    .collect()
            };
            let weights: Vec<Vec<i128>> = (0..2 * twins).map(row).collect();
            let expected = plain_hafnian(&weights, (1 << (2 * twins)) - 1, &mut HashMap::new());
            assert_eq!(found[lane], expected, "{twins} twins, lane {lane}");
        }
    }
}

#[test]
fn two_sums_that_share_a_word_come_apart() {
    let edges = [1 - SHARED_LIMIT, -1, 0, 1, SHARED_LIMIT - 1];
    dispatch!(Level::new(), simd => {
        fn check<S: Simd>(simd: S, x: i32, y: i32) {
            let pair = separate(simd, Register::<S>::splat(simd, x + 2 * SHARED_LIMIT * y))[0];
            assert_eq!((i32::from(pair as i16), pair >> 16), (x, y));
        }
        for (any, edge) in itertools::iproduct!(1 - SHARED_LIMIT..SHARED_LIMIT, edges) {
            check(simd, any, edge);
            check(simd, edge, any);
        }
    });
}

#[test]
fn a_node_is_sized_by_its_largest_lane() {
    fn size<S: Simd>(simd: S, lane: usize, pair: [i32; 2]) -> Size {
        let weights = [[Edges::new([[Sums::splat(simd, 2); 2]; 2]); 16]; 16];
        let values = pair.map(|value| Sums::from_fn(simd, |at| value * i32::from(at == lane)));
        Inputs::<S, 2>::gather(simd, &Node::default(), &weights, |_| pack(values)).size()
    }
    // Both inputs hold the pair, so a sum can reach four times its total size.
    let cases = [
        ([1000, -23], Size::Small),
        ([1000, -24], Size::Narrow),
        ([-191, 8000], Size::Narrow),
        ([-192, 8000], Size::Wide),
        ([-32768, 0], Size::Wide),
        ([-32768, -32768], Size::Wide),
    ];
    for ((pair, expected), lane) in itertools::iproduct!(cases, 0..LANES) {
        for level in [Level::baseline(), Level::new()] {
            let found = dispatch!(level, simd => size(simd, lane, pair));
            assert_eq!(found, expected, "{pair:?} in lane {lane}");
        }
    }
}

#[test]
fn every_instruction_set_gives_the_same_slices() {
    let mut levels = vec![Level::baseline(), Level::new()];
    #[cfg(target_arch = "x86_64")]
    levels.extend(Level::new().as_avx2().map(Level::Avx2));
    for (largest, spare) in [(27, 0), (32, 2), (48, 0)] {
        let sum = SignSum::new(&Vec::from_iter(1..=largest), spare).unwrap();
        for slice in [0, 1, sum.slices() / 3] {
            let values = levels
                .iter()
                .map(|&level| sum.worker_at(level).slice(&sum, slice));
            assert!(
                itertools::Itertools::all_equal(&mut { values }),
                "{largest}: slice {slice}"
            );
        }
    }
}
