//! Sets as people type and save them.

mod common;

use common::set;
use proptest::prelude::*;
use sumtriples_core::numbers::{MAX_TEXT_BYTES, Numbers, Size, decode, read};

#[track_caller]
fn assert_all_read_as(expected: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(set(text).to_string(), expected, "{text:?}");
    }
}

#[track_caller]
fn assert_refused(cases: &[(&str, &str)]) {
    for (text, start) in cases {
        let message = read(text).expect_err(text).to_string();
        assert!(message.starts_with(start), "{text:?}: {message}");
    }
}

#[test]
fn separators_brackets_and_quotes() {
    assert_all_read_as(
        "{1, 2, 3, 4, 5, 6}",
        &[
            "6 5 4 3 2 1",
            "1,2,3,4,5,6",
            "1, 2, 3, 4, 5, 6.",
            "1;2;3;4;5;6;",
            "1\t2\t3\t\t4\t5\t6",
            "1\r\n2\r\n3\r\n\r\n4\r5\n6\n",
            "1,2,3\n4,5,6",
            "1,2 3;4\t5\n6",
            "1, 2,3, 4, 5, 6",
            "{1, 2, 3}, {4, 5, 6}",
            "[1,2,3,4,5,6]",
            "(1 2 3 4 5 +6)",
            "\"1,2,3,4,5,6\"",
            "\"1\",\"2\",\"3\",\"4\",\"5\",\"6\"",
            "['1','2','3','4','5','6']",
            "“1 2 3 4 5 6”",
            "\u{FEFF}1\u{A0}2\u{202F}3,\u{A0}4\u{200B} 5 6",
        ],
    );
    assert_all_read_as(
        "{100, 200, 300, 400, 500, 900}",
        &[
            "100,200,300,400,500,900",
            "100,200,300\n400,500,900",
            "100 200 300\n400 500 900",
            "100\u{A0}200\u{A0}300\u{A0}400\u{A0}500\u{A0}900",
        ],
    );
}

#[test]
fn ranges() {
    assert_all_read_as(
        &Numbers::classic(4).unwrap().to_string(),
        &[
            "1-12",
            "1–12",
            "1 - 12",
            "1..12",
            "1...12",
            "1…12",
            "1, 2, …, 12",
            "{1,...,12}",
            "1,2,3,...,11,12",
            "1 2 ... 12",
            "12, 11, …, 1",
            "7-12,1-6",
            "1, 2, 3..12",
            "1, …, 6, 7, …, 12",
            "1\n2\n…\n12",
        ],
    );
    assert_all_read_as(
        "{2, 4, 6, 8, 10}",
        &["2, 4, …, 10", "2,4,6...10", "2,4,..,10"],
    );
    assert_all_read_as("{0.1, 0.2, 0.3, 0.4}", &["0.1, 0.2, ..., 0.4"]);
    assert_all_read_as("{0,5; 1; 1,5; 2; 2,5}", &["0,5; 1; …; 2,5"]);
    assert_all_read_as("{1/3, 2/3, 1, 4/3, 5/3}", &["1/3 2/3 … 5/3"]);
    assert_refused(&[
        (
            "1, 2, 4, …, 64",
            "“1, 2, 4, …, 64” (item 1) has uneven steps",
        ),
        ("2, 4, …, 11", "“2, 4, …, 11” (item 1) does not lead"),
        ("1, 5…9", "“1, 5…9” (item 1) does not lead"),
        ("3 3 … 9", "“3 3 … 9” (item 1) does not lead"),
        ("1 12-3", "“12-3” (item 2) must run up"),
        ("0.5-3", "“0.5-3” (item 1) must run up"),
        ("1, 2, ...", "“...” (item 3) needs a number on each side"),
        ("1\n- 5", "“-” (line 2, item 1) needs a number"),
    ]);
}

