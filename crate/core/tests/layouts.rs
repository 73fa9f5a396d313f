//! Sets as tables, lists with bullets, LaTeX and programs' print-outs.

mod common;

use itertools::Itertools;
use proptest::prelude::*;
use sumtriples_core::numbers::{Numbers, columns, read, read_column};

fn outcome(text: &str) -> String {
    read(text).map_or_else(|error| error.to_string(), |read| read.numbers.to_text())
}

/// Every outcome must start with what is expected, and a set must be just that.
#[track_caller]
fn assert_outcomes<'a>(cases: impl IntoIterator<Item = (&'a str, &'a str)>) {
    let wrong = cases.into_iter().filter_map(|(text, expected)| {
        let found = outcome(text);
        let is_right = found == expected || (read(text).is_err() && found.starts_with(expected));
        (!is_right).then(|| format!("{text:?} gave {found}"))
    });
    assert_eq!(wrong.collect_vec(), [""; 0]);
}

#[track_caller]
fn assert_all(expected: &str, texts: &[&str]) {
    assert_outcomes(texts.iter().map(|&text| (text, expected)));
}

#[test]
fn ranges_in_words_code_and_latex() {
    assert_all(
        "1-12",
        &[
            r"\{1, 2, \dots, 12\}",
            r"$1, 2, \ldots, 12$",
            r"$S = \left\{ 1,\, 2,\ \cdots,\; 12 \right\}$",
            r"\(\{1,\dots,12\}\)",
            r"\[ \lbrace 1, \dotsc, 6 \rbrace \cup \{7, \dots, 12\} \]",
            "$1$--$12$",
            "1, 2, . . . , 12",
            "1 to 12",
            "from 1 to 12",
            "S = 1 to 12",
            "the numbers from 1 up to 12",
            "1, 2, · · · , 12",
            r"$\{1,2,\dots,12\}.$",
            "1 through 6 and 7 through 12",
            "1..=12",
            "１－１２",
        ],
    );
    assert_all(
        "1-8,10-13",
        &[
            r"{1..13} \ {9}",
            r"{1..13}\{9}",
            r"1..13 \ 9",
            "{1, …, 13} ∖ {9}",
            "{1..14} - {9, 14}",
            "1 to 13 except 9",
            r"\{1,\dots,13\}\setminus\{9\}",
        ],
    );
    assert_outcomes([
        (r"{1..12} \ {13}", "“13” (item 5) is left out of a set"),
        (r"1..12 \ 3, 20", "“20” (item 6) may be left out or put in"),
        (r"1, \sqrt{2}, 3", r"“\sqrt{2}” (item 2) is not a number"),
        ("1:12", "“1:12” (item 1) is not a number. Write a range"),
        ("odd numbers from 1 to 11", "“odd” (item 1) is not a number"),
        ("{1..6} & {7..12}", "“&” (item 4) is not a number"),
        ("[1, 13)", "“[1, 13)” (item 1) looks like an interval"),
    ]);
}

#[test]
fn fractions_and_mixed_numbers() {
    assert_all(
        "1/2,1,3/2",
        &[
            "½, 1, 1½",
            "½ 1 1½",
            "½, 1, 1 ½",
            r"\frac{1}{2}, 1, \frac{3}{2}",
            r"\tfrac12, 1, 1\dfrac{1}{2}",
            "[Fraction(1, 2), 1, Fraction(3, 2)]",
        ],
    );
    assert_all(
        "3/2,9/4,15/4",
        &[
            "1 1/2, 2 1/4, 3 3/4",
            "1 1/2,2 1/4,3 3/4",
            "1  1/2 \n2  1/4 \n3  3/4 ",
            "1 1/2  2 1/4  3 3/4",
            "1 1/2; 2 1/4; 3 3/4",
            "1 1/2\t2 1/4\t3 3/4",
            "Plank length\n1 1/2\n2 1/4\n3 3/4",
            "1 1/2, 2 1/4 and 3 3/4",
            "name,length\noak,1 1/2\nash,2 1/4\nelm,3 3/4",
        ],
    );
    assert_outcomes([
        ("1 1/2 2", "1/2,1,2"),
        ("1 1/2  2", "1/2,1,2"),
        (r"1{,}5; 2{,}5; 4", "1,5;2,5;4"),
        ("1 1/2, 2 3", "“1 1/2” (item 1) is ambiguous"),
        ("1 and 1/2, 2", "“1 and 1/2” (item 1) is ambiguous"),
        ("½3, 1", "“½3” (item 1) is not a number"),
    ]);
}

