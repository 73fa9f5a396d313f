//! Each convenient form of the Lab's language counts as its plain twin does, and the rules of the
//! first release count as they did then.

mod common;

use common::{rule, seeded};
use itertools::Itertools;
use proptest::prelude::*;
use sumtriples_core::lab::{Conjecture, value_of};

const SET: [u64; 6] = [3, 4, 5, 9, 11, 12];

/// A, B and C stand for any amounts, and P for any condition on i.
const TWINS: [(&str, &str); 27] = [
    ("low + A > high", "S1 + A > S2"),
    ("2evens > A", "2(3m - odds) > A"),
    ("max - min < A", "b(3m) - b(1) < A"),
    ("abs(A - B) > C", "A - B > C or B - A > C"),
    ("floor(A / 3) = B", "B % 1 = 0 and B <= A / 3 < B + 1"),
    ("min(A, B) < C", "A = A and B = B and (A < C or B < C)"),
    ("max(A, B, 4) <= C", "A <= C and B <= C and 4 <= C"),
    ("A + B is even", "(A + B) % 2 = 0"),
    ("(A - B is odd)", "(A - B) % 2 = 1"),
    ("A is not odd", "A % 2 != 1"),
    ("A + 1 ≡ B (mod C)", "(A + 1) % C = B % C"),
    ("A ≡ B + 1 mod 3", "A % 3 = (B + 1) % 3"),
    ("A = B(mod 2)", "A % 2 = B % 2"),
    (
        "A != B (mod 3) or A ≢ 0 (mod 2)",
        "A % 3 != B % 3 or A % 2 != 0",
    ),
    (r"A \not\equiv B \pmod{3}", "A % 3 != B % 3"),
    ("A + B in set", "some i: b(i) = A + B"),
    (
        "A not in set or B ∉ S",
        "(all i: b(i) != A) or (all i: b(i) != B)",
    ),
    ("(count i: P) = 3m", "all i: P"),
    ("(count(i: P) + 1 > 1)", "some i: P"),
    ("0 = count i in A..B: P", "not some i: A <= i <= B and P"),
    ("some i in A..B: P", "some i: A <= i <= B and P"),
    ("all i ∈ {2, …, A}: P", "all i: not 2 <= i <= A or P"),
    (
        "some i, j in 2..A: P and j > i",
        "some i, j: 2 <= i < j <= A and P",
    ),
    ("there exists i such that P", "some i: P"),
    ("If A > B, then cut.", "A > B"),
    (
        r"$2\left(A + 1\right) \gt \frac{B}{2} \text{ and } C \lt 9$;",
        "2(A + 1) > B/2 and C < 9",
    ),
    ("Ｓ１ ＞＝ ｂ２ｍ ＋ A", "S1 >= b(2m) + A"),
];

/// The sets searched in 1, …, 15 with only this rule, and the partitions found.
fn counts(rule: &Conjecture) -> [u64; 2] {
    fn below(rule: &Conjecture, set: &[u64]) -> [u64; 2] {
        let Some((x, rest)) = set.split_first() else {
            return [1, 1];
        };
        if rule.cuts(set) {
            return [0, 0];
        }
        let partners = rest.iter().filter(|&y| rest.contains(&(x + y)));
        partners.fold([1, 0], |[searched, found], &y| {
            let left = rest.iter().copied().filter(|&z| z != y && z != x + y);
            let [more_searched, more_found] = below(rule, &left.collect_vec());
            [searched + more_searched, found + more_found]
        })
    }
    below(rule, &(1..=15).collect_vec())
}

fn amount() -> impl Strategy<Value = String> {
    let pick = |words: &'static str| prop::sample::select(words.split(' ').collect_vec());
    let term = || pick("m odds b1 b2 b4 b(2m) ways(1) S2 1 2 3 7");
    (term(), pick("+ + - - * / %"), term()).prop_map(|(a, sign, b)| format!("({a}{sign}{b})"))
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_form_counts_as_its_plain_twin(
        amounts in [amount(), amount(), amount()],
        claim in prop::sample::select(&["b(i) % 3 = 0", "ways(i) > 0", "b(i+1) > b(i) + 1"][..]),
        set in prop::collection::btree_set(1..25u64, 9),
    ) {
        let filled = |text: &str| {
            let names = ["A", "B", "C"].iter().zip(&amounts);
            rule(&names.fold(text.replace('P', claim), |text, (name, it)| text.replace(name, it)))
        };
        let set = Vec::from_iter(set);
        for (form, twin) in TWINS.map(|(form, twin)| (filled(form), filled(twin))) {
            prop_assert_eq!(counts(&form), counts(&twin), "{}", form);
            for set in [&set[..3], &set[..6], &set] {
                prop_assert_eq!(form.cuts(set), twin.cuts(set), "{} in {:?}", form, set);
            }
            prop_assert_eq!(rule(&form.to_string()), form);
        }
    }
}

#[test]
fn the_new_terms_have_their_values() {
    for (amount, value) in [
        ("evens", "2"),
        ("count(i: b(i) % 3 = 0)", "3"),
        ("count(i in 3/2..1000000000000000: b(i) is odd)", "3"),
        ("count(i: count(j: b(j) - b(i) in set) > 0)", "4"),
        ("floor(-7/2)", "-4"),
        ("abs(1/2 - 1000000000000000)", "1999999999999999/2"),
    ] {
        assert_eq!(value_of(amount, &SET).unwrap().unwrap(), value, "{amount}");
    }
    let working = rule("all i: abs(count(j: j < i) - evens) < 9").working(&SET);
    assert_eq!(working.text, "all i: abs(count(j: j < i) - 2) < 9");
}

/// Each line of the fixture is what the command at 9d9515a gave for
/// `rule TEXT 5 --method naive --json`: `opened`, `partitions` and `rule`, and then the text.
#[test]
fn released_rules_count_as_they_did() {
    let lines = include_str!("fixtures/rules-v1.tsv").lines().collect_vec();
    assert_eq!(lines.len(), 100);
    for line in lines {
        let (released, text) = line.rsplit_once('\t').unwrap();
        let rule = rule(text);
        let [searched, partitions] = counts(&rule);
        assert_eq!(format!("{searched}\t{partitions}\t{rule}"), released);
    }
}
