//! The map against the counting search, reference counts, and a layout by brute force.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use proptest::prelude::*;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::rules::Rules;
use sumtriples_core::search::map::{
    Block, Map, MapTotals, Mapping, Picture, Shade, Site, Span, Trail,
};
use sumtriples_core::search::{Fate, Position, Stepper, Verdict};

use crate::common::{brute_force, classic, position, search, seeded, sets};

fn map(numbers: &Numbers, rules: Rules, baseline: Rules) -> Map {
    Mapping::new(numbers, rules, baseline).unwrap().finish()
}

/// A set as the brute-force layout has it.
#[derive(Debug)]
struct Laid {
    row: u32,
    start: u32,
    leaves: u32,
    shade: Shade,
    left: Vec<u64>,
}

/// Lays every set out in a list, from nothing but the verdict on each as a set of its own.
fn lay_out(numbers: &Numbers, rules: Rules, baseline: Rules) -> Vec<Laid> {
    let top = Laid {
        row: 0,
        start: 0,
        leaves: 0,
        shade: Shade::Vain,
        left: numbers.values().to_vec(),
    };
    let mut all = Vec::new();
    lay(top, rules, baseline, &mut all);
    all
}

fn lay(mut set: Laid, rules: Rules, baseline: Rules, all: &mut Vec<Laid>) -> u32 {
    let numbers = Numbers::new(set.left.clone()).unwrap();
    let [base, ruled] = [baseline, rules].map(|rules| Verdict::of(&numbers, rules).unwrap());
    if base.fate == Fate::Cut && set.row > 0 {
        return 0;
    }
    let credited = ruled.credited.map(|check| check.rule);
    set.shade = match set.shade {
        Shade::Skipped(rule) => Shade::Skipped(rule),
        _ if ruled.fate == Fate::Cut => Shade::Cut(credited),
        _ if brute_force(&set.left) > 0 => Shade::Fruitful,
        _ => Shade::Vain,
    };
    for triple in base.tried {
        let kept = (0..).zip(&set.left).filter(|(i, _)| !triple.contains(i));
        let child = Laid {
            row: set.row + 1,
            start: set.start + set.leaves,
            leaves: 0,
            shade: match set.shade {
                Shade::Skipped(rule) => Shade::Skipped(rule),
                _ if ruled.tried.contains(&triple) => Shade::Vain,
                _ => Shade::Skipped(credited),
            },
            left: kept.map(|(_, &value)| value).collect(),
        };
        set.leaves += lay(child, rules, baseline, all);
    }
    set.leaves = set.leaves.max(1);
    all.push(set);
    all[all.len() - 1].leaves
}

fn assert_agrees_with_brute_force(numbers: &Numbers, rules: Rules, baseline: Rules) {
    let (map, laid) = (
        map(numbers, rules, baseline),
        lay_out(numbers, rules, baseline),
    );
    let totals: MapTotals = map.totals();
    let rows = totals.rows.len();
    let mut counts = vec![vec![0; Shade::COUNT]; rows];
    for set in &laid {
        counts[set.row as usize][set.shade.index()] += 1;
    }
    assert_eq!(totals.rows, counts);
    assert_eq!(totals.sets as usize, laid.len());

    for grain in [1, 7, 600, 2500] {
        let all = totals.leaves.div_ceil(grain);
        for columns in [0..all, all / 3..all / 2 + 1] {
            let picture: Picture = map.picture(columns.clone(), grain);
            let mut shares = vec![0; columns.len() * rows * Shade::COUNT];
            let mut blocks = BTreeSet::new();
            for set in &laid {
                let over = (set.start..set.start + set.leaves).map(|leaf| leaf / grain);
                for column in over.filter(|column| columns.contains(column)) {
                    let cell = (column - columns.start) as usize * rows + set.row as usize;
                    if set.leaves < grain {
                        shares[cell * Shade::COUNT + set.shade.index()] += 1;
                    } else {
                        blocks.insert((set.row, set.start, set.leaves, set.shade.index()));
                    }
                }
            }
            assert!(picture.shares == shares, "{columns:?} of {grain} leaves");
            let drawn = picture.blocks.iter();
            let drawn = drawn.map(|it: &Block| (it.row, it.start, it.leaves, it.shade));
            assert_eq!(drawn.collect::<BTreeSet<_>>(), blocks);
            assert_eq!(picture.blocks.len(), blocks.len());
        }
    }

    for set in laid.iter().step_by(laid.len() / 40 + 1) {
        let site = map.site(set.row, set.start..set.start + 1, set.shade);
        let site: Site = site.unwrap();
        let Span { start, leaves, .. } = site.span;
        assert_eq!((start, leaves), (set.start, set.leaves));
        let shown = set.left.iter().map(|&value| numbers.show(value));
        assert_eq!(site.left, shown.collect::<Vec<_>>());
        let position = position(&site.position);
        let is_visited = !matches!(set.shade, Shade::Skipped(_));
        assert_eq!(
            map.trail(&position).spans.len() == set.row as usize + 1,
            is_visited
        );
        assert!(!is_visited || map.trail(&position).spans.last() == Some(&site.span));
    }
}

