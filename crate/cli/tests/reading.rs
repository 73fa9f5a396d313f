//! Tables, `check`, hints, help and completions.

mod common;

use common::{assert_refused, output, sumtriples};
use predicates::str::contains;

const TABLE: &str = "id,length\n1,10\n2,20\n3,30\n";

#[test]
fn a_table_with_several_columns_asks_for_one() {
    let ask = "“id”, “length”. Choose one. Use --column";
    assert_refused(sumtriples("count --file -").write_stdin(TABLE), ask);
    for column in ["length", "2"] {
        sumtriples("list --file - --column")
            .arg(column)
            .write_stdin(TABLE)
            .assert()
            .success()
            .stdout("10+20=30\n")
            .stderr(contains("Took the column “length”."));
    }
    let missing = "no column “width”";
    assert_refused(
        sumtriples("count --file - --column width").write_stdin(TABLE),
        missing,
    );
    assert_refused(&mut sumtriples("count 4 --column 2"), "--column");
    assert_refused(&mut sumtriples("count --column 2"), "required");
    assert_refused(&mut sumtriples("count 4 --set 1-3"), "cannot be used with");
}

#[test]
fn a_size_or_a_set_in_place_of_n_gets_a_hint() {
    assert_refused(&mut sumtriples("count 48"), "1, …, 48 is n = 16");
    assert_refused(&mut sumtriples("count 1..12"), "after --set");
    assert_refused(&mut sumtriples("list 1,2,3"), "after --set");
    assert_refused(&mut sumtriples("count Cargo.toml"), "after --file");
}

#[test]
fn two_numbers_in_square_brackets_get_a_hint_at_the_range() {
    let counted = sumtriples("count --set [1,12]").assert().stdout("0\n");
    counted
        .stderr(contains("write 1-12."))
        .stderr(contains("Set: {1, 12}"));
}

#[test]
fn check_takes_the_users_word_on_how_a_text_divides() {
    let halves = "1+5=6\n2+8=10\n\n3+9=12\n4+7=11\n";
    let form = "name,Q1,Q2\nAnn,1+5=6 2+8=10 3+9=12 4+7=11,1+5=6 2+8=10\n";
    for (arguments, text, code, said) in [
        ("check -", halves, 2, "with --each"),
        ("check - --each all", halves, 0, "Checked 1: 1 valid"),
        ("check - --each block", halves, 1, "Checked 2: 0 valid"),
        ("check - --each line", halves, 1, "Checked 4: 0 valid"),
        ("check - --each column", halves, 2, "no columns"),
        ("check - --column Q1", form, 0, "Checked 1: 1 valid"),
        ("check - --column Q3", form, 2, "No column “Q3”"),
        ("check -", "1+2=3\n11423243", 0, "different sets"),
    ] {
        let checked = sumtriples(arguments).write_stdin(text).assert();
        checked.code(code).stderr(contains(said));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_large_table_needs_at_most_20_bytes_for_each_of_its_own() {
    let rows = "1,5,6\n2,8,10\n3,9,12\n4,7,11\n";
    let table = format!("x,y,z\n{}", rows.repeat(200_000));
    let script = format!(
        "ulimit -d {} && exec \"$0\" check -",
        20 * table.len() / 1024
    );
    let mut shell = assert_cmd::Command::new("sh");
    let checked = shell
        .args(["-c", &script, common::PROGRAM])
        .write_stdin(table)
        .assert();
    checked.stderr(contains("Checked 200000: 200000 valid"));
}

#[test]
fn what_is_listed_or_found_checks() {
    let listed = output(&mut sumtriples("list 8"));
    let verdicts = output(sumtriples("check -").write_stdin(listed));
    let valid = |line: &&str| line.ends_with("A valid partition of 1, …, 24.");
    assert_eq!(verdicts.lines().filter(valid).count(), 3040);

    // This line is longer than any text that the page takes.
    let found = output(&mut sumtriples("find 60000"));
    assert_eq!(
        output(sumtriples("check -").write_stdin(found)),
        "1 (line 1): A valid partition of 1, …, 180000.\n"
    );
}

#[test]
fn the_exit_code_of_check_is_the_worst_verdict() {
    for (arguments, text, code, said) in [
        ("check - --set 10,20,30", "10+20=30", 0, "of {10, 20, 30}."),
        ("check - --set 1-6", "1+2=3", 1, "4 is in no triple"),
        ("check -", "1+2=3\n231213", 1, "2 (line 2): A Langford"),
        ("check -", "1+2=4\n1+2=three", 2, "“three” is not a number"),
    ] {
        let mut command = sumtriples(arguments);
        command
            .write_stdin(text)
            .assert()
            .code(code)
            .stdout(contains(said));
    }
    assert_refused(sumtriples("check -").write_stdin(""), "holds no partition");
    assert_refused(
        sumtriples("check -").write_stdin("PK\x03\x04\0\0"),
        "not text",
    );
    assert_refused(
        sumtriples("check -").write_stdin(vec![b'1'; 32_000_003]),
        "32 MB",
    );
    assert_refused(
        &mut sumtriples("check no-such-file"),
        "no-such-file cannot be read",
    );
}

#[test]
fn check_names_each_answer_and_says_how_it_read_them() {
    let sheet = "name,answer\nAnn,\"1+2=3\"\nBob,no idea\nCy,1+5=6 2+8=10 3+9=12 4+7=11\n";
    sumtriples("check -")
        .write_stdin(sheet)
        .assert()
        .code(1)
        .stdout(
            "1 (line 2): Ann: A valid partition of 1, 2, 3.\n\
             2 (line 3): Bob: This answer holds no partition.\n\
             3 (line 4): Cy: A valid partition of 1, …, 12.\n",
        )
        .stderr(contains("an answer in each row, in column “answer”."));
    sumtriples("check -")
        .write_stdin("x = [1,2,3,4]\ny = [5,8,9,7]")
        .assert()
        .code(2)
        .stdout(contains("It is not clear"));
}

#[test]
fn a_spreadsheet_gets_the_same_advice_from_check_as_from_count() {
    for command in ["check -", "count --file -"] {
        let start_of_xlsx = &b"PK\x03\x04\x14\0\x06\0\x08\0\n"[..];
        assert_refused(
            sumtriples(command).write_stdin(start_of_xlsx),
            "Save a spreadsheet as CSV first",
        );
    }
}

#[test]
fn check_takes_utf16() {
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        let text = "\u{feff}1+2=3\r\n11423243\r\n".encode_utf16();
        let bytes: Vec<u8> = text.flat_map(unit).collect();
        let verdicts = output(sumtriples("check -").write_stdin(bytes));
        assert!(
            verdicts.contains("2 (line 2): A valid Skolem"),
            "{verdicts}"
        );
    }
}

#[test]
fn every_command_has_examples_and_completions() {
    let help = output(&mut sumtriples("--help"));
    let listing = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = listing.map_while(|line| line.split_whitespace().next());
    let names: Vec<&str> = names.filter(|name| *name != "help").collect();
    assert!(names.contains(&"check"));
    let scripts = ["bash", "zsh", "fish", "powershell"]
        .map(|shell| output(sumtriples("completions").arg(shell)));
    for name in names {
        let help = output(sumtriples(name).arg("--help"));
        assert!(help.contains("Examples:\n  sumtriples "), "{name}");
        assert!(scripts.iter().all(|script| script.contains(name)), "{name}");
    }
}
