//! The page's map against plain counting searches, the paper's figures and the stepper.

mod common;

use common::{brute_force, classic, search, seeded, sets};
use proptest::prelude::*;
use sumtriples_core::count::{Job, Method, Problem};
use sumtriples_core::numbers::Numbers;
use sumtriples_core::page::map::MapShade::{self, *};
use sumtriples_core::page::map::{MapFigure, MapPicture, MapView, SearchMap};
use sumtriples_core::page::stepper::StepFacts;
use sumtriples_core::page::{self, SearchStatus};
use sumtriples_core::rules::Rules;
use sumtriples_core::search::{Fate, Position, Stepper};

fn view(branch: &str, pixels: f64) -> MapView {
    MapView {
        branch: branch.to_owned(),
        window: [0.0, 1.0],
        pixels,
    }
}

fn finished(map: &mut SearchMap, view: &MapView) -> MapPicture {
    assert!(map.advance(view, &|| true));
    map.picture(view).unwrap()
}

fn map(numbers: &Numbers, rules: Rules) -> SearchMap {
    SearchMap::new(numbers, rules, Rules::NAIVE).unwrap()
}

fn picture(numbers: &Numbers, rules: Rules) -> MapPicture {
    finished(&mut map(numbers, rules), &view("", 1300.0))
}

/// So wide that every set is a box.
fn every_box(numbers: &Numbers, rules: Rules) -> MapPicture {
    finished(&mut map(numbers, rules), &view("", 1e7))
}

fn figure(picture: &MapPicture, shade: MapShade) -> MapFigure {
    picture.figures.shades[shade as usize].1
}

/// The sets that a plain counting search reaches and does not cut.
fn searched(numbers: &Numbers, rules: Rules) -> f64 {
    let tally = search(numbers, rules);
    let cuts: u128 = tally.by_rule().iter().map(|rule| rule.cuts.0).sum();
    tally.nodes() as f64 - cuts as f64
}

fn assert_shares_are_differences(numbers: &Numbers, rules: Rules, baseline: Rules) {
    let mut map = SearchMap::new(numbers, rules, baseline).unwrap();
    let picture = finished(&mut map, &view("", 1300.0));
    let up_to = |algorithm: Rules| {
        let is_on = |&rule: &_| algorithm.contains(rule) || baseline.contains(rule);
        searched(numbers, rules.iter().filter(is_on).collect())
    };
    let sets = Rules::PRESETS.map(|(_, algorithm)| up_to(algorithm));
    let shares = [Theorem1, Theorem2, Theorem3].map(|shade| figure(&picture, shade).value);
    let differences = [0, 1, 2].map(|at| sets[at] - sets[at + 1]);
    assert_eq!(shares, differences, "{rules} over {baseline}");
    let figures = picture.figures;
    assert_eq!(
        [figures.all.value, figures.searched.value],
        [sets[0], sets[3]]
    );
    let partitions = brute_force(numbers.values()) as f64;
    assert_eq!(figures.partitions, Some(partitions));
}

/// The expected counts come from a separate program.
#[test]
fn the_totals_are_the_known_ones() {
    for (n, expected) in [
        (4, [78, 10, 3, 1, 31]),
        (5, [587, 61, 15, 20, 94]),
        (8, [386_024, 22_240, 946, 9814, 16_059]),
        (9, [4_166_560, 196_619, 5590, 85_462, 113_421]),
    ] {
        let picture = picture(&classic(n), Rules::THEOREM3);
        let found = [Theorem1, Theorem2, Theorem3, Vain, Leads].map(|it| figure(&picture, it));
        assert_eq!(found.map(|it| it.value), expected.map(f64::from));
        assert_eq!(found.map(|it| it.error), [None; 5]);
    }
}

#[test]
fn each_share_is_the_difference_between_two_searches() {
    for rules in Rules::combinations() {
        for (n, baseline) in [4, 5]
            .into_iter()
            .flat_map(|n| Rules::PRESETS.map(|it| (n, it.1)))
        {
            assert_shares_are_differences(&classic(n), rules, baseline);
        }
    }
}

#[test]
fn a_later_theorem_recolours_no_set_of_an_earlier_one() {
    let pictures = Rules::PRESETS.map(|(_, rules)| every_box(&classic(5), rules));
    for (pair, added) in pictures.windows(2).zip([Theorem1, Theorem2, Theorem3]) {
        assert_eq!(pair[0].boxes.len(), 777);
        for (before, after) in pair[0].boxes.iter().zip(&pair[1].boxes) {
            assert_eq!(before.span, after.span);
            assert!(after.shade == before.shade || (before.shade, after.shade) == (Vain, added));
        }
    }
}

#[test]
fn in_an_estimate_too_a_switched_theorem_moves_nothing() {
    let [basic, all] = [Rules::BASIC, Rules::THEOREM3]
        .map(|rules| finished(&mut map(&classic(11), rules).rough(), &view("", 1300.0)));
    assert_eq!(figure(&basic, Theorem1), figure(&all, Theorem1));
    for (before, after) in basic.boxes.iter().zip(&all.boxes) {
        assert!((before.span[0] - after.span[0]).abs() < 1e-9);
    }
}

