//! The Lab reads a rule as it was meant, or says how it does read it.

use sumtriples_core::lab::{CHALLENGES, Conjecture, PAPER_CUTS, Warnings};

/// The lines of a table, each as a text and what follows its `⟶`.
fn rows(table: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = table.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.map(|line| line.split_once(" ⟶ ").unwrap_or((line, "")))
}

/// Fails with every row that comes out otherwise.
fn assert_table(table: &str, outcome: impl Fn(&str) -> String) {
    let wrong = rows(table).filter(|(text, wanted)| outcome(text) != *wanted);
    let wrong = Vec::from_iter(wrong.map(|(text, _)| format!("{text} ⟶ {}", outcome(text))));
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// The likely rule, `?` for a warning without one, and nothing without a warning.
fn likely(text: &str) -> String {
    if let Err(mistake) = text.parse::<Conjecture>() {
        return mistake.message;
    }
    let warnings = Warnings::of(text);
    let otherwise = if warnings.readings.is_empty() {
        ""
    } else {
        "?"
    };
    warnings.likely.unwrap_or(otherwise.into())
}

#[test]
fn a_misread_rule_is_offered_as_it_was_meant() {
    let table = r"
        S1 != S2 mod 2 ⟶ S1 != S2 (mod 2)
        S1=S2%2 ⟶ S1=S2 (mod 2)
        $S_1 \ne S_2 + 1 \bmod 2$ ⟶ $S_1 \ne S_2 + 1 (mod 2)$
        m > 1 and odds = 1 mod 2 ⟶ m > 1 and odds = 1 (mod 2)
        S1 != S2 mod 2m ⟶ S1 != S2 (mod (2m))
        S1 + S2 mod 2 = 1 ⟶ (S1 + S2) mod 2 = 1
        0 != S2 - 2S1 % 3 ⟶ 0 != (S2 - 2S1) % 3
        (S1 + S2 mod 2) > 0 ⟶ ((S1 + S2) mod 2) > 0
        b1 + b2 mod 2 != b3 mod 2 ⟶ (b1 + b2) mod 2 != b3 mod 2
        0 < (S2-S1)/2 < b2m+1 - b2m ⟶ 0 < (S2-S1)/2 < b(2m+1) - b2m
        0 < (S2-S1)/2 < b2m + 1 - b2m ⟶ 0 < (S2-S1)/2 < b(2m + 1) - b2m
        b_1 + b_2m+1 > b_3m-1 ⟶ b_1 + b(2m+1) > b(3m-1)
        some i: bi + b2m+1-i > b3m ⟶ some i: bi + b(2m+1-i) > b3m
        b1 + b2*m > b3*m ⟶ b1 + b(2*m) > b(3*m)
        b[0] > 0 ⟶ b(1) > 0
        b₀ > 0 ⟶ b(1) > 0
        b[-1] > 9 ⟶ b(3m) > 9
        ways(-2) = 0 ⟶ ways(3m-1) = 0
        b(3m+1) > 0 ⟶ b(3m) > 0
        b[0] + b[1] > b[-1] ⟶ b(1) + b(2) > b(3m)
        b[-2] < 2*b[0] ⟶ b(3m-1) < 2*b(1)
        b[1] + b[-3] > b[0] + b[-1] ⟶ b(2) + b(3m-2) > b(1) + b(3m)
        b(0) + b(2m) > b(3m) ⟶ b(1) + b(2m) > b(3m)
        sum(0, 2m-1) > S2 ⟶ sum(1, 2m) > S2
        sum(0, m) > S2 ⟶ sum(1, m) > S2
        b(1/2) > 0 ⟶ ?
        some i: b(3m+i) > 0 ⟶ ?
        all i: b(i+1) > b(i) ⟶ all i in 1..3m-1: b(i+1) > b(i)
        ∀i: bᵢ₋₁ < bᵢ ⟶ ∀i in 2..3m: bᵢ₋₁ < bᵢ
        all i: bi+1 > bi ⟶ all i in 1..3m-1: b(i+1) > bi
        all i: b(i-1) + b(i) > b(i+1) ⟶ all i in 2..3m-1: b(i-1) + b(i) > b(i+1)
        not all i: b(i) + b(2m+1-i) <= max ⟶ not all i in 1..2m: b(i) + b(2m+1-i) <= max
        m > 5 and all i: b(2i) > 3 ⟶ m > 5 and all i in 1..(3m)/2: b(2i) > 3
        some i: not b(i+1) - b(i) < 5 ⟶ some i in 1..3m-1: not b(i+1) - b(i) < 5
        all i: i < 3m and b(i+1) > 2 ⟶ all i in 1..3m-1: i < 3m and b(i+1) > 2
        all i, j: b(j+1) != 2b(i) ⟶ all i in 1..3m, j in 1..3m-1: b(j+1) != 2b(i)
        all i: b(i/2) > 1 ⟶ ?
        some i: ways(b(i)) = 0 ⟶ some i: ways(i) = 0
        ways(max) = 0 ⟶ ways(3m) = 0
        sum(b1, b2m) > S2 ⟶ sum(1, 2m) > S2
        b(S2 - S1) > 5 ⟶ ?
        S1/2m > b(m) ⟶ S1/(2m) > b(m)
        (S1 + S2) ÷ m(m+1) > 3 ⟶ (S1 + S2) ÷ (m(m+1)) > 3
        some d in 2..5: S1 % d = 0 ⟶ ?
        some i in 0..m: b(i+1) = 7 ⟶ ?
    ";
    assert_table(table, likely);
    for (_, offered) in rows(table).filter(|(_, offered)| *offered != "?") {
        assert_eq!(likely(offered), "", "{offered}");
    }
}

#[test]
fn a_warning_says_how_the_rule_is_read() {
    assert_table(
        "S1 != S2 mod 2 ⟶ “S2 mod 2” is read as the remainder of S2 alone.
        b2m+1 > 5 ⟶ “b2m+1” is read as b(2m) + 1.
        S1/2m > 5 ⟶ “S1/2m” is read as (S1/2) * m.",
        |text| Warnings::of(text).readings.concat(),
    );
}

#[test]
fn a_letter_that_is_used_as_a_number_is_warned_of() {
    let table = "
        count(x: x % 3 != 0) == 1 ⟶ count(x: b(x) % 3 != 0) == 1
        some x, y: x + y > max ⟶ some x, y: b(x) + b(y) > max
        all k: 2k > m or k = 1 ⟶ all k: 2b(k) > m or b(k) = 1
    ";
    assert_table(table, likely);
}

#[test]
fn a_rule_that_means_what_it_says_has_no_warning() {
    let table = "
        S1 % 2 != S2 % 2
        (S1 + S2) mod 2 = 1
        1 = S1 mod 2
        odds = (m % 2)
        b1 % 2 + b2 % 2 = 1
        S1 - S1 % 2 = S2
        b1 = b3 % b2
        b(1 + m % 3) = 4
        S1 ≡ S2 mod 2
        b(2m)+1 = b(2m+1)
        b2m + 1 < b(2m+1)
        b1+1 = b2
        b3m+1 > 2b1
        b1+b2m>b3m
        b2m+2b1 > b3m
        b(4) > 9 or b(40) > 9 or b(m-1) = 2 or b(m/2) = 1
        b(odds - 2m) > 1 or b(S1 % 3 + 1) > 1
        some i: b(i+1) - b(i) > 5
        not some i: b(i+1) <= b(i)
        all i: not b(i+1) = 2b(i)
        all i: i = 3m or b(i+1) > b(i)
        all i: b(i) = max or b(i+1) - b(i) < 3
        all i: not (i <= m) or b(i+2m) > 2b(i)
        all i: (i <= m and b(i+2m) > 50) or (i > m and b(i) > 50)
        all i, j: i >= j or b(j-i) > 0
        all i: some j: b(j+1) > b(i)
        all i in 1..4: b(i+1) > b(i) + 1
        some i in 1..m: all j in i+1..3m: b(j-i) > 2
        count(i: b(i+1) - b(i) = 1) > m
        S1/2 * m > S1/(2m)
        odds > 3/2m
        some i: i not in set
    ";
    assert_table(table, likely);
    let challenges = CHALLENGES.iter().flat_map(|each| [each.answer, each.start]);
    for text in challenges.chain(PAPER_CUTS.map(|(_, text)| text)) {
        assert_eq!(Warnings::of(text), Warnings::default(), "{text}");
    }
}

#[test]
fn a_refusal_offers_the_obvious_rewrite_and_no_other() {
    let table = r"
        S1 => S2 ⟶ S1 >= S2
        0 =< m =< 3 ⟶ 0 <= m <= 3
        m > 1 and S1 => S2 ⟶ m > 1 and S1 >= S2
        S1 =/= S2 ⟶ S1 != S2
        S1 is greater than S2 ⟶ S1 > S2
        m is 2 and S1 is not S2 ⟶ m = 2 and S1 != S2
        S1 + S2 = odd ⟶ S1 + S2 is odd
        odd > 2m ⟶ odds > 2m
        m**2 > 5 ⟶ m*m > 5
        S1/b(1)³ > 5 ⟶ S1/(b(1)*b(1)*b(1)) > 5
        S1 / m^2 > -m^{2} ⟶ S1 / (m*m) > -m*m
        m = 1 or 2 or 3 ⟶ m = 1 or m = 2 or m = 3
        m = 1 or 2 and S1 != S2 ⟶ (m = 1 or m = 2) and S1 != S2
        m in {2, 3} and S1 != S2 ⟶ (m = 2 or m = 3) and S1 != S2
        b1 + b2 is not in {max(m, 3), 9} ⟶ (b1 + b2 != max(m, 3) and b1 + b2 != 9)
        S1 - S2 = ±2 ⟶ (S1 - S2 = 2 or S1 - S2 = -2)
        m > 1 and S1 - S2 != \pm 2m ⟶ m > 1 and (S1 - S2 != 2m and S1 - S2 != -2m)
        S1 + S2 (mod 2) = 1 ⟶ (S1 + S2) % 2 = 1
        some i <= m: b(i) > 3 ⟶ some i in 1..m: b(i) > 3
        some i in [1, m]: b(i) > 3 ⟶ some i in [1..m]: b(i) > 3
        \left\lfloor m/2 \right\rfloor > 1 ⟶ floor(m/2) > 1
        m != 1 or 2 ⟶ m != 1 and m != 2
        m > 1 and < 5 ⟶ m > 1 and m < 5
        odds > 2 m ⟶ odds > 2 * m
        odds > 1.5m ⟶ odds > (3/2)m
        all i > 2m: b(i) is even ⟶ all i in 2m+1..3m: b(i) is even
        some i < m: b(i) > 5 ⟶ some i in 1..m-1: b(i) > 5
        the number of odd numbers is odd ⟶ the odds is odd
        2 | S1 ⟶ S1 % 2 = 0
        m > 1 and 2 ∤ S1 + S2 ⟶ m > 1 and (S1 + S2) % 2 != 0
        S1 is divisible by 3 ⟶ S1 % 3 = 0
        m = 1 | m = 2 ⟶ m = 1 or m = 2
        |S1 - S2| < ⌊m/2⌋ ⟶ abs(S1 - S2) < floor(m/2)
        b(last) > 9 ⟶ b(3m) > 9
        b(last - 1) > max(set) - 2 ⟶ b(3m - 1) > max - 2
        b1 + b2 + ... + bm > b(3m) ⟶ sum(1, m) > b(3m)
        S1 < b(2m+1) + … + b(3m) ⟶ S1 < sum(2m + 1, 3m)
        #odd > 2 * #even ⟶ odds > 2 * evens
        mean(low) > mean(high)/2 ⟶ (S1/(2m)) > (S2/m)/2
        second largest > largest - smallest ⟶ b(3m-1) > b(3m) - b(1)
        sum(1..2m) > S2 ⟶ sum(1, 2m) > S2
        sum(b1, ..., b2m) > S2 ⟶ sum(1, 2m) > S2
        for every i, ways(i) > 1 ⟶ for all i: ways(i) > 1
        for all i, b(i) > 1 ⟶ for all i: b(i) > 1
        some i b(i) > 1 ⟶ some i: b(i) > 1
        there is an i with ways(i) = 0 ⟶ there exists i: ways(i) = 0
        some i from 1 to m: b(i) = 4 ⟶ some i in 1..m: b(i) = 4
        all i: i <= m => b(i) < 9 ⟶ all i: not (i <= m) or b(i) < 9
        count i: b(i) % 3 = 0 > 2 ⟶ (count i: b(i) % 3 = 0) > 2
        2^m > S1
        m in {1, ..., 3}
        m in {2,
        S1 - S2 > ±2
        m > 1\left
        b(n) > 3
        m^20 > S1
        b1 b2 > 3
        x + y > z
        S1 ≡ S2
        S1 and S2 are odd
        if m = 2 then S1 != S2
        some x in set: x > 5
    ";
    assert_table(table, |text| {
        let mistake = text.parse::<Conjecture>().expect_err(text);
        let offer = mistake.message.split_once(" Try “");
        offer
            .map_or("", |(_, rule)| rule.trim_end_matches("”."))
            .to_owned()
    });
}

#[test]
fn an_offer_that_trimming_would_spoil_is_not_made() {
    let mistake = r"S1 => S2\ ".parse::<Conjecture>().unwrap_err();
    assert!(!mistake.message.contains("Try"), "{}", mistake.message);
}

#[test]
fn a_hint_does_not_mislead() {
    for (text, hint, misleading) in [
        ("sum(1..2m) > S2", "a second index", "half"),
        ("2^m > S1", "no powers", "m * m"),
        ("x + y > z", "b(1), b(2)", "some x"),
    ] {
        let message = text.parse::<Conjecture>().unwrap_err().message;
        assert!(
            message.contains(hint) && !message.contains(misleading),
            "{message}"
        );
    }
}
