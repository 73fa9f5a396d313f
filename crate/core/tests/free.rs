//! The puzzle by hand, against a brute force that knows no theorem.

mod common;

use common::{brute_force, classic, seeded, sets};
use proptest::prelude::*;
use proptest::sample::Index;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::page::free_board::FreeBoard;
use sumtriples_core::search::Fate;

/// Places pairs of the numbers 1, 2, 3, …, given by value.
fn played<'a>(numbers: &'a Numbers, pairs: &[[u32; 2]]) -> FreeBoard<'a> {
    let mut board = FreeBoard::new(numbers).unwrap();
    for [a, b] in pairs {
        board.place(a - 1, b - 1).unwrap();
    }
    board
}

/// Checks what the board says against the truth, and returns the pairs that it accepts.
fn check(numbers: &Numbers, board: &FreeBoard) -> Vec<[u32; 2]> {
    let (standing, hint) = (board.standing(), board.hint());
    let indices = 0..numbers.values().len() as u32;
    let value = |index: u32| numbers.values()[index as usize];
    let is_left = |index: &u32| !standing.placed.as_flattened().contains(index);
    let left: Vec<u64> = indices.clone().filter(is_left).map(value).collect();
    let partitions = brute_force(&left);

    assert_eq!(standing.fate == Fate::Solution, left.is_empty());
    assert!(
        standing.fate != Fate::DeadEnd || hint.is_hopeless,
        "{left:?}"
    );
    assert_eq!(hint.title.starts_with("Hopeless"), hint.is_hopeless);
    let through = |triple: &[u32; 3]| {
        let rest = left.iter().filter(|v| !triple.map(value).contains(v));
        brute_force(&Vec::from_iter(rest.copied()))
    };
    if hint.is_hopeless {
        assert_eq!(partitions, 0, "{left:?}: {}", hint.sentence);
    } else if !left.is_empty() {
        let suggested: u64 = hint.verdict.tried.iter().map(through).sum();
        assert_eq!(suggested, partitions, "{left:?}");
    }

    let mut accepted = Vec::new();
    for b in indices {
        for a in 0..b {
            let fits = is_left(&a) && is_left(&b) && left.contains(&(value(a) + value(b)));
            assert_eq!(board.clone().place(b, a).is_ok(), fits);
            accepted.extend(fits.then_some([a, b]));
        }
    }
    accepted
}

#[test]
fn every_order_of_play_at_4_is_judged_rightly() {
    fn solutions(numbers: &Numbers, board: &FreeBoard) -> u32 {
        let below = check(numbers, board).into_iter().map(|[a, b]| {
            let mut next = board.clone();
            next.place(a, b).unwrap();
            solutions(numbers, &next)
        });
        below.sum::<u32>() + u32::from(board.standing().fate == Fate::Solution)
    }
    let numbers = classic(4);
    // Each partition is reached in the 4! orders of its triples.
    let expected = 24 * brute_force(numbers.values()) as u32;
    assert_eq!(solutions(&numbers, &played(&numbers, &[])), expected);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_set_is_judged_rightly(numbers in sets(), choices in any::<[Index; 8]>()) {
        let Ok(mut board) = FreeBoard::new(&numbers) else {
            prop_assert!(numbers.values().len() % 3 != 0);
            return Ok(());
        };
        for choice in choices {
            let pairs = check(&numbers, &board);
            if pairs.is_empty() {
                break;
            }
            let &[a, b] = choice.get(&pairs);
            board.place(a, b).unwrap();
        }
    }
}

#[test]
fn a_hint_never_uses_theorem_3() {
    // This leaves 1, 2, 5, 6, 8 and 10, which do not balance and still have a partition.
    let hint = played(&classic(4), &[[3, 9], [4, 7]]).hint();
    assert_eq!(hint.verdict.sums, ["14", "18"]);
    assert!(!hint.is_hopeless);
}

#[test]
fn a_wrong_pair_is_told_why() {
    let numbers = classic(4);
    let mut board = played(&numbers, &[[1, 5]]);
    let mut refusal = |a: u32, b: u32| board.place(a - 1, b - 1).unwrap_err().to_string();
    assert_eq!(
        refusal(2, 4),
        "2 + 4 = 6, but 6 is already used in 1 + 5 = 6."
    );
    assert_eq!(
        refusal(12, 4),
        "4 + 12 = 16, but 16 is not on the board. To make 12, add 4 and 8."
    );
    for [a, b] in [[2, 2], [1, 2], [2, 13], [2, 67]] {
        assert_eq!(refusal(a, b), "Pick two of the numbers left.");
    }
    assert_eq!(board.standing().placed, [[0, 4, 5]]);
}

#[test]
fn a_hint_names_its_reason() {
    let numbers = classic(4);
    let title = |pairs: &[[u32; 2]]| played(&numbers, pairs).hint().title;
    assert_eq!(title(&[]), "Theorems 1 and 2 see nothing wrong.");
    assert_eq!(title(&[[2, 1]]), "Hopeless, by Theorem 1.");
    assert_eq!(title(&[[2, 5], [1, 8]]), "Hopeless, by Theorem 2(2).");
    assert_eq!(title(&[[2, 8], [1, 5]]), "Theorem 2(3) helps.");
    let odd = played(&classic(2), &[]).hint();
    assert!(odd.is_hopeless && odd.sentence.contains("even total"));
}

#[test]
fn a_weighing_takes_only_the_numbers_left() {
    let numbers = classic(4);
    let weighing = played(&numbers, &[[1, 2]]).weigh(&[11, 0, 9, 10, 70]);
    assert_eq!(weighing.sides, [vec![3, 4, 5, 6, 7, 8], vec![9, 10, 11]]);
    assert_eq!(weighing.totals, ["39", "33"]);
}
