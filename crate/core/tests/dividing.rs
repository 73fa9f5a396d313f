//! Where the checker ends one answer and starts the next.

mod common;

use common::{classic, seeded};
use itertools::Itertools;
use proptest::prelude::*;
use sumtriples_core::solutions::{
    Division, Each, Finding, Partitions, Standing, check_all, report,
};

/// In a text, ALL stands for a partition of 1, …, 12, and ROWS for the same with a triple a line.
fn expand(text: &str) -> String {
    let all = "1+5=6 2+8=10 3+9=12 4+7=11";
    text.replace("ALL", all)
        .replace("ROWS", &all.replace(' ', "\n"))
}

/// Such as "Ann yes, Bob no", with "?" for no verdict.
fn summary(findings: &[Finding]) -> String {
    let verdict = |found: &Finding| {
        let word = match found.standing {
            Standing::Valid => "yes",
            Standing::Unreadable => "?",
            _ => "no",
        };
        found.label.as_deref().into_iter().chain([word]).join(" ")
    };
    findings.iter().map(verdict).join(", ")
}

#[track_caller]
fn assert_verdicts(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|(text, expected)| {
        let found = check_all(&expand(text), None);
        let found = found.map_or_else(|fault| fault.to_string(), |found| summary(&found));
        (found != *expected).then(|| format!("{text:?}: “{found}”, not “{expected}”"))
    });
    assert_eq!(wrong.collect_vec(), [""; 0]);
}

#[test]
fn marks_win_over_the_arithmetic() {
    assert_verdicts(&[
        ("Ann:\nROWS\n5+7=12", "Ann no"),
        ("ROWS\n3+9=12\n\n1+10=11\n2+5=7\n3+6=9\n4+8=12", "no, yes"),
        (
            "Ann,Bob\n1+5=6,1+10=11\n2+8=10,2+5=7\n3+9=12,3+6=9\n,4+8=12",
            "Ann no, Bob yes",
        ),
        (
            "Ann,Bob\n(1,5,6),(1,10,11)\n(2,8,10),(2,5,7)\n(3,9,12),(3,6,9)\n,(4,8,12)",
            "Ann no, Bob yes",
        ),
        (
            "Ann\tBob\n(1,5,6)\t(1,10,11)\n(2,8,10)\t(2,5,7)\n(3,9,12)\t(3,6,9)\n\t(4,8,12)",
            "Ann no, Bob yes",
        ),
        (
            "1. 1+5=6\t2+8=10\t1+5=6\t4+7=11\n2. 2+10=12\t1+6=7\t4+5=9\t3+8=11",
            "1 no, 2 yes",
        ),
        (
            "Ann: 1+2=3\nBob: 1+2=3\nCy: 1+2=4",
            "Ann yes, Bob yes, Cy no",
        ),
        (
            r#"{"Ann": [[1,2,3]], "May": [[1,2,3]]}"#,
            "Ann yes, May yes",
        ),
        (
            "name,answer\nAnn,ALL\nBob,7\nCy,ALL",
            "Ann yes, Bob no, Cy yes",
        ),
        ("Ann,Bob,notes\n1+2=3,1+2=4,checked", "Ann yes, Bob no"),
        (
            "partition,x,y,z\n１,1,5,6\n1,2,8,10\n1.0,3,9,12\n1,4,7,11",
            "1 yes",
        ),
        (
            "name,answer\nAnn,1 2 3, 4 5 9\nBob,(1, 2, 3, 4), (4, 5, 9)",
            "Ann no, Bob no",
        ),
        ("(six, 9, 15) (1, 2, 3) - Ann\nALL - Bob", "Ann no, Bob yes"),
        ("ALL\nno idea\nALL", "yes, no idea no, yes"),
    ]);
}

#[test]
fn a_line_without_a_triple_fails_only_if_it_is_plainly_a_pupils() {
    assert_verdicts(&[
        (
            "$ python3 ann.py\nSolution found: [(1, 2, 3)]\n$ python3 bob.py\nSolution found: [(1, 2, 4)]",
            "python3 ann.py yes, python3 bob.py no",
        ),
        ("Ann\nMy work: ALL\nBob\nMy work: ALL", "Ann yes, Bob yes"),
        (
            "Re: puzzle\nby Ann Lee - Friday, 14 March 2025, 2:05 PM\nALL\n\nRe: puzzle\nby Bob Ng - Friday, 14 March 2025, 2:10 PM\nALL",
            "by Ann Lee yes, by Bob Ng yes",
        ),
        ("Ann:\nWork: ALL\nBob:\nWork: ALL", "Ann yes, Bob yes"),
        ("Ann: hello\nBob: ALL\nAnn: ALL", "Bob yes, Ann yes"),
        (
            "Ann: ALL\nMs Reed: well done\nBob: ALL",
            "Ann yes, Ms Reed ?, Bob yes",
        ),
        (
            "Ann: ALL\nMs Reed: do not forget to hand it in",
            "Ann yes, Ms Reed ?",
        ),
        (
            "Ann\nALL\nBob\nALL\nGood luck",
            "Ann yes, Bob yes, Good luck ?",
        ),
    ]);
}

