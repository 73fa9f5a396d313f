//! The Lab's trials and challenges.

mod common;

use common::{a108235, brute_force, classic, rule, stepper_at};
use itertools::Itertools;
use sumtriples_core::lab::{
    CHALLENGES, Challenge, PAPER_CUTS, RuleVerdict, Savings, Trial, TrialReport,
};
use sumtriples_core::page::map::{MapShade, MapView, SearchMap};
use sumtriples_core::rules::{Effect, Outline, Rules};

const GAP_RULE: &str = "0 < (S2 - S1)/2 < b(2m+1) - b(2m)";

fn trial(text: &str, rules: Rules) -> TrialReport {
    Trial::new(&rule(text), rules).finish()
}

fn attempt(id: &str, text: &str) -> TrialReport {
    Trial::of_attempt(&rule(text), &Challenge::named(id).unwrap()).finish()
}

fn at(report: &TrialReport, n: u32) -> Savings {
    *report.savings.iter().find(|each| each.n == n).unwrap()
}

/// These counts come from a separate program.
#[test]
fn the_reference_counts_and_verdicts_come_out() {
    use RuleVerdict::{Refuted, SearchOnly, Unrefuted};
    let without = [45, 190, 49_059, 401_092];
    let perfect = [31, 94, 16_059, 113_421];
    #[rustfmt::skip]
    let table = [
        ("S1 > S2", without, Unrefuted),
        ("odds > 2m", [45, 190, 48_977, 399_106], Unrefuted),
        ("some i: b(i) + b(2m+1-i) > b(3m)", [44, 180, 44_054, 355_063], Unrefuted),
        ("m = 2 and S1 != S2", [33, 133, 38_095, 317_383], SearchOnly),
        ("ways(3m) = 0", [39, 146, 36_093, 293_641], Unrefuted),
        (GAP_RULE, [33, 126, 29_482, 230_312], Unrefuted),
        ("some i: ways(i) = 0", [35, 125, 25_829, 200_640], Unrefuted),
        ("b1 + b(2m+1) > b(3m)", [12, 56, 13_282, 104_768], Refuted),
    ];
    for (text, searched, verdict) in table {
        let report = trial(text, Rules::BASIC);
        let savings = [4, 5, 8, 9].map(|n| at(&report, n));
        assert_eq!(report.verdict, Some(verdict), "{text}");
        assert_eq!(report.counterexample.is_none(), verdict == Unrefuted);
        assert_eq!(savings.map(|each| each.opened), searched, "{text}");
        assert_eq!(savings.map(|each| each.opened_without), without);
        assert_eq!(savings.map(|each| each.needed), perfect);
        for each in savings {
            let is_refuted = verdict == Refuted;
            assert_eq!(
                each.partitions,
                if is_refuted { 0 } else { a108235(each.n) }
            );
            assert_eq!(each.score.is_none(), is_refuted);
        }
    }
}

#[test]
fn the_score_is_the_share_of_the_gap() {
    let report = trial(GAP_RULE, Rules::BASIC);
    assert_eq!(at(&report, 5).score, Some((190.0 - 126.0) / (190.0 - 94.0)));
    assert_eq!(at(&report, 1).score, None);
}

#[test]
fn a_perfect_rule_searches_over_half_of_what_the_paper_does() {
    let savings = at(&trial("m = 0", Rules::THEOREM3), 9);
    assert!(2 * savings.needed > savings.opened_without);
}

#[test]
fn the_counterexample_is_the_smallest_found() {
    for (text, verdict, set) in [
        ("b1 + b(2m+1) > b(3m)", RuleVerdict::Refuted, &[1, 2, 3][..]),
        (
            "m = 2 and S1 != S2",
            RuleVerdict::SearchOnly,
            &[1, 2, 3, 4, 5, 7],
        ),
        (
            "m = 1 and b1 = 1 and b2 > 2",
            RuleVerdict::SearchOnly,
            &[1, 3, 4],
        ),
        // The search of n = 4 loses twelve numbers, and only later ones lose three.
        (
            "m = 4 or m = 1 and b1 = 8",
            RuleVerdict::Refuted,
            &[8, 9, 17],
        ),
    ] {
        let report = trial(text, Rules::THEOREM3);
        let lost = report.counterexample.unwrap();
        assert_eq!(
            (report.verdict, &lost.working.set[..]),
            (Some(verdict), set)
        );
        assert!(lost.partition.iter().flatten().sorted().eq(set));
        assert!(lost.partition.iter().all(|[x, y, z]| x + y == *z));
        assert_eq!(lost.n.is_some(), verdict == RuleVerdict::Refuted);
    }
}

#[test]
fn a_counterexample_names_its_moment_in_the_search() {
    for rules in [Rules::NAIVE, Rules::THEOREM3] {
        let lost = trial("m = 3 and odds = 2", rules).counterexample.unwrap();
        let stepper = stepper_at(lost.n.unwrap(), rules, &lost.position.unwrap());
        let verdict = stepper.step().verdict;
        let left = verdict.low.iter().chain(&verdict.high);
        assert!(left.map(|&index| u64::from(index) + 1).eq(lost.working.set));
    }
}

