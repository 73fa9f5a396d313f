//! Checkpoints and shards.

mod common;

use common::{a002849, a108235, seeded};
use proptest::prelude::*;
use sumtriples_core::count::{Job, NoOutcome, Packings, Problem, Shard, SubtotalError, merge};

type NamedLine = (String, String);

fn classic(n: &str) -> Problem {
    Problem::classic(n).unwrap()
}

fn whole(problem: &Problem) -> Job {
    Job::shard(problem, Shard::WHOLE).unwrap()
}

fn line(job: &Job) -> String {
    job.subtotal().unwrap().to_string()
}

fn shard(problem: &Problem, shard: &str) -> NamedLine {
    let mut job = Job::shard(problem, shard.parse().unwrap()).unwrap();
    job.advance(&|| true);
    (format!("file{}", shard.replace('/', "of")), line(&job))
}

fn shards(problem: &Problem, of: u32) -> Vec<NamedLine> {
    (0..of)
        .map(|index| shard(problem, &format!("{index}/{of}")))
        .collect()
}

/// The line with a change, under a checksum that fits it.
fn forged(line: &str, from: &str, to: &str) -> String {
    let body = line.split_once(" crc32=").unwrap().0.replacen(from, to, 1);
    format!("{body} crc32={:08x}", crc32fast::hash(body.as_bytes()))
}

#[test]
fn a_count_survives_being_resumed_on_other_threads_after_every_round() {
    let problem = classic("9");
    let mut checkpoint = line(&whole(&problem));
    for (rounds, threads) in (1..).zip([1, 3, 2].into_iter().cycle()) {
        let pool = common::pool(threads);
        let mut job = whole(&problem);
        job.resume(&checkpoint).unwrap();
        pool.install(|| job.advance(&|| false));
        checkpoint = line(&job);
        if job.is_finished() {
            assert!(rounds > 5);
            return assert_eq!(job.finish(), a108235(9).into());
        }
    }
}

#[test]
fn checkpoints_of_version_1_go_on_to_the_right_count() {
    let packings = Problem::Packings(Packings::read("32").unwrap());
    let set = Problem::Partitions("1-28, 31, 33".parse().unwrap());
    let by_search = Job::new(&set, "theorem2".parse().unwrap())
        .unwrap()
        .finish();
    let expected = [
        (classic("12"), a108235(12).into()),
        (packings, a002849(32).into()),
        (set, by_search),
    ];
    let lines: Vec<_> = include_str!("fixtures/checkpoints-v1.txt")
        .lines()
        .collect();
    assert_eq!(lines.len(), expected.len());
    for (checkpoint, (problem, count)) in lines.into_iter().zip(expected) {
        let mut job = whole(&problem);
        job.resume(checkpoint).unwrap();
        assert!(job.progress() > 0.0 && job.progress() < 1.0);
        assert_eq!(job.finish(), count);
    }
}

#[test]
fn shards_of_version_1_merge_with_new_ones() {
    let lines = include_str!("fixtures/shards-v1.txt").lines();
    let mut all: Vec<_> = lines.map(|line| (String::new(), line.to_owned())).collect();
    assert_eq!(merge(&all).unwrap().count.0, a108235(12).into());
    all[1] = shard(&classic("12"), "1/3");
    assert_eq!(merge(&all).unwrap().count.0, a108235(12).into());
}

/// These slices take the deepest layers and the widest arithmetic.
#[test]
fn slices_of_the_largest_counts_keep_their_values() {
    for stored in include_str!("fixtures/large-shards-v1.txt").lines() {
        let field = |name| {
            stored
                .split(' ')
                .find_map(|field: &str| field.strip_prefix(name))
                .unwrap()
        };
        assert_eq!(
            shard(&classic(field("problem=n:")), field("shard=")).1,
            stored
        );
    }
}

