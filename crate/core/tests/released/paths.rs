//! Every name that version 0.1.0 made public, used at the path that it had then.

use itertools::Itertools;
use sumtriples_core::{Decimal, rough_duration};

use crate::common::{classic, rule, set, stepper_at};

#[test]
fn count() {
    use sumtriples_core::count::*;
    let (problem, to_the_end): (_, KeepGoing) = (Problem::classic("4").unwrap(), &|| true);
    let mut job = Job::shard(&problem, Shard::WHOLE).unwrap();
    assert_eq!(job.outcome(), Err(NoOutcome::Unfinished));
    assert_eq!(job.resume(""), Err(SubtotalError::Foreign));
    job.advance(to_the_end);
    let line = job.subtotal().map(Subtotal::to_string).unwrap();
    let merged: Result<Outcome, MergeError> = merge(&[(String::new(), line)]);
    assert_eq!(merged.unwrap().count, Decimal(8));
    assert_eq!(Published::of(&problem).unwrap().count, Decimal(8));
    assert_eq!(MemoJob::new(&classic(0), 0).result(), Some(1));
    assert_eq!(Packings::read("13").unwrap().triples(), 4);
    let Estimate { dives, .. } = Estimator::new(&problem, 1).estimate();
    assert_eq!((dives, &*rough_duration(0.0)), (0, "under a second"));
    assert_eq!("1/1".parse::<Shard>(), Err(ShardError));
    assert!(matches!("?".parse::<Method>(), Err(UnknownMethod { .. })));
    let evens = Problem::Partitions(set(&format!("1, 3, {}", (3..61).map(|k| 2 * k).join(", "))));
    let refusal = Job::new(&evens, Method::SignSum).err();
    assert!(matches!(refusal, Some(JobError::TooLarge(TooLarge { .. }))));
}

#[test]
fn lab() {
    use sumtriples_core::lab::*;
    let Challenge { answer, rules, .. } = CHALLENGES[0];
    assert_eq!(answer, PAPER_CUTS[0].1);
    let report: TrialReport = Trial::new(&rule("S1 >= S2"), rules).finish();
    assert_eq!(report.verdict, Some(RuleVerdict::Refuted));
    let Counterexample { working, .. } = report.counterexample.unwrap();
    assert!(matches!(working, Working { is_cut: true, .. }));
    let Savings { n, .. } = report.savings.last().unwrap();
    assert_eq!(*n, JUDGED_N);
    assert!(matches!("?".parse::<Conjecture>(), Err(Mistake { .. })));
    assert_eq!(value_of("S2", &[1, 2, 3]), Ok(Some("3".into())));
    let limits = (MAX_LENGTH, MAX_NESTING, MAX_QUANTIFIERS, MAX_TRIAL_N);
    assert_eq!(limits, (500, 20, 3, 12));
}

#[test]
fn lesson() {
    use sumtriples_core::lesson::*;
    let (six, rules) = (set("1 2 3 4 5 7"), "basic".parse().unwrap());
    assert_eq!(Specimen::of(&six, rules).unwrap().partitions, 1);
    let too_large = Specimen::of(&classic(7), rules);
    assert_eq!(too_large, Err(SpecimenError::OutOfRange));
    assert!(!Crowding::of(&six).unwrap().is_crowded);
    let origins = Origins::of(&set("3 4 5 7 9 12")).unwrap();
    assert!(matches!(origins.found[..], [Origin { n: 4, .. }]));
    assert!(matches!(endings(4)[0], Ending { partitions: 0, .. }));
    let keys: Vec<AnswerKey> = questions(1).iter().map(Question::key).collect();
    assert_eq!((keys.len(), sign_choices(&six)), (7, 4));
    let sheet = Worksheet::of(&six).unwrap();
    let SignChoice { total, .. } = sheet.totals.choices[0];
    let Arrangement { average, .. } = sheet.arrangements[1];
    assert_eq!((total, average), (3, 1));
    let Pairing { pairs, .. } = &sheet.pairings[0];
    assert!(matches!(pairs[0], OddPair { odds: [1, 3], .. }));
    assert_eq!(SignTotals::of(&set("1-18")), Err(SignsError::OutOfRange));
}

