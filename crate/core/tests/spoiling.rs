//! In every layout that marks its answers, spoiling one changes no verdict but its own.

mod common;

use common::{classic, seeded};
use itertools::Itertools;
use proptest::prelude::*;
use sumtriples_core::solutions::{Partitions, Standing, check_all};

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
    ["", "@\n10:1# AM\n<T~\n>\nReply", "\n\n"],
    ["", "<T~\n>\n- @", "\n\n"],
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
