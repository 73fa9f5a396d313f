//! A class's answers, as labelled lines and as tables.

mod common;

use common::{classic, seeded, summary};
use itertools::Itertools;
use proptest::prelude::*;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::solutions::{
    Checker, Partition, Partitions, Standing, check_all, nickerson, report,
};

/// In a text, ALL stands for a partition of 1, …, 12, and ONE and TWO for its halves.
fn expand(text: &str) -> String {
    let text = text.replace("ALL", "ONE TWO");
    text.replace("ONE", "1+5=6 2+8=10")
        .replace("TWO", "3+9=12 4+7=11")
}

/// Each text must give these verdicts, with and without the set 1, …, 12.
#[track_caller]
fn assert_verdicts(expected: &str, texts: &[&str]) {
    let mut wrong = Vec::new();
    for (text, set) in texts.iter().cartesian_product([None, Some(&classic(4))]) {
        let found = check_all(&expand(text), set);
        let found = found.map_or_else(|fault| fault.to_string(), |found| summary(&found));
        if found != expected {
            wrong.push(format!("{text:?}: {found}"));
        }
    }
    assert!(
        wrong.is_empty(),
        "not “{expected}”:\n{}",
        wrong.iter().unique().join("\n")
    );
}

fn sentence(text: &str, set: Option<&str>) -> String {
    let set: Option<Numbers> = set.map(|set| set.parse().unwrap());
    let [found] = &check_all(text, set.as_ref()).unwrap()[..] else {
        panic!("{text:?} is not one answer");
    };
    found.sentence.clone()
}

#[test]
fn two_half_answers_are_never_one() {
    assert_verdicts(
        "Ann no, Bob no",
        &[
            "Ann: ONE\nBob: TWO",
            "Ann - ONE\r\nBob - TWO",
            "Ann ONE\nBob TWO",
            "ONE (Ann)\nTWO (Bob)",
            "Ann: 1+5=6\nAnn: 2+8=10\nBob: 3+9=12\nBob: 4+7=11",
            "name,x1,y1,z1,x2,y2,z2\nAnn,1,5,6,2,8,10\nBob,3,9,12,4,7,11",
            "name,answer\nAnn,\"ONE\nBob,TWO",
            "Ann\tONE\nBob\tTWO",
            "Ann,ONE\nBob,TWO",
            "- **Ann**: ONE\n- **Bob**: TWO",
            "Ann = [(1,5,6), (2,8,10)]\nBob = [(3,9,12), (4,7,11)]",
            "{\n\"Ann\": \"ONE\",\n\"Bob\": \"TWO\"\n}",
            "Ann: 1 5 6 | 2 8 10\nBob: 3 9 12 | 4 7 11",
            "Ann,1,5,6,2,8,10\nBob,3,9,12,4,7,11",
            "Ann,1+5=6,2+8=10\nBob,3+9=12,4+7=11",
            "Ann: ONE 3+9=12\nBob: 4+7=11",
            "Ann: 4+7=11\nBob: ONE 3+9=12",
            "Ann: 1+5=6\n2+8=10\nBob: 3+9=12\n4+7=11",
            "Ann:\n1+5=6\n2+8=10\nBob:\n3+9=12\n4+7=11",
            "Ann\n1. 1+5=6\n2. 2+8=10\n\nBob\n1. 3+9=12\n2. 4+7=11",
            "## Ann\nONE\n## Bob\nTWO",
            "Ann\n,x,y,z\n0,1,5,6\n1,2,8,10\nBob\n,x,y,z\n0,3,9,12\n1,4,7,11",
            "Name: Ann\nAnswer: ONE\n\nName: Bob\nAnswer: TWO",
            "Ann,Bob\n1+5=6,3+9=12\n2+8=10,4+7=11",
            "name,x,y,z\nAnn,1,5,6\nBob,3,9,12\nAnn,2,8,10\nBob,4,7,11",
            "name,x,y,z\nAnn,1,5,6\n,2,8,10\nBob,3,9,12\n,4,7,11",
            "name,x,y,z\nAnn,1,5,6\nANN.,2,8,10\nBob,3,9,12\nＢｏｂ,4,7,11",
            "Ann: 1+5=6\nANN: 2+8=10\nBob: 3+9=12\nBob: 4+7=11",
            "Ann,1,5,6\nAnn,2,8,10\nBob,3,9,12\nBob,4,7,11",
            "student,triple\nAnn,1+5=6\nAnn,2+8=10\nBob,3+9=12\nBob,4+7=11",
        ],
    );
    assert_verdicts(
        "1 no, 2 no",
        &[
            "1. ONE\n2. TWO",
            "1) ONE\n2) TWO",
            "1: ONE\n2: TWO",
            "1,ONE\n2,TWO",
        ],
    );
    assert_verdicts(
        "Student 1 no, Student 2 no",
        &[
            "Student 1 - ONE\nStudent 2 - TWO",
            "Student 1 ONE\nStudent 2 TWO",
        ],
    );
    assert_verdicts("Don no, My Tran no", &["Don\nONE\nMy Tran\nTWO"]);
    assert_verdicts(
        "Student 1000 no, Student 1122 no",
        &[
            "Student 1000\nONE\nStudent 1122\nTWO",
            "10:15,Student 1000,ONE\n10:16,Student 1122,TWO",
        ],
    );
    assert_verdicts("张伟 no, Zoë no", &["张伟：ONE\nZoë：TWO"]);
    assert_verdicts(
        "Ng, Ann no, Li, Bob no",
        &["Ng, Ann: 1+5=6, 2+8=10\nLi, Bob: 3+9=12, 4+7=11"],
    );
}