#[test]
fn the_steps_name_the_theorem_that_the_map_shows() {
    for rules in Rules::combinations() {
        let mut map = map(&classic(5), rules);
        let picture = finished(&mut map, &view("", 1e7));
        let mut reached = picture.boxes.iter().filter(|it| it.stops_at.is_none());
        let mut stepper = page::stepper::new(&classic(5), rules).unwrap();
        loop {
            let step = StepFacts::of(&stepper);
            if !step.is_return {
                let drawn = reached.next().unwrap();
                assert_eq!(drawn.position, step.position);
                let is_cut = step.verdict.fate == Fate::Cut;
                let leading = page::stepper::leading_answer(&stepper).filter(|_| is_cut);
                let theorem = leading.map(|answer| format!("Theorem{}", &answer.rule.id()[..1]));
                let spared = ![Leads, Vain].contains(&drawn.shade);
                assert_eq!(theorem, spared.then(|| format!("{:?}", drawn.shade)));
                let span = *map.trail("", &step.position).spans.last().unwrap();
                assert!((span[0] - drawn.span[0]).abs() + (span[1] - drawn.span[1]).abs() < 1e-9);
            }
            if !stepper.forward() {
                break;
            }
        }
        assert_eq!(reached.next(), None);
    }
}

#[test]
fn a_step_names_every_theorem_that_cuts() {
    let mut stepper = page::stepper::new(&classic(4), Rules::THEOREM3).unwrap();
    let mut rules_at = |position| {
        stepper.go_to(&Position::read(position).0);
        let leading = page::stepper::leading_answer(&stepper).unwrap().rule;
        let cutting = StepFacts::of(&stepper).cutting.into_iter();
        (leading.id(), Vec::from_iter(cutting.map(|rule| rule.id())))
    };
    assert_eq!(rules_at("6.8"), ("2.3", vec!["2.3", "2.4", "3"]));
    assert_eq!(rules_at("10.6"), ("3", vec!["3"]));
    assert_eq!(rules_at("5"), ("2.1", vec![]));
}

#[test]
fn the_figures_so_far_are_those_of_the_boxes_behind_the_search() {
    for (_, rules) in Rules::PRESETS {
        let mut map = map(&classic(4), rules);
        let picture = finished(&mut map, &view("", 1e7));
        let mut stepper = page::stepper::new(&classic(4), rules).unwrap();
        loop {
            let (step, position) = (StepFacts::of(&stepper), stepper.position());
            let told = map.figures_so_far(position, true);
            assert_eq!(told.searched.value, step.searched.unwrap().0 as f64);
            let done = map.trail("", &step.position).done;
            for (shade, figure) in told
                .shades
                .iter()
                .filter(|(it, _)| ![Leads, Unsettled, Vain].contains(it))
            {
                let boxes = picture.boxes.iter().filter(|it| it.shade == *shade);
                let behind = boxes.filter(|it| it.span[1] < done + 1e-9);
                assert_eq!(figure.value, behind.count() as f64, "{}", step.position);
            }
            // Before the verdict is told, the figures say nothing of the new set.
            let asked = map.figures_so_far(position, false);
            let is_searched = !step.is_return && step.verdict.fate != Fate::Cut;
            assert_eq!(
                asked.searched.value + f64::from(is_searched),
                told.searched.value
            );
            assert_eq!(asked.all == told.all, step.is_return);
            if !stepper.forward() {
                break;
            }
        }
    }
}

#[test]
fn a_stack_has_the_shares_of_the_boxes_that_zooming_brings_out() {
    let fine = every_box(&classic(5), Rules::THEOREM3);
    for pixels in [60.0, 200.0, 600.0] {
        let coarse = finished(&mut map(&classic(5), Rules::THEOREM3), &view("", pixels));
        assert!(!coarse.stacks.is_empty());
        for stack in &coarse.stacks {
            let [from, to] = stack.span;
            for (row, shares) in (coarse.boxes[stack.under].row + 1..).zip(&stack.shares) {
                let mut expected = [0.0; MapShade::ALL.len()];
                for drawn in fine.boxes.iter().filter(|it| it.row == row) {
                    let overlap = drawn.span[1].min(to) - drawn.span[0].max(from);
                    expected[drawn.shade as usize] += overlap.max(0.0) / (to - from);
                }
                let mut pairs = shares.iter().zip(expected);
                assert!(pairs.all(|(share, expected)| (share - expected).abs() < 1e-9));
            }
        }
    }
}