#[test]
fn lists_as_people_and_programs_write_them() {
    assert_all(
        "10,20,30",
        &[
            "10, 20 and 30",
            "10, 20, and 30.",
            "１０ ２０ ３０",
            "١٠ ٢٠ ٣٠",
            "- 10\n- 20\n- 30",
            "Lengths:\n* 10\n* 20\n* 30",
            "•10\n• 20\n•\t30",
            "- [ ] 10\n- [x] 20\n- [ ] 30",
            "1. 10\n2. 20\n3. 30",
            "a) 10\nb) 20\nc) 30",
            "i. 10\nii. 20\niii. 30",
            "\\begin{itemize}\n\\item 10\n\\item 20\n\\item 30\n\\end{itemize}",
            "# lengths\n10\n# the long ones, 2 of them\n20 # oak\n// ash\n30\n% end",
            "Lengths\n-------\n10\n20\n30",
            "c(10,20,30)",
            "x <- c(10, 20, 30)",
            "array([10,20,30])",
            "np.array([10, 20, 30], dtype=int32)",
            "[10. 20. 30.]",
            "[np.int64(10), np.int64(20), np.int64(30)]",
            "Out[3]: array([10., 20., 30.])",
            "S = {10,\n20,\n30}",
            "{\"values\": [10, 20, 30]}",
            "vec![10, 20, 30]",
            "Lengths (10, 20, 30)",
            "[1] 10 20 30",
            "## [1] 10 20 30",
            "Seq(10, 20, 30)",
            "%lengths\n10 # 2 knots\n-- ash\n20\n30",
            "length\n%\n10\n20\n30",
            "data\nweek 12\n10\n20\n30",
            "> x\n [1] 10 20\n [3] 30",
            "[[1]]\n[1] 10\n\n[[2]]\n[1] 20 30",
            "     [,1] [,2] [,3]\n[1,]   10   20   30",
            "ans =\n\n  Columns 1 through 2\n\n 10 20\n\n  Column 3\n\n 30",
            "3-element Vector{Int64}:\n 10\n 20\n 30",
            "Weeks 1 to 12\n10\n20\n30",
            "Report\nWeek 12\n10\n20\n30",
        ],
    );
}

#[test]
fn what_may_be_a_value_is_never_skipped() {
    assert_outcomes([
        ("sqrt(2), 3, 5", "“sqrt(2)” (item 1) is not a number"),
        ("sqrt (2), 3, 5", "“sqrt (2)”"),
        ("S = {log(2), 3, 5, 8}", "“log(2)”"),
        ("exp(1)\n3\n5\n8", "“exp(1)”"),
        ("sum(c(1, 2, 3))", "“sum(c(1, 2, 3))”"),
        ("f(x=1, 2, 3)", "“f(x=1, 2, 3)”"),
        ("3, sqrt(2), 5", "“sqrt(2)” (item 2)"),
        ("int(2.5), 3, 5", "“int(2.5)”"),
        ("log (2), 3, 5", "“log (2)”"),
        ("value\n-\n4\n7", "“-”"),
        ("pi, 3, 5, 8", "“pi”"),
        ("value\nTBD\n4\n7\n11", "“TBD”"),
        ("Value\nAt least 3\n4\n7\n11", "“At least 3”"),
        ("Price\nUSD 3\n4\n7\n11", "“USD 3”"),
        ("(3) [10, 20, 30]", "“(3)”"),
        ("x, 3, 5", "“x”"),
        ("two\n3\n5", "“two”"),
        ("value\nabout 3\n4\n7", "“about 3” (line 2, item 1)"),
        ("About 3\n4\n7\n11", "“About 3”"),
        ("value\nless than 3\n4\n7\n11", "“less than 3”"),
        ("value\nunknown\n4\n7", "“unknown”"),
        ("- about 3\n- 4\n- 7", "“about 3”"),
        ("A = {1, 2, 3}, B = {4, 5, 9}", "“A = {1, 2, 3}, B =”"),
        ("1) 10 2) 20 3) 30", "“1)” (item 1) may be an index"),
        ("x: [1] 10 20 30", "“[1]”"),
        ("0.1(6), 2, 3", "“(6)”"),
        ("10\n20\n---\n30", "“---”"),
        ("1.0e+03 *\n0.1 0.2 0.3", "“*”"),
        ("10\n#N/A\n30", "“#N/A”"),
    ]);
    for call in [
        "range(1,13)",
        "range (1, 13)",
        "list(range(1, 13))",
        "np.arange(1,13)",
        "seq(1,12)",
        "seq(from=1, to=12)",
        "Range[1,12]",
        "range(13)",
    ] {
        assert!(outcome(call).ends_with("as in 1-12."), "{}", outcome(call));
    }
}