#[test]
fn the_lines_of_one_answer_are_still_joined() {
    assert_verdicts(
        "José yes",
        &["name,x,y,z\nJosé,1,5,6\nJose\u{301},2,8,10\nJosé,3,9,12\nJosé,4,7,11"],
    );
    assert_verdicts(
        "yes",
        &[
            "Ann: 1+5=6\nBob: 2+8=10\nCy: 3+9=12\nDi: 4+7=11",
            "Ann,1+5=6\nBob,2+8=10\nCy,3+9=12\nDi,4+7=11",
            "a) 1 5 6\nb) 2 8 10\nc) 3 9 12\nd) 4 7 11\nThat is all",
            "ONE\nTWO",
            "ONE\n# now the large ones\nand TWO",
            "Solution:\nALL\nHope that helps!",
            "array([[1, 5, 6], [2, 8, 10],\n[3, 9, 12], [4, 7, 11]])",
        ],
    );
    assert_verdicts("[1] yes", &["[1] 1 5 6 2 8 10\n[7] 3 9 12 4 7 11"]);
    assert_verdicts(
        "Ann yes, Bob yes",
        &[
            "Ann: ONE\n  TWO\nBob: ALL",
            "Homework 3\nDate: 12/24/2026\nAnswers:\n\nAnn: ALL\nBob: 11423243\nTotal: 2",
            "Ann:\nHere is my answer\nALL\nBob:\nT1: 1+5=6\nT2: 2+8=10\nT3: 3+9=12\nT4: 4+7=11",
            "Ann\nx = [1,2,3,4]\ny = [5,8,9,7]\nz = [6,10,12,11]\nBob\n(7,8), (2,4), (3,6), (1,5)",
        ],
    );
}