#[test]
fn the_totals_are_those_of_the_counting_search() {
    let small = Rules::combinations().flat_map(|rules| [(4, rules), (5, rules)]);
    for (n, rules) in small.chain(Rules::PRESETS.map(|(_, rules)| (8, rules))) {
        let counted = search(&classic(n), rules);
        for baseline in [Rules::NAIVE, Rules::BASIC, rules] {
            let map = map(&classic(n), rules, baseline);
            assert_eq!(map.tally(), counted, "n = {n}, {rules} over {baseline}");
            assert_eq!(u64::from(map.totals().partitions), counted.solutions());
        }
        let totals = map(&classic(n), rules, Rules::NAIVE).totals();
        assert_eq!(
            u64::from(totals.sets),
            search(&classic(n), Rules::NAIVE).nodes()
        );
        for each in counted.by_rule() {
            let shade = Shade::Cut(Some(each.rule)).index();
            let cuts: u32 = totals.rows.iter().map(|row| row[shade]).sum();
            assert_eq!(u64::from(cuts), each.cuts.0 as u64, "n = {n}, {rules}");
        }
    }
}

/// The expected counts in this test and the next come from a separate program.
#[test]
fn the_sets_that_lead_to_a_partition_are_counted() {
    let counts = [
        (4, 31, 45),
        (5, 94, 190),
        (8, 16_059, 49_059),
        (9, 113_421, 401_092),
    ];
    for (n, needed, opened) in counts {
        let totals = map(&classic(n), Rules::BASIC, Rules::NAIVE).totals();
        let fruitful = totals.rows.iter().map(|row| row[Shade::Fruitful.index()]);
        assert_eq!((totals.needed, fruitful.sum()), (needed, needed));
        assert_eq!((totals.opened, totals.placed.len()), (opened, 0));
    }
}

#[test]
fn an_extra_cut_is_asked_once_a_set_and_may_lose_partitions() {
    let totals = |cuts: fn(&[u64], usize) -> bool| {
        let asked = Rc::new(RefCell::new(BTreeSet::new()));
        let mapping = Mapping::new(&classic(8), Rules::BASIC, Rules::NAIVE).unwrap();
        let map = mapping.with_cut(move |set| {
            assert!(asked.borrow_mut().insert(set.to_vec()));
            cuts(set, set.len() / 3)
        });
        let totals = map.finish().totals();
        (totals.opened, totals.needed, totals.partitions)
    };
    let too_odd = totals(|set, m| set.iter().filter(|&b| b % 2 == 1).count() > 2 * m);
    assert_eq!(too_odd, (48_977, 16_059, 3040));
    let false_rule = totals(|set, m| set[0] + set[2 * m] > set[3 * m - 1]);
    assert_eq!(false_rule, (13_282, 16_059, 0));
}

#[test]
fn the_picture_is_that_of_a_brute_force_layout() {
    for baseline in [Rules::NAIVE, Rules::BASIC] {
        for n in [4, 5, 7] {
            assert_agrees_with_brute_force(&classic(n), Rules::THEOREM3, baseline);
        }
    }
    for text in ["1 3 5 7 9 11", "4-9", "1-6", "1 2 3", "2-19"] {
        assert_agrees_with_brute_force(&text.parse().unwrap(), Rules::THEOREM2, Rules::NAIVE);
    }
}