#[test]
fn every_column_of_triples_is_judged() {
    assert_verdicts(&[
        ("Ann,,,Bob,,\nx,y,z,x,y,z\n1,2,3,1,2,4", "Ann yes, Bob no"),
        ("x,y,z,,x,y,z\n1,2,3,,1,2,4", "yes, no"),
        (
            "No,Name,x1,y1,z1,x2,y2,z2\n1,Ann,1,2,3,,,\n2,Bob,1,2,3,1,2,3",
            "Ann yes, Bob no",
        ),
        (
            "Name,x,y,z,x,y,z\nAnn,1,2,3,,,\nBob,1,2,3,1,2,3",
            "Ann yes, Bob no",
        ),
    ]);
}

#[test]
fn stray_numbers_and_words_join_no_answer() {
    assert_verdicts(&[
        ("Ann\nALL\n:+1:\n2\nBob\nALL", "Ann yes, Bob yes"),
        ("Ann\nROWS\n10 10\nBob\nROWS", "Ann ?, Bob yes"),
        ("Ann: 1+2=3 is that right?", "Ann yes"),
        (
            "| Name | Answer |\n| Ann | 1+5=6<br>2+8=10<br/>3+9=12<br>4+7=11 |",
            "Ann yes",
        ),
    ]);
}

#[test]
fn a_count_after_a_programs_output_is_skipped_with_a_note() {
    let text = "Next:\n1 5 6\n2 8 10\n3 9 12\n4 7 11\nNext:\n2 4 6\n1 9 10\n3 8 11\n5 7 12\n2";
    let report = report(text, None).unwrap();
    assert_eq!(summary(&report.findings), "Next yes, Next yes");
    assert_eq!(report.notes, ["Skipped “2” on line 11."]);
}

#[test]
fn other_columns_and_a_header_are_no_answers() {
    let texts = [
        "Name\tAnswer\tYour first triple\nAnn\tALL\t1+5=6\nBob\tALL\t1+5=6",
        "Name\tWork\tWhat you tried\nAnn\tALL\tstarted with 1+5=6\nBob\tALL\tstarted with 1+5=6 2+8=10",
        "Name\tCard\tAnswer\nAnn\t123 456 789\tALL\nBob\t123 456 790\tALL",
        "Name,Card,Answer\nAnn,1522278,ALL\nBob,9380769,ALL",
        "ID,Name,Answer\n11223344,Ann,ALL\n,Bob,ALL",
        "Name\tYour answer, e.g. 1+2=3\nAnn\tALL\nBob\tALL",
        "ALL\tAnn\nALL\tBob",
        "ALL - Ann\nALL - Bob",
        "(1,5,6) (2,8,10) (3,9,12) (4,7,11) (Ann)\nALL (Bob)",
    ];
    assert_verdicts(&texts.map(|text| (text, "Ann yes, Bob yes")));
    assert_verdicts(&[("ALL\tAnn", "Ann yes"), ("ALL - Ann", "Ann yes")]);
}

#[test]
fn a_triple_is_what_its_signs_enclose() {
    for (text, end) in [
        ("1+5=6 2+8= 3+9=12 4+7=11", "Triple 2 has no sum."),
        ("1+5= and 2+8=10", "Triple 1 has no sum."),
        ("1+2+3=6 4+5=9 7+8=15", "Triple 1 has four numbers."),
        ("1+5+6 2+8=10 3+9=12 4+7=11", "Triple 1 has no sum."),
        (
            "1 5 6 2 / 8 10 / 3 9 12 / 4 7 11",
            "Triple 1 has four numbers.",
        ),
        (
            "6-5=1 10-8=2 12-9=3 11-7=4",
            "A valid partition of 1, …, 12.",
        ),
        (
            "1 = 6 - 5, 2 = 10 - 8, 3 = 12 - 9, 4 = 11 - 7",
            "A valid partition of 1, …, 12.",
        ),
        ("5-6=1 10-8=2 12-9=3 11-7=4", "6 + 1 is 7, not 5."),
    ] {
        let [found] = &check_all(text, None).unwrap()[..] else {
            panic!("{text} is not one answer");
        };
        assert!(found.sentence.ends_with(end), "{text}: {}", found.sentence);
        assert_eq!(found.text, text);
    }
}