#[test]
fn a_student_with_no_answer_gets_a_verdict() {
    assert_verdicts(
        "Ann yes, Bob no",
        &[
            "Ann: ALL\nBob: no idea",
            "Ann: ALL\nBob:",
            "Ann: ALL\nBob: ???",
            "Ann: ALL\nBob: I only found 2",
            "Ann: ALL\nBob: 42",
            "{\"name\": \"Ann\", \"answer\": \"ALL\"}\n{\"name\": \"Bob\", \"answer\": \"\"}",
            "Ann: ALL\nBob",
            "Ann - ALL\nBob - absent",
            "Ann\nALL\n\nBob\nno idea",
            "Ann\tALL\nBob\t",
            "Name: Ann\nAnswer: ALL\nName: Bob\nAnswer: no idea",
            "name,answer\nAnn,ALL\nBob,",
            "name,x,y,z\nAnn,1,5,6\nAnn,2,8,10\nAnn,3,9,12\nAnn,4,7,11\nBob,,,",
        ],
    );
    assert_verdicts(
        "Bob no, Ann yes",
        &[
            "Bob: no idea\nAnn: ALL",
            "Bob:\nAnn: ALL",
            "Bob,no idea\nAnn,ALL",
            "Bob,\nAnn,ALL",
            "Name,Answer\nBob,sorry\nAnn,ALL",
        ],
    );
    assert_verdicts("1 yes, 2 no, 3 no", &["1. ALL\n2. no idea\n3."]);
    assert_verdicts("Ann yes, Bob no idea no", &["Ann ALL\nBob no idea"]);
    assert_verdicts(
        "Bob no, Cy no, Di no, Ann yes",
        &["Bob: 1+5=6\nCy: 2+8=10\nDi: -\nAnn: ALL"],
    );
    for text in [
        "Ann,1+2=3\nBob,1+2=3\nCy,",
        "name,x,y,z\nAnn,1,2,3\nBob,1,2,3\nCy,,,",
    ] {
        assert_eq!(
            summary(&check_all(text, None).unwrap()),
            "Ann yes, Bob yes, Cy no"
        );
    }
    let findings = check_all("Ann: 1+2=3\nBob: no idea", None).unwrap();
    assert_eq!(
        (findings[1].line, &*findings[1].sentence),
        (2, "This answer holds no partition.")
    );
}

#[test]
fn each_row_of_a_form_gets_a_verdict() {
    assert_verdicts(
        "Ann yes, Bob no",
        &[
            "12/24/2026 10:15:02,Ann,\"1+5=6, 2+8=10, 3+9=12, 4+7=11\"\n12/24/2026 10:16:40,Bob,\"1+5=6, 2+8=10\"",
            "Timestamp,Your name,Split 1 to 12 into triples\n2026/12/24 10:15:02 AM,Ann,ALL\n2026/12/24 10:16:02 AM,Bob,ONE",
            "Class 7b;;;\n\nID;Name;Antwort;Punkte\n20261234;Ann;11423243;4\n20261235;Bob;\"(1;5;6)\";0",
            "name,answer,score\nAnn,\"1+5=6\n2+8=10\n3+9=12\n4+7=11\",10\nBob,ONE,5",
            "name,answer,score\nAnn,1+5=6, 2+8=10, 3+9=12, 4+7=11,10\nBob,ONE,5",
            "answer,name,remark\nALL,Ann,good\nONE,Bob,forgot 3+9=12",
            "| Name | Answer |\n|---|---|\n| Ann | ALL |\n| Bob | |",
            "name,t1,t2,t3,t4\nAnn,1+5=6,2+8=10,3+9=12,4+7=11\nBob,1+5=6,2+8=10,,",
        ],
    );
    assert_verdicts(
        "Ann yes",
        &["12/24/2026 10:15:02,Ann,\"1+5=6, 2+8=10, 3+9=12, 4+7=11\""],
    );
    assert_verdicts("Ann, Q1 yes, Ann, Q2 no", &["name,Q1,Q2\nAnn,ALL,ONE"]);
}

