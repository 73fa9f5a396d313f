//! Listing, ranking, drawing, constructing and checking partitions.

mod common;

use common::{a004075, a108235, brute_force, classic, seeded, sets};
use itertools::Itertools;
use proptest::prelude::*;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::solutions::{
    Partition, Partitions, Ranking, Whole, check, construct, nickerson,
};

/// Checked here from the definition, not by the code under test.
fn is_partition(partition: &Partition, values: &[u64]) -> bool {
    let triples = partition
        .triples()
        .iter()
        .map(|triple| triple.map(|index| values[index as usize]));
    triples.clone().all(|[x, y, z]| x + y == z)
        && triples.flatten().sorted().eq(values.iter().copied())
}

#[test]
fn lists_the_published_numbers_of_partitions_and_sequences() {
    for n in 0..=9 {
        let all = Partitions::of(&classic(n)).collect_vec();
        assert_eq!(all.len() as u64, a108235(n));
        assert!(all.is_sorted_by(|a, b| a < b));
        let sequences = all
            .iter()
            .filter_map(|each| Some((each, nickerson::sequence(each)?)))
            .collect_vec();
        assert_eq!(sequences.len() as u64, a004075(n));
        for (partition, sequence) in sequences {
            assert_eq!(nickerson::partition(&sequence).as_ref(), Ok(partition));
        }
    }
}

#[test]
fn constructs_a_partition_wherever_there_is_one() {
    for n in (0..=1000).chain([999_997, 1_000_000]) {
        let values = (1..=3 * u64::from(n)).collect_vec();
        match construct(n) {
            Ok(partition) => assert!(is_partition(&partition, &values), "{n}"),
            Err(_) => assert!(values.iter().sum::<u64>() % 2 == 1, "{n}"),
        }
    }
}

#[test]
fn draws_are_uniform() {
    // The 99.9% points of χ² with 7 and 20 degrees of freedom.
    for (n, limit) in [(4, 24.3), (5, 45.3)] {
        let mut ranking = Ranking::new(&classic(n)).unwrap();
        // Ranks and partitions match one to one, so a uniform rank is exactly a uniform partition.
        let ranked = (0..ranking.count())
            .map(|rank| ranking.from(rank).next().unwrap())
            .collect_vec();
        assert_eq!(ranked, Partitions::of(&classic(n)).collect_vec());
        let counts = (0..1000 * ranked.len() as u64)
            .map(|seed| ranking.draw(seed).unwrap())
            .counts();
        let chi_squared: f64 = counts
            .values()
            .map(|&count| (count as f64 - 1000.0).powi(2) / 1000.0)
            .sum();
        assert!(
            counts.len() == ranked.len() && chi_squared < limit,
            "{chi_squared}"
        );
    }
}

#[test]
fn ranking_stops_at_its_stated_limit() {
    let mut ranking = Ranking::new(&classic(13)).unwrap();
    let mut last = ranking.from(u128::from(a108235(13)) - 1);
    assert!(is_partition(&last.next().unwrap(), classic(13).values()));
    assert_eq!(last.next(), None);
    assert!(Ranking::new(&classic(16)).is_err());
}

#[test]
fn checking_takes_any_usual_notation() {
    for text in [
        "1+5=6 2+8=10 3+9=12 4+7=11",
        "{{1, 5, 6}, {2, 8, 10}, {12, 3, 9}, {4, 7, 11}}",
        "11 = 7 + 4; 6 = 1 + 5; 10 = 2 + 8; 12 = 3 + 9.",
        "1,5,6\r\n2,8,10\r\n3,9,12\r\n4,7,11\r\n",
        "x,y,z\r\n1,5,6\r\n2,8,10\r\n3,9,12\r\n4,7,11\r\n",
        "1 1 4 2 3 2 4 3",
        "11423243",
    ] {
        let partition = check(text, Whole::Classic(4)).unwrap();
        assert_eq!(
            partition.classic_line().to_string(),
            "1+5=6 2+8=10 3+9=12 4+7=11"
        );
    }
}

#[test]
fn checking_names_the_first_fault() {
    for (text, fault) in [
        (
            "1+5=6 2+8=11 1+1=1",
            "Triple 2 does not add up: 2 + 8 is 10, not 11.",
        ),
        ("1+5=6 2+4=6", "6 is used twice, in triples 1 and 2."),
        ("2+2=4", "2 is used twice, in triple 1."),
        ("1+5=6 2+8=10 3+9=12", "4 is in no triple."),
        ("1+12=13", "“13”, in triple 1, is not a number of the set."),
        ("1+5=6 2+8", "Triple 2 has only 2 of its three numbers."),
        (
            "1 1 4 2 3 2 3 4",
            "The copies of 3 are at places 5 and 7, which differ by 2, not 3.",
        ),
    ] {
        assert_eq!(
            check(text, Whole::Classic(4)).unwrap_err().to_string(),
            fault
        );
    }
}

#[test]
fn checking_is_exact_for_decimals() {
    let numbers: Numbers = "0.1 0.2 0.3".parse().unwrap();
    let partition = check("1/10 + 0.20 = 0.3", Whole::Set(&numbers)).unwrap();
    assert_eq!(partition.line(&numbers).to_string(), "0.1+0.2=0.3");
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn any_set_is_listed_ranked_and_checked(numbers in sets()) {
        let all = Partitions::of(&numbers).collect_vec();
        prop_assert_eq!(all.len() as u64, brute_force(numbers.values()));
        let mut ranking = Ranking::new(&numbers).unwrap();
        for (rank, partition) in all.iter().enumerate().step_by(1 + all.len() / 5) {
            prop_assert!(is_partition(partition, numbers.values()));
            prop_assert_eq!(&ranking.from(rank as u128).next().unwrap(), partition);
            prop_assert_eq!(&check(&partition.line(&numbers).to_string(), Whole::Set(&numbers)).unwrap(), partition);
        }
    }

    #[test]
    fn checking_never_panics(text in "\\PC{0,12}|[0-9+= ,{}]{0,30}") {
        prop_assert!(check(&text, Whole::Classic(4)).is_err());
    }
}