#[test]
fn switching_a_rule_moves_nothing() {
    let layout = |rules| {
        let picture = map(&classic(8), rules, Rules::NAIVE).picture(0..u32::MAX, 900);
        let blocks = picture.blocks.iter().map(|b| (b.row, b.start, b.leaves));
        let cells = picture.shares.chunks(Shade::COUNT);
        let covered: Vec<u32> = cells.map(|shares| shares.iter().sum()).collect();
        assert!(covered.iter().all(|&leaves| leaves <= 900));
        (blocks.collect::<Vec<_>>(), covered)
    };
    assert!(layout(Rules::NAIVE) == layout(Rules::THEOREM3));
}

#[test]
fn the_shortest_rounds_make_the_same_map() {
    let mut mapping = Mapping::new(&classic(8), Rules::THEOREM3, Rules::NAIVE).unwrap();
    let mut shares = vec![0.0];
    while shares.last() != Some(&1.0) {
        shares.push(mapping.advance(&|| false));
    }
    assert!(shares.len() > 100 && shares.iter().all(|share| (0.0..=1.0).contains(share)));
    let whole = map(&classic(8), Rules::THEOREM3, Rules::NAIVE);
    assert_eq!(mapping.finish().totals(), whole.totals());
}

#[test]
fn the_trail_crosses_the_map_from_left_to_right() {
    for baseline in [Rules::NAIVE, Rules::BASIC] {
        let map = map(&classic(5), Rules::THEOREM3, baseline);
        let mut stepper = Stepper::new(&classic(5), Rules::THEOREM3).unwrap();
        let mut done = 0;
        while stepper.forward() {
            let trail: Trail = map.trail(stepper.position());
            assert_eq!(trail.spans.len(), stepper.position().partners.len() + 1);
            assert!(trail.done >= done);
            done = trail.done;
        }
        assert_eq!(done, map.totals().leaves);
    }
}

#[test]
fn a_large_tree_is_mapped_around_the_position() {
    let (numbers, rules) = (classic(13), Rules::BASIC);
    let around = |at: &Position| Mapping::around(&numbers, rules, rules, at).unwrap();
    let mut stepper = Stepper::new(&numbers, rules).unwrap();
    stepper.go_to_share(0.6123);
    let at = stepper.position().clone();
    let top = around(&at).top();
    assert!(!top.partners.is_empty() && at.partners.starts_with(&top.partners));

    let map = around(&at).finish();
    let totals = map.totals();
    assert_eq!(totals.placed.len(), top.partners.len());
    assert_eq!(totals.rows.len(), 14 - top.partners.len());
    let shade = totals.shades[totals.rows[0].iter().position(|&sets| sets == 1).unwrap()];
    let left = map.site(0, 0..1, shade).unwrap().left.join(" ");
    assert_eq!(map.tally(), search(&left.parse().unwrap(), rules));
    assert_eq!(map.trail(&position("")).done, 0);
    assert_eq!(map.trail(&position("end")).done, totals.leaves);
}

#[test]
fn a_tree_is_mapped_whole_if_the_stepper_measures_it() {
    for n in 9..=11 {
        for rules in [Rules::NAIVE, Rules::THEOREM3] {
            let is_measured = Stepper::new(&classic(n), rules)
                .unwrap()
                .total_steps()
                .is_some();
            let top = Mapping::new(&classic(n), rules, rules).unwrap().top();
            assert_eq!(top.partners.is_empty(), is_measured, "n = {n}, {rules}");
        }
    }
}

#[test]
fn what_the_stepper_refuses_has_no_map() {
    let refuses = |text: &str, rules| Mapping::new(&text.parse().unwrap(), rules, rules).is_err();
    assert!(refuses("1 2 3 4", Rules::NAIVE));
    assert!(refuses("1 2 3 10 20 30", Rules::THEOREM3));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_set_has_a_map(numbers in sets(), is_basic: bool) {
        if Stepper::check_size(&numbers).is_ok() {
            let baseline = if is_basic { Rules::BASIC } else { Rules::NAIVE };
            assert_agrees_with_brute_force(&numbers, Rules::THEOREM2, baseline);
            let tally = map(&numbers, Rules::THEOREM2, baseline).tally();
            prop_assert_eq!(tally, search(&numbers, Rules::THEOREM2));
        }
    }
}