#[test]
fn large_and_sparse_sets_are_tried_too() {
    for text in ["m = 21", "m = 1 and b1 > 1000", "m = 5 and odds = 0"] {
        assert_eq!(
            trial(text, Rules::THEOREM3).verdict,
            Some(RuleVerdict::SearchOnly)
        );
    }
}

#[test]
fn every_small_set_with_a_partition_is_tried() {
    let small = [3, 6, 9].iter().flat_map(|&k| (1..=18).combinations(k));
    let small = small.filter(|set| brute_force(set) > 0).collect_vec();
    assert!(trial("m = 0", Rules::THEOREM3).tried > small.len() as u64);
    for set in small.iter().step_by(small.len() / 8).chain(small.last()) {
        let terms = (1..).zip(set).map(|(i, value)| format!("b({i}) = {value}"));
        let only_this = format!("3m = {} and {}", set.len(), terms.format(" and "));
        let lost = trial(&only_this, Rules::THEOREM3).counterexample.unwrap();
        assert_eq!(&lost.working.set, set);
    }
}

#[test]
fn the_map_counts_the_same_under_any_rules() {
    let text = "ways(3m) = 0 or m = 3 and odds = 2";
    let view = MapView {
        branch: String::new(),
        window: [0.0, 1.0],
        pixels: 100.0,
    };
    for (rules, n) in Rules::combinations().step_by(5).zip((0..=7).cycle()) {
        let (mut trial, n) = Trial::including(&rule(text), rules, &n.to_string()).unwrap();
        while trial.report().savings.iter().all(|each| each.n != n) {
            trial.advance(&|| false);
        }
        let (ours, cut) = (at(&trial.report(), n), rule(text));
        let map = SearchMap::with_own_rule(&classic(n), rules, rules, move |set| cut.cuts(set));
        let mut map = map.unwrap();
        assert!(map.advance(&view, &|| true));
        let figures = map.picture(&view).unwrap().figures;
        let (_, needed) = figures.shades[MapShade::Leads as usize];
        assert_eq!(
            [ours.opened, ours.needed, ours.partitions].map(|sets| sets as f64),
            [
                figures.searched.value,
                needed.value,
                figures.partitions.unwrap()
            ],
            "{rules} at n = {n}"
        );
    }
}

#[test]
fn rounds_change_nothing_and_claim_nothing_early() {
    let mut trial = Trial::of_attempt(&rule(GAP_RULE), &Challenge::named("gap").unwrap());
    let mut last = 0.0;
    while last < 1.0 {
        let report = trial.report();
        assert!(report.verdict.is_none() && !report.is_met);
        let share = trial.advance(&|| false);
        assert!(share >= last);
        last = share;
    }
    assert_eq!(trial.report(), attempt("gap", GAP_RULE));
}

#[test]
fn each_challenge_is_met_by_its_answer_and_not_by_its_start() {
    for challenge in CHALLENGES {
        let Challenge { id, example, .. } = challenge;
        let report = attempt(id, challenge.answer);
        assert_eq!(
            (report.verdict, report.is_met),
            (Some(RuleVerdict::Unrefuted), true)
        );
        assert!(report.missed.is_none());

        let start = Some(challenge.start).filter(|start| !start.is_empty());
        assert!(!attempt(id, start.unwrap_or("m = 0")).is_met, "{id}");

        let firing = challenge.rules.credited(&Outline::of(example).unwrap());
        assert!(firing.is_none_or(|firing| firing.effect() != Effect::Cut));
        assert!(brute_force(example) == 0 && rule(challenge.answer).cuts(example));
    }
}

#[test]
fn a_challenge_asks_for_savings_and_not_for_a_spelling() {
    for (id, text, is_met) in [
        ("weigh", "sum(1, 2m) - sum(2m+1, 3m) >= 1", true),
        ("weigh", "S1 >= S2", false),
        ("weigh", "S1 > S2 + 2", false),
        ("mend", "b1 + b(2m+1) > b(3m) and S1 < S2", true),
        ("odds", "3m - odds < m", true),
        ("odds", "odds % 2 = 1", false),
        ("odds", "m = 2 and S1 != S2", true),
    ] {
        assert_eq!(attempt(id, text).is_met, is_met, "{text}");
    }
}

#[test]
fn a_missed_set_could_be_cut() {
    let missed = attempt("sharpen", "b1 + b(2m) > b(3m)").missed.unwrap();
    let answer = rule(Challenge::named("sharpen").unwrap().answer);
    assert!(!missed.is_cut && brute_force(&missed.set) == 0 && answer.cuts(&missed.set));
}

#[test]
fn the_papers_cuts_add_nothing_to_themselves() {
    let all = PAPER_CUTS.map(|(_, text)| text).join(" or ");
    let report = trial(&all, Rules::THEOREM3);
    assert!(
        report
            .savings
            .iter()
            .all(|at| at.opened == at.opened_without)
    );
}

/// This search has more sets than a trial keeps in memory.
#[test]
#[ignore = "slow"]
fn the_largest_trial_agrees_with_the_search() {
    let (trial, n) = Trial::including(&rule("m = 2 and S1 != S2"), Rules::BASIC, "12").unwrap();
    let savings = at(&trial.finish(), n);
    assert_eq!(savings.partitions, a108235(n));
    assert_eq!(
        savings.opened_without,
        common::search(&classic(n), Rules::BASIC).calls()
    );
}