#[test]
fn a_table_of_triples_is_read_by_its_columns() {
    assert_verdicts(
        "yes",
        &[
            ",x,y,z\n0,1,5,6\n1,2,8,10\n2,3,9,12\n3,4,7,11",
            ",0,1,2\n0,1,5,6\n1,2,8,10\n2,3,9,12\n3,4,7,11",
            "0,1,2\n1,5,6\n2,8,10\n3,9,12\n4,7,11",
            "   x  y   z\n3  1  5   6\n0  2  8  10\n2  3  9  12\n1  4  7  11\n\n[4 rows x 3 columns]",
            "\"\",\"x\",\"y\",\"z\"\n\"1\",1,5,6\n\"2\",2,8,10\n\"3\",3,9,12\n\"4\",4,7,11",
            "\"V1\" \"V2\" \"V3\"\n\"1\" 1 5 6\n\"2\" 2 8 10\n\"3\" 3 9 12\n\"4\" 4 7 11",
            "# A tibble: 4 × 3\n  x y z\n  <dbl> <dbl> <dbl>\n1 1 5 6\n2 2 8 10\n3 3 9 12\n4 4 7 11",
            "0,1,5,6\n1,2,8,10\n2,3,9,12\n3,4,7,11",
            "```csv\nMaths report\nExported: 2026-12-24\n\nx,y,z\n1,5,6\n2,8,10\n3,9,12\n4,7,11\n```",
            "1 4 7 11\n2 1 5 6\n3 2 8 10\n4 3 9 12",
            "x,y,z,remark\n1,5,6,ok\n2,8,10,ok\n3,9,12,\"3 tries, 2+2=4\"\n4,7,11,",
            "1;5;6;easy\n2;8;10;\n3;9;12;hard\n4;7;11;last one",
            "Z\tscore\tX\tY\n6\t1\t1\t5\n10\t0\t2\t8\n12\t1\t3\t9\n11\t1\t4\t7\nTotal\t3\t10\t29",
            "id,first,second,sum,points\n1,1,5,6,2\n2,2,8,10,2\n3,3,9,12,2\n4,4,7,11,2",
        ],
    );
    assert_verdicts(
        "no",
        &["x + y = z\n1 + 6 = 5\n2 + 8 = 10\n3 + 9 = 12\n4 + 7 = 11"],
    );
    let wrong = ",x,y,z\n0,1,5,6\n1,2,8,11\n2,3,9,12\n3,4,7,10";
    assert!(sentence(wrong, None).ends_with("2 + 8 is 10, not 11."));
    let saved = "partition,x,y,z\n1,1,2,3\n2,1,2,4\n2,3,5,8";
    assert_eq!(summary(&check_all(saved, None).unwrap()), "1 yes, 2 no");
}

#[test]
fn three_lists_are_read_across() {
    assert_verdicts(
        "yes",
        &[
            "x = [1,2,3,4];\ny = [5,8,9,7];\nz = [6,10,12,11];",
            "x = [1,2,3,4]; y = [5,8,9,7]; z = [6,10,12,11];",
            "a <- c(1,2,3,4)\nb <- c(5,8,9,7)\ns <- c(6,10,12,11)",
            "x: 1 2 3 4\ny: 5 8 9 7\nz: 6 10 12 11",
            "x,1,2,3,4\ny,5,8,9,7\nz,6,10,12,11",
            "1 2 3 4\n5 8 9 7\n6 10 12 11",
            "[1 2 3 4; 5 8 9 7; 6 10 12 11]",
            "{\"x\": [1,2,3,4], \"y\": [5,8,9,7], \"z\": [6,10,12,11]}",
        ],
    );
    let wrong = sentence("x = [1,2,3,4]\ny = [5,8,9,7]\nz = [6,11,12,10]", None);
    assert!(wrong.ends_with("2 + 8 is 10, not 11. Read as three lists, of x, y and z."));
}

#[test]
fn pairs_are_places_in_a_sequence() {
    for text in [
        "(7,8), (2,4), (3,6), (1,5)",
        "[[1,5],[4,2],[3,6],[7,8]]",
        "7 8\n2 4\n3 6\n1 5",
        "1: (7,8)\n2: (2,4)\n3: (3,6)\n4: (1,5)",
    ] {
        assert_eq!(
            sentence(text, None),
            "A valid Skolem sequence, n = 4, and so a partition of 1, …, 12. Read as pairs of places."
        );
    }
    assert!(sentence("(7,8), (2,4), (3,6), (1,4)", None).contains("Place 4 is used twice."));
    assert!(sentence("(1,2), (3,4)", None).contains("two copies of 1, and has 4"));
    assert!(sentence("(1,2), (3,5)", None).starts_with("A hooked Skolem sequence"));
}