#[test]
fn any_number_of_shards_adds_up() {
    for of in [1, 2, 7, 100] {
        assert_eq!(
            merge(&shards(&classic("9"), of)).unwrap().count.0,
            a108235(9).into()
        );
    }
    let packings = Problem::Packings(Packings::read("30").unwrap());
    assert_eq!(
        merge(&shards(&packings, 5)).unwrap().count.0,
        a002849(30).into()
    );
    assert_eq!(merge(&shards(&classic("102"), 2)).unwrap().count.0, 0);
}

#[test]
fn a_shard_never_passes_for_the_count() {
    let mut job = Job::shard(&classic("9"), "0/2".parse().unwrap()).unwrap();
    job.advance(&|| true);
    assert_eq!(job.outcome(), Err(NoOutcome::Shard));
}

#[test]
fn merging_names_each_fault() {
    let good = shards(&classic("9"), 6);
    let refusal = |change: &dyn Fn(&mut Vec<NamedLine>)| {
        let mut lines = good.clone();
        change(&mut lines);
        merge(&lines).unwrap_err().to_string()
    };
    assert_eq!(
        refusal(&|lines| drop(lines.drain(1..4))),
        "Missing from the 6 shards of n:9: 1-3."
    );
    assert_eq!(
        refusal(&|lines| lines.push(("copy".into(), lines[2].1.clone()))),
        "Shard 2/6 is repeated: it is in file2of6 and in copy."
    );
    assert!(refusal(&|lines| lines[4].1.truncate(60)).starts_with("file4of6 is damaged"));
    assert!(
        refusal(&|lines| lines[0] = shard(&classic("8"), "0/6"))
            .starts_with("file0of6 is shard 0/6 of n:8, not")
    );
    assert!(
        refusal(&|lines| lines[0] = shard(&classic("9"), "0/5"))
            .starts_with("file0of5 is shard 0/5 of n:9, not")
    );
    let unstarted = line(&Job::shard(&classic("9"), "3/6".parse().unwrap()).unwrap());
    assert!(refusal(&|lines| lines[3].1 = unstarted.clone()).starts_with("file3of6 is unfinished"));
    assert!(
        refusal(&|lines| lines[0].1 = forged(&lines[0].1, "sum=", "sum=1"))
            .contains("does not divide exactly")
    );
}

#[test]
fn a_checkpoint_of_something_else_is_refused() {
    let saved = line(&whole(&classic("8")));
    let resume = |text: &str| whole(&classic("9")).resume(text).unwrap_err();
    assert_eq!(
        resume(&saved),
        SubtotalError::Mismatch("n:8".into(), "n:9".into())
    );
    assert_eq!(
        resume(&forged(&saved, " 1 ", " 2 ")),
        SubtotalError::Version(2)
    );
    assert_eq!(
        resume(&forged(&saved, "n:8", "n:9")),
        SubtotalError::Damaged
    );
    assert_eq!(resume("my notes"), SubtotalError::Foreign);
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn any_change_to_a_checkpoint_is_noticed(place: prop::sample::Index, byte in 33..127u8, is_cut: bool) {
        let (_, saved) = shard(&classic("8"), "0/1");
        let mut bytes = saved.clone().into_bytes();
        let place = place.index(bytes.len());
        bytes[place] = byte;
        bytes.truncate(if is_cut { place } else { usize::MAX });
        let changed = String::from_utf8(bytes).unwrap();
        prop_assert_eq!(whole(&classic("8")).resume(&changed).is_ok(), changed == saved);
    }
}

#[test]
fn threads_beyond_the_memory_stay_idle() {
    assert_eq!(whole(&classic("13")).threads_that_fit(1024), 1024);
    let largest = whole(&classic("21"));
    assert_eq!(largest.threads_that_fit(64), 64);
    let fitting = largest.threads_that_fit(1024);
    assert!(fitting < 1024);
    assert_eq!(
        largest.estimated_seconds(1024),
        largest.estimated_seconds(fitting)
    );
}
