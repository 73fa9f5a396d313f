//! The Lab's language: its spellings, its arithmetic, its mistakes and its limits.

mod common;

use common::{rule, seeded};
use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use sumtriples_core::lab::{Conjecture, MAX_LENGTH, MAX_NESTING, PAPER_CUTS, value_of};
use sumtriples_core::numbers::Numbers;
use sumtriples_core::rules::{Effect, Outline, Rules};

const SET: [u64; 6] = [3, 4, 5, 9, 11, 12];

#[test]
fn people_may_spell_a_rule_as_they_like() {
    for spellings in [
        "b(1) > 2; b1>2; b_1 > 2; b[1] > 2; b₁ > 2; B1 > 2; b_{1} > 2; (b1 > 2); [(b1) > 2]",
        "b(2*m+1) > 2; b(2m+1) > 2; b_{2m+1} > 2; b₂ₘ₊₁ > 2; b[2·m + 1] > 2; b_(2×m+1) > 2",
        "b(2m) - 1 > 2; b₂ₘ − 1 > 2; b2m-1 > 2; b_2m - 1 > 2",
        "S1 != S2; s1 ≠ s2; S₁ <> S₂; S_1 \\ne S_{2}; S(1)\n!=\u{a0}S[2]",
        "1 <= m = m >= 1; 1 ≤ m == m ≥ 1; 1 \\le m = m \\geq 1",
        "m = 1 or (m = 2 and not (m = 3)); m=1 || m=2 && !m=3; m=1 ∨ m=2 ∧ ¬m=3; m=1 OR m=2 AND NOT m=3",
        "some i: all j: b(i) > b(j); ∃i: ∀j: bᵢ > bⱼ; some i: (all j: bi > b_j)",
        "some i: some j: i > j; for some i, j: i > j",
        "2 * S1 * (m + 1) % 2 = 0; 2S1(m+1) mod 2 = 0",
        "S1 / 2 * m > 1; S1/2m > 1; (S1/2)m > 1",
        "S1 * m > 1; S1m > 1",
    ] {
        let plain = rule(spellings.split(';').next().unwrap());
        for spelling in spellings.split(';') {
            assert_eq!(rule(spelling), plain, "{spelling}");
        }
    }
}

#[test]
fn each_term_has_its_value() {
    for (amount, value) in [
        ("m", "2"),
        ("S1", "21"),
        ("S2", "23"),
        ("b(3m)", "12"),
        ("b(b(1))", "5"),
        ("b(6/2)", "5"),
        ("sum(2, 4)", "18"),
        ("sum(4, 4)", "9"),
        ("sum(4, 3) + sum(6, 1)", "0"),
        ("odds", "4"),
        ("ways(4)", "2"),
        ("ways(5)", "0"),
        ("1 + 2 * 3 - 4 - 5", "-2"),
        ("S1 / 6", "7/2"),
        ("1/3 + 1/6", "1/2"),
        ("-1 % 3", "2"),
        ("(7/2) % 1", "1/2"),
        (
            "1000000000000000 * 1000000000000000 * 1000000000000000 % 7",
            "6",
        ),
        (
            "b(1000000000000000 * 1000000000000000 / 1000000000000000 - 999999999999999)",
            "3",
        ),
    ] {
        assert_eq!(value_of(amount, &SET).unwrap().unwrap(), value, "{amount}");
    }
}

#[test]
fn a_comparison_without_a_value_is_false() {
    for amount in [
        "b(0)",
        "b(7)",
        "b(-1)",
        "b(3/2)",
        "b(4294967297)",
        "ways(7)",
        "sum(0, 2)",
        "sum(7, 6)",
        "1/0",
        "1 % (m - 2)",
        "0 * b(0)",
    ] {
        for relation in ["<", "<=", "=", "!=", ">=", ">"] {
            assert!(!rule(&format!("{amount} {relation} 1")).cuts(&SET));
            assert!(rule(&format!("not 1 {relation} {amount}")).cuts(&SET));
        }
    }
}

#[test]
fn conditions_mean_what_they_say() {
    for (text, holds) in [
        ("1 < m < 3", true),
        ("1 < m < 2", false),
        ("3 > m != 3 >= 3", true),
        ("m = 2 or m = 1 and m = 3", true),
        ("not m = 2 and m = 1", false),
        ("some i: b(i) = 12", true),
        ("some i: i = 0 or i = 7", false),
        ("all i: b(i) >= i + 2", true),
        ("all i: b(i) < b(i + 1)", false),
        ("all i: some j: b(j) >= b(i)", true),
        ("some j: all i: b(j) > b(i)", false),
        ("some i, j, k: i < j and b(i) + b(j) = b(k)", true),
        ("some i: i = 1 and (some i: i = 6) and i = 1", true),
    ] {
        assert_eq!(rule(text).cuts(&SET), holds, "{text}");
    }
    assert!(!rule("0 = 0").cuts(&[]));
}