#[test]
fn numbers() {
    use sumtriples_core::numbers::*;
    let table = decode(b"a,b\n1,10\n2,20\n3,30").unwrap();
    assert_eq!(decode_any_size(table.as_bytes()).unwrap(), table);
    assert!(read(&table).as_ref().is_err_and(ReadError::needs_column));
    assert!(matches!(columns(&table)[1], Column { number: 2, .. }));
    let Reading { numbers, .. } = read_column(&table, "b").unwrap();
    assert_eq!(numbers.triples().collect::<Vec<Triple>>(), [[0, 1, 2]]);
    let too_many = Numbers::new([MAX_VALUE; MAX_NUMBERS + 1]);
    assert_eq!(too_many, Err(SetError::TooMany));
    let size = Size::read("22", MAX_N).unwrap();
    assert!(matches!(size.value(), Err(SizeError { .. })));
    assert_eq!(size.obstacle(), Some(Obstacle::Remainder(2)));
    assert_eq!(MAX_TEXT_BYTES, 1_000_000);
}

#[test]
fn rules() {
    use sumtriples_core::rules::*;
    let firing = Rules::BASIC.credited(&Outline::of(&[2, 3, 4]).unwrap());
    assert_eq!(firing.map(Firing::effect), Some(Effect::Cut));
    assert_eq!(theorem1::cuts(5, 4), Some(Evidence::Sums { s1: 5, s2: 4 }));
    assert_eq!(Rule::Theorem1.scope(), Scope::AnySet);
    assert_eq!(Rule::Theorem1.condition(), "S₁ > S₂");
    assert!(Rule::Theorem1.statement().ends_with("S₁ ≤ S₂."));
    assert!(matches!("?".parse::<Rule>(), Err(UnknownRule { .. })));
    let answer: Answer = stepper_at(4, Rules::BASIC, "2").credited().unwrap();
    let Exhibit { kind, terms, .. } = &answer.evidence[0];
    let Term { value, .. } = &terms[0];
    assert_eq!((*kind, value.as_str()), (ExhibitKind::Sums, "39"));
}

/// The other files here use the map and the glimpses.
#[test]
fn search() {
    use sumtriples_core::search::*;
    let (numbers, rules) = (classic(4), valid_rules(&classic(4)));
    assert_eq!(check_rules(&set("2-4"), rules), Err(Theorem3Refused));
    let four_numbers = Stepper::new(&set("1-4"), rules);
    assert!(matches!(four_numbers, Err(StepperError::Size(_))));
    let unfinished: Option<Tally> = SearchJob::new(&numbers, rules).unwrap().result();
    assert_eq!(unfinished, None);

    let mut stepper = stepper_at(4, rules, "");
    assert_eq!(stepper.run(Target::Step(2), 0), Run::Reached);
    assert_eq!(*stepper.position(), Position::read("2").0);
    assert!(matches!(stepper.pick(5), Err(PickError::Cut(_))));
    let step: Step = stepper.step();
    let Verdict { credited, .. } = step.verdict;
    let Check { rule, .. } = credited.unwrap();
    let Counters { rules, .. } = step.counters.unwrap();
    let RuleTally { cuts, .. } = rules[0];
    let Commentary { next, .. } = stepper.commentary();
    assert_eq!((rule.id(), cuts.0, next.is_some()), ("1", 1, true));
    let Tree { rows, saving, .. } = stepper.tree();
    let Branch { state, mark, .. } = rows[0][0];
    let (Mark { fate, .. }, Saving { solutions, .. }) = mark.zip(saving).unwrap();
    assert_eq!((state, fate), (BranchState::Path, Fate::Cut));
    let Bin { steps, .. } = stepper.timeline(MOST_OPEN_SETS)[0];
    assert_eq!((solutions, steps), (Some(0), 1));

    let mut board = FreeBoard::new(&numbers).unwrap();
    assert!(matches!(board.place(0, 0), Err(Misfit { .. })));
    let Standing { fate, .. } = board.standing();
    assert_eq!(fate, Fate::Open);
    assert!(matches!(board.hint(), Hint { answer: None, .. }));
    assert!(matches!(board.weigh(&[0]), Weighing { lean: 1, .. }));
}

#[test]
fn solutions() {
    use sumtriples_core::solutions::*;
    let first: Partition = Partitions::of(&classic(1)).next().unwrap();
    assert_eq!(construct(1).as_ref(), Ok(&first));
    assert_eq!(nickerson::sequence(&first), Some(vec![1, 1]));
    assert_eq!(nickerson::partition(&[1, 1]), Ok(first));
    let fault: Fault = check("1+2=3", Whole::Classic(2)).unwrap_err();
    assert_eq!(fault.to_string(), "4 is in no triple.");
    let Finding { standing, .. } = check_all("1+2=3", None).unwrap()[0];
    assert_eq!(standing, Standing::Valid);
    assert!(Checker::new(None).feed("1+2=3\n").is_ok());
    assert_eq!(Ranking::new(&classic(16)).err(), Some(TooCostly));
    assert_eq!((MAX_CONSTRUCTED_N, MAX_LINE_BYTES), (1_000_000, 32_000_000));
}