#[test]
fn spreadsheets() {
    assert_all_read_as(
        "{3, 5, 8}",
        &[
            "value\n3\n5\n\n8\n",
            "Week 12,,\n,,\nvalue,,\n3,,\n5,,\n8,,\n",
            "Numbers,3,,5,8,",
            "\"My numbers\";3;5;8",
            "a\tb\tc\n3\t5\t8",
            "Column1,Column2,Column3\n3,5,8",
            "sep=;\n3;5;8",
            "S = {3, 5, 8}",
            "S={3,5,8}",
            "Set 1: 3 5 8",
            "# seeds 1 2 4\n3 5 8",
            "Exported: 2024-01-05\nn = 1\n3\n5\n8",
            "Größe (mm)\n3\n5\n8",
            "Row1,3,5,8",
        ],
    );
    assert_eq!(
        read("Week 12,,\n3\n5\n8").unwrap().notes,
        ["Skipped the heading “Week 12”."]
    );
    assert_refused(&[
        ("value\nabout 3\n5\n8", "“about 3” (line 2, item 1) is not"),
        ("value\nNaN\n5\n8", "“NaN” (line 2, item 1) is not a number"),
        ("value\n#DIV/0!\n5\n8", "“#DIV/0!” (line 2, item 1) is not"),
        ("n/a,5,8", "“n/a” (item 1) is not a number"),
    ]);
    assert_eq!(set("S = 1-12").classic_n(), Some(4));
}

#[test]
fn decimal_commas() {
    assert_all_read_as(
        "{1,5; 2,25; 3,75}",
        &[
            "1,5;2,25;3,75",
            "1,5; 2,25; 3,75",
            "1,5\t2,25\t3,75",
            "1,5 2,25 3,75",
            "Wert\n1,5\n2,25\n3,75",
            "\"1,5\",\"2,25\",\"3,75\"",
            "Wert;1,5;2,25;3,75",
        ],
    );
    assert_all_read_as("{0,5; 1; 2; 3}", &["1,\"0,5\",2,3"]);
    assert_all_read_as("{1,125; 2,25}", &["1,125;2,25"]);
    assert_eq!(read("1,2;3,4").unwrap().notes.len(), 1);
}

#[test]
fn ambiguity_is_never_guessed() {
    assert_refused(&[
        ("1,000 2,000 3,000", "“1,000” (item 1) is ambiguous"),
        ("500\n1,200\n1,700", "“1,200” (line 2, item 1) is ambiguous"),
        ("1,500, 2,600, 4,100", "“1,500” (item 1) is ambiguous"),
        ("1,000,2,000,3,000", "“1,000” (item 1) is ambiguous"),
        ("\"1,234.5\",7", "“1,234.5” (item 1) is ambiguous"),
        ("0,5;1.234,5", "“1.234,5” (item 2) is ambiguous"),
        ("0,5;1.234", "“1.234” (item 2) is ambiguous"),
        ("1 000 2 000", "“1 000” (item 1) is ambiguous"),
        (
            "700;1\u{A0}500;2\u{A0}200",
            "“1\u{A0}500” (item 2) is ambiguous",
        ),
        ("1,2\n3,4\n5,6", "“1,2” (line 1, item 1) is ambiguous"),
        ("1,5, 2,25, 3,75", "“1,5” (item 1) is ambiguous"),
        ("1'500 7", "“1'500” (item 1) is not a number"),
    ]);
}

#[test]
fn faults_name_the_item_and_its_place() {
    assert_refused(&[
        ("1 2 0.5 1/2", "“1/2” (item 4) repeats 0.5 (item 3)"),
        (
            "1-6\r\n9 4",
            "“4” (line 2, item 2) repeats 4 (line 1, item 1)",
        ),
        ("1,0,2", "“0” (item 2) is zero"),
        ("0-5", "“0” (item 1) is zero"),
        ("1 -2 3", "“-2” (item 2) is negative"),
        ("1,−2,3", "“−2” (item 2) is negative"),
        ("1 2/0", "“2/0” (item 2) divides by zero"),
        ("x 1 2 3\n4 5 6", "“x” (line 1, item 1) is not a number"),
        ("1\n2\nTotal\n3", "“Total” (line 3, item 1) is not a number"),
        ("1 2024-01-05", "“2024-01-05” (item 2) is not a number"),
        ("a,1\nb,2\nc,3", "“a” (line 1, item 1) is not a number"),
        (" ,, ", "The set is empty"),
    ]);
    assert_eq!(read("1 … 3 x").unwrap_err().span(), Some(8..9));
}