#[test]
fn a_note_says_where_the_numbers_decided() {
    let notes = report(&expand("ROWS\nROWS"), None).unwrap().notes;
    assert!(notes[0].starts_with("Nothing marks where the answers end"));
}

#[test]
fn where_two_readings_remain_the_user_chooses() {
    let verdicts = |text: &str, each, column: Option<&str>| {
        let column = column.map(str::to_owned);
        let report = Division { each, column }.report(&expand(text), None);
        report.map_or_else(|fault| fault.to_string(), |it| summary(&it.findings))
    };
    let halves = "1+5=6\n2+8=10\n\n3+9=12\n4+7=11";
    let twice = "Ann:\nALL\nALL\nBob:\nALL";
    let colours = "x,y,z,colour\n1,5,6,red\n2,8,10,red\n3,9,12,blue\n4,7,11,blue";
    for (text, unasked, each, chosen) in [
        (halves, "?", Each::All, "yes"),
        (halves, "?", Each::Block, "no, no"),
        (
            twice,
            "Ann ?, Bob yes",
            Each::Line,
            "Ann yes, Ann yes, Bob yes",
        ),
        (colours, "?", Each::All, "yes"),
        (colours, "?", Each::Block, "red no, blue no"),
        ("ROWS\n1+5=6\n2+8=10\n3+9=12\nROWS", "?", Each::All, "no"),
        (
            "1+5=6\t3+9=12\n2+8=10\t4+7=11",
            "yes",
            Each::Column,
            "no, no",
        ),
    ] {
        assert_eq!(verdicts(text, None, None), unasked, "{text}");
        assert_eq!(verdicts(text, Some(each), None), chosen, "{text}");
    }
    let form = "name,Q1,Q2\nAnn,ALL,1+5=6 2+8=10";
    assert_eq!(verdicts(form, None, Some("q1")), "Ann yes");
    assert_eq!(verdicts(form, None, Some("3")), "Ann no");
    assert!(verdicts(form, None, Some("Q3")).contains("No column “Q3”"));
}

/// Triples, or what is left of them. A word stands for a number that is written out.
type Written = Vec<Vec<String>>;

#[derive(Clone, Copy, Debug)]
enum Spoil {
    Number(u32),
    Word,
    Swap,
    LoseNumber,
    AddNumber,
    LoseTriple,
    RepeatTriple,
    AddTriple,
    KeepOneTriple,
    GiveUp,
}

fn spoils() -> impl Strategy<Value = Spoil> {
    use Spoil::*;
    let others = &[
        Word,
        Swap,
        LoseNumber,
        AddNumber,
        LoseTriple,
        RepeatTriple,
        AddTriple,
        KeepOneTriple,
        GiveUp,
    ];
    prop_oneof![1 => (0..40u32).prop_map(Number), 6 => prop::sample::select(others)]
}

fn spoilt(mut answer: Written, spoil: Spoil, place: usize) -> Written {
    let (at, next) = (place % answer.len(), (place + 1) % answer.len());
    match spoil {
        Spoil::Number(wrong) if answer[at][place % 3] == wrong.to_string() => answer[at][0] += "0",
        Spoil::Number(wrong) => answer[at][place % 3] = wrong.to_string(),
        Spoil::Word => answer[at][place % 3] = "six".to_owned(),
        Spoil::Swap => {
            (answer[at][2], answer[next][2]) =
                (answer[next][2].clone() + "0", answer[at][2].clone())
        }
        Spoil::LoseNumber => drop(answer[at].pop()),
        Spoil::AddNumber => answer[at].push("7".to_owned()),
        Spoil::LoseTriple => drop(answer.remove(at)),
        Spoil::RepeatTriple => answer.push(answer[at].clone()),
        Spoil::AddTriple => answer.insert(at, ["5", "7", "12"].map(str::to_owned).to_vec()),
        Spoil::KeepOneTriple => answer = vec![answer.remove(at)],
        Spoil::GiveUp => answer.clear(),
    }
    answer
}

fn sum(triple: &[String]) -> String {
    match triple {
        [x, y] => format!("{x}+{y}="),
        [summands @ .., z] => format!("{}={z}", summands.join("+")),
        [] => String::new(),
    }
}