#[test]
fn a_largest_packing_is_named() {
    let packing = "[1,4,5],[2,6,8],[3,7,10]";
    for set in [None, Some("1-10")] {
        assert!(
            sentence(packing, set).ends_with("a largest packing of 1, …, 10, with 9 left over.")
        );
    }
    assert!(
        sentence(packing, Some("1-11")).ends_with("packing of 1, …, 11, with 9, 11 left over.")
    );
    assert!(sentence("1+5=6 2+7=9", None).contains("largest packing of 1, …, 9"));
    for (text, set) in [
        (packing, Some("1-12")),
        ("1+4=5 3+7=10", None),
        ("1+4=5 2+6=8 4+6=10", None),
    ] {
        assert!(!sentence(text, set).contains("packing"), "{text}");
    }
    assert_verdicts("no", &[packing]);
}

#[test]
fn a_doubtful_layout_gets_no_verdict() {
    assert_verdicts(
        "?",
        &[
            "1 2 3 4 5 8 9 7 6 10 12 11",
            "x = [1,2,3,4]\ny = [5,8,9,7]",
            "(1,5), (2,8), (3,9), (4,7)",
            "x,y,z,colour\n1,5,6,red\n2,8,10,red\n3,9,12,blue\n4,7,11,blue",
            "x,y,z\n1,5,6\n2,,10\n3,9,12\n4,7,11",
            "1,5,6,20\n2,8,10,30\n3,9,12,40\n4,7,11,50",
            "This is the work of Ann\nONE\nThis is the work of Bob\nTWO",
        ],
    );
    assert_verdicts(
        "Ann ?",
        &[
            "Ann,1,5,6,2,8,10,3,9,12,4,7,11,10",
            "Ann: 1+5=six 2+8=10",
            "Ann\nONE\nBob with help\nTWO",
        ],
    );
    assert_verdicts("Ann yes, Bob has no idea ?", &["Ann: ALL\nBob has no idea"]);
    assert_verdicts(
        "Due ?, Ann yes",
        &["Due: Friday\nAnn: ALL", "Due\nAnn\nALL"],
    );
    assert_verdicts("Kto ?, Ann yes", &["Kto,Co\nAnn,ALL"]);
}

#[test]
fn the_notes_say_how_a_text_was_read() {
    let notes = |text: &str| report(&expand(text), None).unwrap().notes.join(" ");
    assert_eq!(notes("ALL\nALL"), "");
    assert_eq!(
        notes("Week 3\nONE\nTWO"),
        "Skipped “Week 3” on line 1. Read lines 2–3 as one answer."
    );
    assert!(notes(",x,y,z\n0,1,2,3").contains("a triple in each row, in columns “x”, “y”, “z”."));
    assert!(notes("name,work\nAnn,ALL").contains("an answer in each row, in column “work”."));
}

#[test]
fn a_label_is_one_line_of_text() {
    let findings = check_all(
        "name,answer\n\"<b>A\u{1b}[2J\n\"\"n\"\"n\u{202e}\",1+2=3",
        None,
    )
    .unwrap();
    assert_eq!(findings[0].label.as_deref(), Some("<b>A [2J \"n\"n"));
}

#[test]
fn a_long_sheet_is_read_as_a_short_one() {
    for (header, rows) in [
        ("", "Ann: ONE\nTWO\nBob: TWO\nCy:\n"),
        ("", "Ann\nONE\nTWO\nBob\nTWO\nCy\n"),
        ("name,answer\n", "Ann,\"ONE\nTWO\"\nBob,TWO\nCy,\n"),
    ] {
        let text = header.to_owned() + &expand(rows).repeat(4000);
        let expected = ["Ann yes, Bob no, Cy no"; 4000].join(", ");
        assert!(
            summary(&check_all(&text, None).unwrap()) == expected,
            "{rows}"
        );
    }
}

#[test]
fn a_listing_gets_its_verdicts_as_it_comes() {
    let mut checker = Checker::new(None);
    let counts = ["ALL\n"; 3].map(|line| checker.feed(&expand(line)).unwrap().len());
    assert_eq!(counts, [0, 1, 1]);
}