#[test]
fn a_table_gives_its_one_column_of_numbers() {
    assert_all(
        "10,20,30",
        &[
            "name,length\noak,10\nash,20\nelm,30",
            "length;remark\r\n10;\"dry; 2 knots\"\r\n20;\r\n30;\"a \"\"good\"\"\none\"",
            "name\tlength\n\tcm\noak\t10\nash\t20\nelm\t30",
            "name,length\n(text),(cm)\noak,10\nash,20\nelm,30",
            "length\ncm\n10\n20\n30",
            "Timber,,\nYear,2024,\n,,\nname,day,length\noak,2024-01-05,10\nash,2024-01-06,20\nelm,2024-01-07,30",
            "name,length\noak,10\nfir,\nash,20\nelm,30\nTotal,60",
            "oak,10\nash,20\nelm,30",
            "Details,Values\nname,length\noak,10\nash,20\nelm,30",
            "length\n-\n10\n20\n30",
            "Timber, draft\nname,length\n,furlongs\noak,10\nash,20\nelm,30",
            ",length\n0,10\n1,20\n2,30",
            "\"\",\"x\"\n\"1\",10\n\"2\",20\n\"3\",30",
            "\"x\"\n\"1\" 10\n\"2\" 20\n\"3\" 30",
            "| name | length |\n|:--|--:|\n| oak | 10 |\n| ash | 20 |\n| elm | 30 |",
            "| length |\n|---|\n| 10 |\n| 20 |\n| 30 |",
            "name length (cm)\noak 10\nash 20\nelm 30",
            "   x\n1 10\n2 20\n3 30",
            "   name  length\n0   oak      10\n1   ash      20\n2   elm      30",
            "0    10\n1    20\n2    30",
            "4    10\n7    20\n9    30\nName: length, dtype: int64",
            "# A tibble: 3 × 1\n  value\n  <dbl>\n1    10\n2    20\n3    30",
            "\\begin{tabular}{lr}\nname & length \\\\ \\hline\noak & 10 \\\\\nash & 20 \\\\\nelm & 30\n\\end{tabular}",
        ],
    );
    let notes = read("name,length\noak,10\nash,20\nelm,30").unwrap().notes;
    assert_eq!(notes, ["Took the column “length”."]);
    assert_outcomes([
        ("Holz;Länge\nEiche;0,5\nEsche;1\nUlme;1,5", "0,5;1;1,5"),
        ("Länge, mm\n1,5\n2,25\n3,75", "1,5;2,25;3,75"),
        ("My numbers\n1 2\n3 4\n5 6", "1-6"),
        ("1 4\n2 5\n3 6", "1-6"),
        ("Week 12\n4\n7", "4,7"),
        ("# lengths, measured twice\n1,5\n2,5\n4,0", "1,5;2,5;4,0"),
        ("name,length\noak,1\nash,2\nelm,3\n,6", "“6” (line 5"),
        ("x,y,z\n1,5,6\n2,8,10\n3,9,12\n4,7,11", "1-12"),
        (
            "name,length\noak,about 3\nash,4\nelm,7",
            "“about 3” (line 2",
        ),
        ("name,length\noak,3\nash,?\nelm,7", "“?” (line 3"),
        ("name,length\noak,\"1,200\"\nash,800", "“1,200” (line 2"),
        ("name;length\noak;,5\nash;8", "“,5” (line 2, item 2) needs"),
        ("name;length\noak;1.200\nash;800", "“1.200” (line 2"),
        ("name,length\noak,1\nash,2\n\"elm,3\nfir,4", "“elm,3 fir,4”"),
    ]);
}

