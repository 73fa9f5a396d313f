//! Where the checker ends one answer and starts the next.

mod common;

use common::summary;
use itertools::Itertools;
use sumtriples_core::solutions::{Division, Each, check_all, report};

/// In a text, ALL stands for a partition of 1, …, 12, and ROWS for the same with a triple a line.
fn expand(text: &str) -> String {
    let all = "1+5=6 2+8=10 3+9=12 4+7=11";
    text.replace("ALL", all)
        .replace("ROWS", &all.replace(' ', "\n"))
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
fn a_name_is_what_changes_in_the_form_that_each_answer_repeats() {
    let texts = [
        "Ann\n  12:10 PM\nALL\n\nBob\n  12:13 PM\nI got ALL",
        "Ann\n5 days ago\nROWS\nReply\n\nBob\n2 hours ago\nALL\nReply",
        "Ann — Today at 6:48 PM\nFound: ALL\nBob — Today at 6:54 PM\nROWS",
        "Ann\nSubmitted: May 22\nAttempt 1\nALL\nTop\nBob\nSubmitted: May 23\nAttempt 1\nALL\nTop",
        "=== Ann ===\n$ python3 a.py\nALL\n\n=== Bob ===\n$ python3 a.py\nROWS",
        "ROWS\n- Ann\n\nROWS\n- Bob",
        "Dear Ms Reed,\n\nALL\n\nThanks,\nAnn\n-----\nHello,\nROWS\nFrom\nBob",
        "Table 1\n• Ann: ALL\n\nTable 2\n• Bob: ALL\n\nPage 1 of 1",
        "1.\tAnn\n\ta)\t1+2=3\n2.\tBob\n\ta)\t1+2=3",
        "Ann:\nALL\n\nBob\nFound one!\nROWS",
        "Hi Jo,\n\nAnn ALL\nBob ALL\n\nThanks,\nChris",
        "Ann: ALL\nI began with the largest.\n\nBob: ALL",
    ];
    assert_verdicts(&texts.map(|text| (text, "Ann yes, Bob yes")));
    assert_verdicts(&[
        ("b.txt:1+2=3\nb.txt:4+\na.txt:1+2=3", "b.txt no, a.txt yes"),
        (
            "20231056\nROWS\n\n20249857\n\n20245679\nROWS",
            "20231056 yes, 20249857 no, 20245679 yes",
        ),
        (
            "Ann ALL\nBob ALL\nCy Lee\nvan Dijk ALL",
            "Ann yes, Bob yes, Cy Lee no, van Dijk yes",
        ),
        (
            "Ann 3:42 PM\nROWS\n\nBob van der Berg 3:46 PM\nROWS",
            "Ann 3:42 PM yes, Bob van der Berg 3:46 PM yes",
        ),
        ("[[1, 2, 3]]\n[]\n[[1, 2, 3]]", "yes, [] no, yes"),
        ("Ann\nALL\n\nBob\nALL\nReply", "Ann yes, Bob yes, Reply ?"),
    ]);
}

#[test]
fn a_table_takes_no_other_line_for_a_row_or_a_header() {
    let texts = [
        "Class 7B, 18 February\n• Ann – 1+5=6, 2+8=10, 3+9=12, 4+7=11\n• Bob – ALL",
        "| Name | Answer |\n| Ann | ALL |\n| Bob | ALL |\n2 rows in set (0.00 sec)",
        "Name   Answer\nAnn    1+5=6 2+8=10\n       3+9=12 4+7=11\nBob    ALL",
        "Ann    1+5=6 2+8=10\n       3+9=12 4+7=11\nBob    ALL",
        "student_id,x,y,z\nAnn,1,2,3\nBob,1,2,3",
    ];
    assert_verdicts(&texts.map(|text| (text, "Ann yes, Bob yes")));
    assert_verdicts(&[
        ("Name,ID,Answer\nAnn,7,-\nBob,8,ALL", "Ann no, Bob yes"),
        (
            "Name\tFirst\tSecond\tSum\nAnn Li\t\t\t\nBob\t1\t2\t3",
            "Ann Li no, Bob yes",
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
        ("1+2= (Ann)\n1 plus 2 equals 3 (Bob)", "Ann no, Bob yes"),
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