#[test]
fn estimates_miss_by_about_as_much_as_they_claim() {
    const SEEDS: u64 = 40;
    let (numbers, shades) = (classic(9), [Theorem1, Theorem2, Theorem3, Vain, Leads]);
    let exact = picture(&numbers, Rules::THEOREM3);
    let mut misses = [(0.0, 0.0); 5];
    for seed in 0..SEEDS {
        let mut map = map(&numbers, Rules::THEOREM3).rough().sampled(seed);
        let picture = finished(&mut map, &view("", 300.0));
        for ((sum, squares), shade) in misses.iter_mut().zip(shades) {
            let MapFigure { value, error } = figure(&picture, shade);
            let miss = (value - figure(&exact, shade).value) / error.unwrap();
            (*sum, *squares) = (*sum + miss, *squares + miss * miss);
        }
    }
    for (sum, squares) in misses {
        let (bias, spread) = (sum / SEEDS as f64, (squares / SEEDS as f64).sqrt());
        assert!(
            bias.abs() < 0.6 && (0.65..1.45).contains(&spread),
            "{misses:?}"
        );
    }
}

/// From the paper, but for n = 13 with no rules (other dives) and with all (our own count).
#[test]
fn large_searches_agree_with_the_known_figures() {
    for (n, known) in [
        (12, &[8.80e9, 3.77e8][..]),
        (13, &[1.28e11, 4.36e9, 1_736_435_843.0]),
    ] {
        let picture = picture(&classic(n), Rules::THEOREM3);
        let (all, searched) = (picture.figures.all.value, picture.figures.searched.value);
        let with_theorem1 = all - figure(&picture, Theorem1).value;
        for (found, known) in [all, with_theorem1, searched].into_iter().zip(known) {
            assert!((found / known - 1.0).abs() < 0.02, "{found} for {known}");
        }
        assert_eq!(picture.figures.partitions, None);
    }
}

#[test]
fn the_shortest_rounds_make_the_same_picture() {
    for n in [8, 10] {
        let (numbers, view) = (classic(n), view("", 1300.0));
        let mut slow = map(&numbers, Rules::THEOREM3).rough();
        let rounds = std::iter::from_fn(|| (!slow.advance(&view, &|| false)).then_some(())).count();
        assert!(rounds > 20);
        let quick = finished(&mut map(&numbers, Rules::THEOREM3).rough(), &view);
        assert_eq!(slow.picture(&view), Some(quick));
    }
}

#[test]
fn a_small_branch_of_the_largest_search_is_exact() {
    let (numbers, mut branch) = (classic(21), String::new());
    let mut map = map(&numbers, Rules::THEOREM2).rough();
    let picture = loop {
        let view = view(&branch, 1300.0);
        while map.picture(&view).is_none() {
            map.advance(&view, &|| false);
        }
        let rough = map.picture(&view).unwrap();
        if rough.figures.all.value < 1e6 {
            break finished(&mut map, &view);
        }
        let fruitful = rough
            .boxes
            .iter()
            .rfind(|it| it.row == 1 && it.shade == Leads);
        branch = fruitful.unwrap().position.clone();
    };
    let left = numbers.select(picture.boxes[0].left.clone());
    let expected = MapFigure {
        value: searched(&left, Rules::THEOREM2),
        error: None,
    };
    assert_eq!(picture.figures.searched, expected);
    assert!(picture.placed.len() > 8);
}

#[test]
fn a_rule_of_ones_own_comes_last_and_may_lose_partitions() {
    let with = |cuts: fn(&[u64]) -> bool| {
        let map = SearchMap::with_own_rule(&classic(8), Rules::BASIC, Rules::NAIVE, cuts);
        let picture = finished(&mut map.unwrap(), &view("", 1300.0));
        let spared = [Theorem1, OwnRule].map(|shade| figure(&picture, shade).value);
        (spared, picture.figures.is_lossy)
    };
    let too_odd = with(|set| 3 * set.iter().filter(|&b| b % 2 == 1).count() > 2 * set.len());
    assert_eq!(too_odd, ([386_024.0, 82.0], false));
    assert_eq!(with(|_| true), ([386_024.0, 49_059.0], true));
}

#[test]
fn a_count_fills_the_map_from_the_left() {
    common::pool(3).install(|| {
        let problem = Problem::Partitions(classic(9));
        let mut job = Job::new(&problem, Method::Search(Rules::BASIC)).unwrap();
        let mut stepper = Stepper::new(&classic(9), Rules::BASIC).unwrap();
        let mut steps = Vec::new();
        while !job.is_finished() {
            job.advance(&|| false);
            let status = SearchStatus::of(&job).unwrap();
            if let Some(first) = status.threads.first() {
                assert!(stepper.go_to(&Position::read(first).0));
                let before = stepper.tally().unwrap();
                assert!(u128::from(before.solutions()) <= status.partitions.0);
                steps.push(before.steps());
            }
        }
        assert!(steps.len() > 5 && steps.is_sorted());
        let end = SearchStatus::of(&job).unwrap();
        assert_eq!((end.partitions.0, end.searched.0), (20_505, 401_092));
    });
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_set_has_a_true_map(numbers in sets()) {
        if Stepper::check_size(&numbers).is_ok() {
            assert_shares_are_differences(&numbers, Rules::THEOREM2, Rules::NAIVE);
        }
    }
}