#[test]
fn a_mistake_is_shown_where_it_is() {
    for (marked, message) in [
        (
            "«»",
            "Expected a number or a term such as S1 or b(1), but the rule ends",
        ),
        ("S1«»", "a comparison such as >"),
        ("S₁ ≠ «>» 2", "but found “>”"),
        ("b1 «b»2 > 3", "Expected a sign"),
        ("b1 > 1 «b»2", "Expected a sign"),
        ("b(2m+1 «>» 3", "Expected “)”"),
        ("b[1«)» > 3", "Expected “]”"),
        ("(m > 1«»", "Expected “)”"),
        ("m > 1«)»", "closes none"),
        ("(m > 1) «+» 1", "but found “+”"),
        ("m «and» S1 > S2", "a comparison"),
        ("«primes» > 2", "The terms are m, S1"),
        ("«no» low number is even", "all i in 1..2m:"),
        ("sum(1 for «x» in b if x > 3) = 1", "count(i: b(i) % 3 = 0)"),
        ("b(«i») > 2", "“some i:” or “all i:”"),
        ("(some i: i > 1) and «i» > 1", "i has no value"),
        ("b(3«n») > 2", "it has no n"),
        ("«S»3 > 2", "S1 or S2"),
        ("b «>» 2", "an index, as in b(1)"),
        ("sum(1«)» > 2", "a second index"),
        ("sum «>» 2", "two indices"),
        ("some «m»: m > 1", "a letter such as i"),
        ("some i «b»(i) > 1", "Expected “:”"),
        ("m > 0«.»5", "1/2"),
        ("m«^»2 > 5", "no powers"),
        ("m > «😀»", "found “😀”"),
        ("m > «1000000000000001»", "at most 10^15"),
        ("some i, j: all k, «l»: 1 = 1", "At most 3 letters"),
    ] {
        let text = marked.replace(['«', '»'], "");
        let mistake = text.parse::<Conjecture>().unwrap_err();
        let [before, at, after] = mistake.split(&text);
        assert_eq!(format!("{before}«{at}»{after}"), marked);
        assert!(mistake.message.contains(message), "{marked}: {mistake}");
    }
}

#[test]
fn length_and_nesting_are_limited() {
    let refusal = |text: String| text.parse::<Conjecture>().unwrap_err().message;
    let long = |length: usize| format!("{:<length$}", "m ≠ 1");
    rule(&long(MAX_LENGTH));
    assert!(refusal(long(MAX_LENGTH + 1)).contains("at most 500 characters"));
    assert!(refusal("(".repeat(1_000_000)).contains("at most 500 characters"));
    for (open, middle, close, end) in [
        ("(", "m > 1", ")", ""),
        ("(", "m", ")", " > 1"),
        ("b(", "1", ")", " > 1"),
        ("-", "1", "", " > 1"),
        ("not ", "m > 1", "", ""),
    ] {
        let deep = |depth| [&open.repeat(depth), middle, &close.repeat(depth), end].concat();
        rule(&deep(MAX_NESTING)).working(&SET);
        assert!(refusal(deep(MAX_NESTING + 1)).contains("at most 20 deep"));
    }
}

#[test]
fn a_rule_is_written_back_in_symbols_and_in_numbers() {
    let gap = rule("0<(s2-s1)/2<b₂ₘ₊₁-b2m");
    assert_eq!(gap.to_string(), "0 < (S2 - S1) / 2 < b(2m + 1) - b(2m)");
    assert_eq!(
        gap.tex(),
        r"0 < \frac{S_{2} - S_{1}}{2} < b_{2m + 1} - b_{2m}"
    );
    for (text, working) in [
        (
            "0 < (S2 - S1)/2 < b(2m+1) - b(2m)",
            "0 < (23 - 21) / 2 < 11 - 9",
        ),
        ("odds > 2m", "4 > 2 * 2"),
        ("some i: ways(i) = 0", "at i = 5: 0 = 0"),
        ("all i: b(i) < 9", "at i = 4: 9 < 9"),
        (
            "all i: some j: b(j) <= b(i) + m",
            "all i: some j: b(j) <= b(i) + 2",
        ),
        ("b(3m + 1) > S1", "b(3 * 2 + 1) > 21"),
    ] {
        assert_eq!(rule(text).working(&SET).text, working);
    }
}

#[test]
fn the_papers_cuts_in_the_language_are_the_built_in_ones() {
    let cutting = Rules::THEOREM3.iter().filter(|&each| {
        let mut firings = Rules::NAIVE.with(each).firings();
        firings.any(|firing| firing.effect() == Effect::Cut)
    });
    assert!(cutting.eq(PAPER_CUTS.map(|(each, _)| each)));
    for (built_in, text) in PAPER_CUTS {
        let (typed, mut cuts) = (rule(text), 0);
        for set in [3, 6, 9, 12].iter().flat_map(|&k| (1..=17).combinations(k)) {
            let firing = Rules::NAIVE
                .with(built_in)
                .credited(&Outline::of(&set).unwrap());
            let is_cut = firing.is_some_and(|firing| firing.effect() == Effect::Cut);
            assert_eq!(typed.cuts(&set), is_cut, "{text} on {set:?}");
            cuts += u32::from(is_cut);
        }
        assert!(cuts > 100, "{text}");
    }
}

