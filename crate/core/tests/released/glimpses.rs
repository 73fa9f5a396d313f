//! What a watcher is shown of a count, against the verdicts and against the search's own future.

use std::collections::HashMap;

use sumtriples_core::count::{Job, Method, Packings, Problem};
use sumtriples_core::numbers::Numbers;
use sumtriples_core::rules::Rules;
use sumtriples_core::search::{Fate, Fork, Glimpse, Position, Prong, Prospect, Verdict};

use crate::common::pool;

/// A glimpse after each of the shortest rounds, and the count.
fn watch(problem: &Problem, rules: Rules, threads: usize) -> (Vec<Glimpse>, u128) {
    pool(threads).install(|| {
        let mut job = Job::new(problem, Method::Search(rules)).unwrap();
        assert_eq!(job.glimpse(), None);
        let mut glimpses = Vec::new();
        while !job.is_finished() {
            job.advance(&|| false);
            glimpses.extend(job.glimpse());
        }
        assert_eq!(job.glimpse(), None);
        assert!(glimpses.len() > 5, "too few to test anything");
        (glimpses, job.finish())
    })
}

fn watched() -> impl Iterator<Item = (Rules, Vec<Glimpse>)> {
    let cases = [
        ("1-27", Rules::THEOREM3, 1),
        ("1-27", Rules::BASIC, 3),
        ("1-26, 29", Rules::THEOREM2, 2),
        ("1-24", Rules::NAIVE, 2),
    ];
    cases.into_iter().map(|(set, rules, threads)| {
        let problem = Problem::Partitions(set.parse().unwrap());
        (rules, watch(&problem, rules, threads).0)
    })
}

#[test]
fn each_fork_agrees_with_the_verdict_on_its_set() {
    for (rules, glimpses) in watched() {
        for glimpse in glimpses {
            let numbers: Numbers = glimpse.set.parse().unwrap();
            let mut left = Vec::from_iter(0..numbers.values().len() as u32);
            let judge = |left: &[u32]| Verdict::of(&numbers.select(left.to_vec()), rules).unwrap();
            for Fork { taken, prongs } in glimpse.forks {
                let verdict = judge(&left);
                let in_set = |triple: &[u32; 3]| triple.map(|index| left[index as usize]);
                let without = |triple: [u32; 3]| {
                    Vec::from_iter(left.iter().copied().filter(|it| !triple.contains(it)))
                };
                let tried = Vec::from_iter(verdict.tried.iter().map(in_set));
                assert_eq!(prongs.len(), tried.len() + verdict.spared.len());
                for prong @ Prong { partner, .. } in prongs {
                    let Some(&triple) = tried.iter().find(|it| it[1] == partner) else {
                        assert_eq!(prong.prospect, Prospect::RuledOut);
                        assert_eq!(prong.rule, verdict.credited.as_ref().map(|it| it.rule));
                        continue;
                    };
                    let below = judge(&without(triple));
                    let fate = match prong.prospect {
                        Prospect::Cut => Fate::Cut,
                        Prospect::DeadEnd => Fate::DeadEnd,
                        Prospect::Solution => Fate::Solution,
                        _ => Fate::Open,
                    };
                    assert_eq!(fate, below.fate);
                    let cutter = below.credited.filter(|_| fate == Fate::Cut);
                    assert_eq!(prong.rule, cutter.map(|it| it.rule));
                }
                if let Some(taken) = taken {
                    assert!(tried.contains(&taken));
                    left = without(taken);
                }
            }
        }
    }
}

#[test]
fn a_branch_waits_is_busy_and_is_searched_in_that_order() {
    let order = [Prospect::Waiting, Prospect::Busy, Prospect::Searched];
    for (_, glimpses) in watched() {
        let mut stages = HashMap::new();
        for glimpse in glimpses {
            let way = Position::read(&glimpse.position).0.partners;
            assert_eq!(way.len() + 1, glimpse.forks.len());
            for (depth, fork) in glimpse.forks.iter().enumerate() {
                for prong in &fork.prongs {
                    let Some(stage) = order.iter().position(|&it| it == prong.prospect) else {
                        continue;
                    };
                    if way.get(depth) == Some(&prong.partner) {
                        assert_eq!(stage, usize::from(depth + 1 < way.len()));
                    }
                    let before = stages.insert([&way[..depth], &[prong.partner]].concat(), stage);
                    assert!(before <= Some(stage), "{}", glimpse.position);
                }
            }
        }
        assert!((0..order.len()).all(|stage| stages.values().any(|&it| it == stage)));
    }
}

#[test]
fn the_totals_mount_across_subproblems_and_stay_below_the_count() {
    let problem = Problem::Packings(Packings::read("25").unwrap());
    let (glimpses, count) = watch(&problem, Rules::BASIC, 2);
    assert!(glimpses.is_sorted_by(|a, b| a.sets.0 < b.sets.0));
    assert!(glimpses.is_sorted_by_key(|glimpse| glimpse.counters.solutions.0));
    assert_ne!(glimpses[0].set, glimpses[glimpses.len() - 1].set);
    let found = glimpses[glimpses.len() - 1].counters.solutions.0;
    assert!((count / 2..=count).contains(&found), "{found} of {count}");
}