#[test]
fn limits() {
    assert_eq!(set("1-64").values().len(), 64);
    assert_eq!(set("1e15 1").values(), [1, 10u64.pow(15)]);
    assert_refused(&[
        ("1-65", "“1-65” (item 1) takes the set past the limit of 64"),
        ("1-64 99", "“99” (item 2) takes the set past"),
        (
            "1..999999999999999",
            "“1..999999999999999” (item 1) takes the set past",
        ),
        (
            "1000000000000001",
            "“1000000000000001” (item 1) is past the limit",
        ),
        ("1e15 0.5", "“0.5” (item 2) is past the limit"),
        (
            "1e999999999999",
            "“1e999999999999” (item 1) is past the limit",
        ),
        (&"7,".repeat(400_000), "“7” (item 65) takes the set past"),
        (&" ".repeat(MAX_TEXT_BYTES + 1), "The input is larger"),
    ]);
}

#[test]
fn arithmetic_is_exact_and_labels_stay_as_typed() {
    let decimals = set("0.30 .1 0.2");
    assert_eq!(
        (decimals.values(), decimals.classic_n()),
        (&[1, 2, 3][..], None)
    );
    assert_eq!(
        [decimals.label(2), &decimals.show(3), &decimals.show(20)],
        ["0.30", "0.3", "2"]
    );
    let fractions = set("1/2 1/3 5/6");
    assert_eq!(
        (fractions.values(), fractions.show(10)),
        (&[2, 3, 5][..], "5/3".to_owned())
    );
    assert_eq!(set("2.5E+3 1e-1").values(), [1, 25_000]);
}

#[test]
fn encodings() {
    let text = "Größe €\r\n1–3\u{A0}7";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{FEFF}{text}");
    let files: [Vec<u8>; 7] = [
        text.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        b"Gr\xF6\xDFe \x80\r\n1\x963\xA07".into(),
    ];
    for file in files {
        assert_eq!(decode(&file).unwrap(), text);
    }
    assert!(
        decode(b"PK\x03\x04\x14\x00")
            .unwrap_err()
            .to_string()
            .contains("CSV")
    );
}

fn near_misses() -> impl Strategy<Value = String> {
    let number =
        "[1-9][0-9]{0,2}|0[0-9]{2}|[0-9]{1,2}[.,/][0-9]{1,3}|[1-9]e-?[0-9]{1,2}|[0-9]{14,20}";
    let gap = "[,; \n]|; |, |[-–…\t\u{A0}\"{x.]|\\.\\.|, …, ";
    proptest::string::string_regex(&format!("(({number})({gap})){{0,6}}({number})")).unwrap()
}

proptest! {
    #![proptest_config(common::seeded(5000))]

    #[test]
    fn no_input_panics(bytes: Vec<u8>, text in "\\PC{0,12}|[-0-9a-e.,;:=/…'\" \r\n#é]{0,24}") {
        let _ = decode(&bytes).map(|text| read(&text));
        let _ = Size::read(&text, 21).map(|size| (size.value(), size.obstacle()));
        if let Some(span) = read(&text).err().and_then(|error| error.span()) {
            prop_assert!(text.get(span).is_some());
        }
    }

    #[test]
    fn the_text_for_links_reads_back(text in near_misses()) {
        if let Ok(numbers) = text.parse::<Numbers>() {
            prop_assert_eq!(numbers.to_text().parse(), Ok(numbers));
        }
    }

    #[test]
    fn integers_read_back_with_any_separator(
        values in prop::collection::btree_set(1..2000u64, 0..=64),
        separator in ", |;|\t|\r\n",
    ) {
        let numbers = Numbers::new(values.clone()).unwrap();
        let labels: Vec<String> = values.iter().rev().map(u64::to_string).collect();
        prop_assert_eq!(&set(&format!("{{{}}}", labels.join(&separator))), &numbers);
        prop_assert_eq!(set(&numbers.to_text()), numbers);
    }
}