/// A sum of whole numbers with its value, worked out in large fractions alone.
fn arithmetic() -> impl Strategy<Value = (String, Option<BigRational>)> {
    let near_the_edge = (1u64 << 31) - 3..(1 << 31) + 3;
    let leaf = prop_oneof![0..5u64, 46_000..47_000u64, near_the_edge, 0..=10u64.pow(15)];
    let leaf = leaf.prop_map(|value| (value.to_string(), Some(BigInt::from(value).into())));
    leaf.prop_recursive(4, 16, 2, |inner| {
        let sign = prop::sample::select(&['+', '-', '*', '/', '%'][..]);
        (inner.clone(), sign, inner).prop_map(|((left, a), sign, (right, b))| {
            let value = a
                .zip(b)
                .and_then(|(a, b): (BigRational, BigRational)| match sign {
                    '+' => Some(a + b),
                    '-' => Some(a - b),
                    '*' => Some(a * b),
                    _ if *b.numer() == BigInt::ZERO => None,
                    '/' => Some(a / b),
                    _ => Some(&a - &b * (&a / &b).floor()),
                });
            (format!("({left}{sign}{right})"), value)
        })
    })
}

fn rules() -> impl Strategy<Value = String> {
    let pick = |words: &'static str| prop::sample::select(words.split(' ').collect_vec());
    let term = pick("m S1 s₂ odds b1 b₂ₘ i 0 1 2 7 2m").prop_map(str::to_owned);
    let amount = term.prop_recursive(3, 5, 2, move |inner| {
        let pair = (inner.clone(), pick("+ - * / %"), inner.clone());
        prop_oneof![
            3 => pair.prop_map(|(a, sign, b)| format!("{a}{sign}{b}")),
            2 => (pick("b ways - 2 "), inner.clone()).prop_map(|(name, a)| format!("{name}({a})")),
            1 => (inner.clone(), inner).prop_map(|(a, b)| format!("sum({a},{b})")),
        ]
    });
    let link = (amount.clone(), pick("< <= = != >= > <m<"), amount);
    let comparison = link.prop_map(|(a, relation, b)| format!("{a}{relation}{b}"));
    let condition = comparison.prop_recursive(2, 3, 2, move |inner| {
        let pair = (inner.clone(), pick("and or"), inner.clone());
        prop_oneof![
            pair.prop_map(|(a, word, b)| format!("{a} {word} {b}")),
            (pick("not ∀i: ∃i: "), inner).prop_map(|(word, a)| format!("{word}({a})")),
        ]
    });
    condition.prop_map(|condition| format!("some i: {condition}"))
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn arithmetic_is_exact_at_any_size((left, a) in arithmetic(), (right, b) in arithmetic()) {
        prop_assert_eq!(value_of(&left, &SET).unwrap(), a.as_ref().map(BigRational::to_string));
        if let Ok(less) = format!("{left}<{right}").parse::<Conjecture>() {
            prop_assert_eq!(less.cuts(&SET), a.zip(b).is_some_and(|(a, b)| a < b));
        }
    }

    #[test]
    fn a_rule_reads_back_as_it_is_written(text in rules()) {
        let parsed = rule(&text);
        prop_assert_eq!(rule(&parsed.to_string()), parsed);
    }

    #[test]
    fn any_text_is_a_rule_or_has_a_mistake(
        text in rules(),
        at: prop::sample::Index,
        dropped in 0..4usize,
        scrap in "[-+*/%<>=!(){}_,:.bSmi019 ₁ₘ₊\\\\]{0,4}|\\PC{0,2}",
    ) {
        let mut chars = text.chars().collect_vec();
        let at = at.index(chars.len());
        chars.splice(at..chars.len().min(at + dropped), scrap.chars());
        let text = String::from_iter(chars);
        match text.parse::<Conjecture>() {
            Ok(parsed) => prop_assert_eq!(parsed.working(&SET).is_cut, parsed.cuts(&SET)),
            Err(mistake) => {
                prop_assert_eq!(&mistake.split(&text).concat(), &text);
                prop_assert!(mistake.message.ends_with('.'));
            }
        }
    }

    #[test]
    fn ways_counts_the_triples_that_hold_a_number(set in prop::collection::btree_set(1..30u64, 9)) {
        let numbers = Numbers::new(set).unwrap();
        for index in 0..9 {
            let holding = numbers.triples().filter(|triple| triple.contains(&index)).count();
            let ways = value_of(&format!("ways({})", index + 1), numbers.values());
            prop_assert_eq!(ways, Ok(Some(holding.to_string())));
        }
    }
}