/// How a class is laid out: a header, what each pupil gets, and what stands between pupils.
/// `@` is the name and `#` the pupil's number. `<…>` is written for each triple, with the text
/// after `~` between them. In it `T` is the triple, `X` its bare numbers and `%` its number.
const LAYOUTS: &[[&str; 3]] = &[
    ["", "<T~ >", "\n"],
    ["", "@: <T~, >", "\n"],
    ["Homework 3\n\n", "@ - <T~; >", "\n"],
    ["", "@\t<T~\t>", "\n"],
    ["", "<T~ > - @", "\n"],
    ["", "#. <T~\t>", "\n"],
    ["", "@:\n<T~\n>", "\n"],
    ["", "@\n<T~\n>", "\n\n"],
    ["", "## @\n<- T~\n>", "\n"],
    ["", "@\n<%. T~\n>", "\n"],
    ["", "Solution #\n<X~\n>", "\n"],
    ["", "Name: @\nAnswer: <T~ >", "\n"],
    ["", "<T~\n>", "\n\n"],
    ["", "<X~\n>", "\n-----\n"],
    ["", "@: <X~ / >", "\n"],
    ["{", "\"@\": [<[X]~, >]", ", "],
    ["", "{\"name\": \"@\", \"answer\": \"<T~ >\"}", "\n"],
    ["", "12/24/2026 10:15:02,@,\"<T~, >\"", "\n"],
    ["name,answer,score\n", "@,\"<T~\n>\",3", "\n"],
    ["name,answer\n", "@,<T~, >", "\n"],
    ["Name\tAnswer\tFirst triple\n", "@\t<T~ >\t1+5=6", "\n"],
    ["| Name | Answer |\n|---|---|\n", "| @ | <T~ > |", "\n"],
    ["name;t1;t2;t3;t4;t5\n", "@;<T~;>", "\n"],
    ["name\tx\ty\tz\n", "<@\tX~\n>", "\n"],
    ["student;triple\n", "<@;T~\n>", "\n"],
];
const NAMES: [&str; 6] = ["Ann", "Bob", "May", "Zoë Li", "Cy", "Di"];

fn lay_out(class: &[Written], layout: usize, triple: fn(&[String]) -> String) -> String {
    let Some([header, pattern, between]) = LAYOUTS.get(layout) else {
        // A pupil in each column.
        let cell =
            |answer: &Written, row: usize| answer.get(row).map_or(String::new(), |it| triple(it));
        let rows = (0..6).map(|row| class.iter().map(|answer| cell(answer, row)).join("\t"));
        return format!("{}\n{}", NAMES[..class.len()].join("\t"), rows.format("\n"));
    };
    let (before, each, gap, after) = pattern.split(['<', '~', '>']).collect_tuple().unwrap();
    let space = if header.contains('\t') { "\t" } else { " " };
    let pupil = |(answer, at): (&Written, usize)| {
        let one = |(numbers, k): (&Vec<String>, usize)| {
            let text = each
                .replace('T', &triple(numbers))
                .replace('%', &k.to_string());
            text.replace('X', &numbers.join(space))
        };
        let body = match answer.is_empty() {
            true if each.starts_with('@') => each.replace(['T', 'X'], "no idea"),
            true => "no idea".to_owned(),
            false => answer.iter().zip(1..).map(one).join(gap),
        };
        let text = format!("{before}{body}{after}").replace("##", "\0");
        text.replace('#', &(at + 1).to_string())
            .replace('@', NAMES[at])
            .replace('\0', "##")
    };
    header.to_string() + &class.iter().zip(0..).map(pupil).join(between)
}

fn classes() -> impl Strategy<Value = Vec<Written>> {
    prop::sample::select(&[4, 5]).prop_flat_map(|n| {
        let numbers = |triple: &[u32; 3]| triple.map(|index| (index + 1).to_string()).to_vec();
        let all = Partitions::of(&classic(n))
            .map(|it| it.triples().iter().map(numbers).collect_vec())
            .collect_vec();
        prop::collection::vec(prop::sample::select(all).prop_shuffle(), 2..=NAMES.len())
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn spoiling_one_answer_changes_only_its_verdict(class in classes(), spoil in spoils(), pupil in 0..60usize, place in 0..60usize, has_brackets: bool) {
        let triple = if has_brackets { |it: &[String]| format!("({})", it.join(", ")) } else { sum };
        let (pupil, mut changed) = (pupil % class.len(), class.clone());
        changed[pupil] = spoilt(class[pupil].clone(), spoil, place);
        for layout in 0..=LAYOUTS.len() {
            let texts = [&class, &changed].map(|class| lay_out(class, layout, triple));
            let [before, after] = texts.each_ref().map(|text| check_all(text, None).unwrap());
            prop_assert_eq!(before.len(), class.len(), "{}", texts[0]);
            prop_assert!(before.iter().all(|it| it.standing == Standing::Valid), "{}", texts[0]);
            prop_assert_eq!(after.len(), class.len(), "{}", texts[1]);
            for (at, (before, after)) in before.iter().zip(&after).enumerate() {
                let expected = before.partition.as_ref().filter(|_| at != pupil);
                prop_assert_eq!(after.partition.as_ref(), expected, "{}", texts[1]);
                prop_assert!(before.label.is_none() || before.label == after.label, "{}", texts[1]);
            }
        }
    }
}