/// A partition of 1, …, 3n with its triples in any order.
fn partitions() -> impl Strategy<Value = (Partition, Vec<[u32; 3]>)> {
    let all = [4, 5, 8].map(|n| Partitions::of(&classic(n)).take(60).collect_vec());
    prop::sample::select(all.concat()).prop_flat_map(|partition| {
        let triples = partition
            .triples()
            .iter()
            .map(|triple| triple.map(|index| index + 1));
        let shuffled = Just(triples.collect_vec()).prop_shuffle();
        (Just(partition), shuffled)
    })
}

/// The letters x, y, z and i in the pattern stand for a triple's numbers and its index.
fn write(triples: &[[u32; 3]], pattern: &str, gap: &str) -> String {
    let one = |(&[x, y, z], i): (&[u32; 3], u32)| {
        let fill =
            |text: String, (letter, value): (char, u32)| text.replace(letter, &value.to_string());
        [('x', x), ('y', y), ('z', z), ('i', i)]
            .into_iter()
            .fold(pattern.to_owned(), fill)
    };
    triples.iter().zip(0..).map(one).join(gap)
}

fn notations() -> impl Strategy<Value = (&'static str, &'static str)> {
    let patterns = prop::sample::select(&["x+y=z", "z = y + x", "(x, y, z)", "{z,x,y}", "x y z"]);
    (
        patterns,
        prop::sample::select(&[" ", ", ", "; ", " | ", "\t"]),
    )
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_partition_is_valid_in_every_layout((partition, triples) in partitions(), (pattern, gap) in notations(), delimiter in "[,;\t|]") {
        let line = write(&triples, pattern, gap);
        let table = |header: &str, row: &str| (header.to_owned() + &write(&triples, row, "\n")).replace(',', &delimiter);
        let mut texts = vec![
            line.clone(),
            format!("Ann: {line}"),
            format!("Ann\n{}", write(&triples, pattern, "\n")),
            write(&triples, &format!("Part i: {pattern}"), "\n"),
            format!("12/24/2026 10:15:02{delimiter}Ann{delimiter}\"{line}\""),
            format!("name{delimiter}answer{delimiter}score\nAnn{delimiter}\"{line}\"{delimiter}7"),
            table("", "x,y,z"),
            table("", "i,x,y,z"),
            table(",x,y,z\n", "i,x,y,z"),
            table("x,y,z,remark\n", "x,y,z,step i"),
            table("name,x,y,z\n", "Ann,x,y,z"),
            format!("  x y z\n{}", write(&triples, "i x y z", "\n")),
            ["x", "y", "z"].map(|name| format!("{name} = [{}]", write(&triples, name, ", "))).join("\n"),
        ];
        if let Some(sequence) = nickerson::sequence(&partition) {
            let n = triples.len() as u32;
            texts.push(sequence.iter().join(" "));
            texts.push(triples.iter().map(|[_, y, z]| format!("({}, {})", y - n, z - n)).join(gap));
        }
        for text in texts {
            let found = check_all(&text, None).unwrap().into_iter().map(|found| found.partition);
            prop_assert_eq!(found.collect_vec(), [Some(partition.clone())], "{}", text);
        }
    }

    #[test]
    fn labelled_lines_of_several_triples_are_never_joined(
        (_, triples) in partitions(),
        (pattern, gap) in notations(),
        labels in prop::collection::vec("[A-Z][a-z]{2,6}( [A-Z][a-z]{2,6})?|Student [1-9]|s[0-9]{5}", 4),
        mark in prop::sample::select(&[": ", " - ", "\t", ",", ";", " = ", ":\n"]),
    ) {
        let parts = triples[..triples.len() - 2].chunks_exact(2).count();
        let (front, last) = triples.split_at(2 * parts);
        let lines = front.chunks(2).chain([last]).zip(&labels);
        let text = lines.map(|(part, label)| format!("{label}{mark}{}", write(part, pattern, gap))).join("\n");
        let findings = check_all(&text, Some(&classic(triples.len() as u32))).unwrap();
        let found = findings.into_iter().map(|found| (found.label, found.standing));
        let expected = labels[..=parts].iter().map(|label| (Some(label.clone()), Standing::Invalid));
        prop_assert_eq!(found.collect_vec(), expected.collect_vec(), "{}", text);
    }
}