#[test]
fn among_several_columns_the_user_chooses() {
    for table in [
        "id,length\n1,10\n2,20\n3,30",
        "id, length\n1, 10\n2, 20\n3, 30",
        "# id,length\n1,10\n2,20\n3,30",
        "sep=;\nid;length\n1;10\n2;20\n3;30",
        "Week 12\nid length\n1 10\n2 20\n3 30",
        "Id\tLength\n7\t10\n8\t20\n9\t30",
        "| id | length |\n|---|---|\n| 1 | 10 |\n| 2 | 20 |\n| 3 | 30 |",
        "Id length\n7 10\n8 20\n9 30",
        "item id  length in mm\n7  10\n8  20\n9  30",
        "id,2024\n1,10\n2,20\n3,30",
        "1\t10\n2\t20\n3\t30",
    ] {
        assert!(
            read(table).is_err_and(|error| error.needs_column()),
            "{table}"
        );
        assert_eq!(columns(table).len(), 2, "{table}");
        assert_eq!(
            read_column(table, "2").unwrap().numbers.values(),
            [10, 20, 30]
        );
    }
    let table = "id,name,length\n1,oak,10\n2,ash,20\n3,elm,30";
    assert_outcomes([
        (table, "The table has 2 columns of numbers: “id”, “length”."),
        ("id,length\n1,about 3\n2,EUR 4", "The table has 2 columns"),
        ("id,length\n1,10 cm\n2,20 cm", "The table has 2 columns"),
    ]);
    let chosen = |name| read_column(table, name).map(|reading| reading.numbers.to_text());
    assert_eq!(chosen("Length").unwrap(), "10,20,30");
    assert!(chosen("name").unwrap_err().to_string().starts_with("“oak”"));
    let missing = chosen("4").unwrap_err().to_string();
    assert!(missing.contains("no column “4”"));
    let bare = read_column("1,10\n2,20\n3,30", "2").unwrap();
    assert_eq!(bare.numbers.values(), [10, 20, 30]);
}

fn scraps() -> impl Strategy<Value = String> {
    let scrap =
        r#"[0-9]{1,2}|[-,;|\t\n "(){}\[\].$&#=:/½１é]|\n|, |\\frac|\\dots|\\|\[1\] |a|to|and|c\("#;
    proptest::string::string_regex(&format!("({scrap}){{0,20}}")).unwrap()
}

proptest! {
    #![proptest_config(common::seeded(500))]

    #[test]
    fn a_set_reads_back_and_a_fault_lies_in_the_text(text in scraps()) {
        for result in [read(&text), read_column(&text, "2")] {
            match result {
                Ok(reading) => prop_assert_eq!(reading.numbers.to_text().parse(), Ok(reading.numbers)),
                Err(error) => prop_assert!(error.span().is_none_or(|span| text.get(span).is_some())),
            }
        }
    }

    #[test]
    fn the_short_text_needs_no_reader(
        text in r"(([1-9]|0?[0-9]{2}|[0-9][.,/][0-9]{1,2}|[1-9]e-?[0-9]|1 1/2|[1-9]-1[0-9]); ){1,5}|\{\}",
    ) {
        if let Ok(numbers) = text.parse::<Numbers>() {
            prop_assert_eq!(Numbers::from_text(&numbers.to_text()), Some(numbers));
        }
    }

    #[test]
    fn any_bullets_leave_the_numbers(
        values in prop::collection::btree_set(1..2000u64, 2..=64),
        bullet in r"[-*•+]|N\.|N\)|\(N\)|\[N\]|N:",
    ) {
        let line = |(value, at): (&u64, u32)| format!("{} {value}", bullet.replace('N', &at.to_string()));
        let text = values.iter().zip(1..).map(line).join("\n");
        prop_assert_eq!(text.parse(), Ok(Numbers::new(values).unwrap()));
    }

    #[test]
    fn a_column_is_never_mixed_with_its_neighbours(
        values in prop::collection::btree_set(1..2000u64, 2..=64),
        delimiter in r",|;|\t| \| | |, ",
        end in "\n|\r\n|\r",
    ) {
        let row = |(value, id): (&u64, u32)| format!("{id}{delimiter}oak{delimiter}{value}");
        let header = ["id", "name", "length"].join(&delimiter);
        let text = format!("{header}{end}{}", values.iter().zip(1..).map(row).join(&end));
        prop_assert!(read(&text).unwrap_err().needs_column());
        prop_assert_eq!(read_column(&text, "length").unwrap().numbers, Numbers::new(values).unwrap());
    }
}

#[test]
fn an_empty_cell_is_mentioned_when_the_size_is_wrong() {
    let notes = |text| read(text).unwrap().notes.join(" ");
    for text in [
        "1,2,,4,5,6",
        "1\t2\t\t4\t5\t6",
        "1;2;\n4;5;6",
        "1\n2\n\n4\n5\n6",
        "v\n1\n2\n\"\"\n4\n5\n6",
    ] {
        assert!(
            notes(text).contains("Skipped an empty cell after 2 ("),
            "{text:?}"
        );
    }
    for text in ["1,2,,3", "1, 2,\n4, 5", "1\n\n2\n\n4\n\n5", "1-4, 7"] {
        assert_eq!(notes(text), "", "{text:?}");
    }
}
