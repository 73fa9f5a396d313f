mod common;

use common::{Outcome, Project};

const LIBRARY: &str = "mod count; mod decimal; mod deprecated; mod duration; mod lab; mod numbers;
    mod page; mod rounds; mod rules; mod search; mod solutions; mod subset; mod text;
    pub use decimal::Decimal; pub use count::{Job, Method as Way}; pub use deprecated::lesson;";

fn check(file: &str, source: &str) -> Outcome {
    let project = Project::new();
    project.write("crate/core/src/lib.rs", LIBRARY);
    project.write(&format!("crate/core/src/{file}"), source);
    project.xtask("layers")
}

#[test]
fn an_import_from_above_fails_however_it_is_written() {
    for (file, source) in [
        ("search/walk.rs", "use crate::count::Job;"),
        ("search/walk.rs", "pub(crate) use crate::count as jobs;"),
        ("search/walk.rs", "use crate::{rules::{A, B as C}, count};"),
        ("search/walk.rs", "use {std::fmt, crate::{count::Job}};"),
        ("search/walk.rs", "use super::super::count::Job;"),
        ("search/walk.rs", "use super::{node, super::count};"),
        ("search/mod.rs", "use super::count;"),
        ("search/mod.rs", "use self::super::count;"),
        ("search.rs", "use super::{count, rules};"),
        ("search/mod.rs", "mod tests { use super::super::count; }"),
        ("search/mod.rs", "mod inner {} use super::count;"),
        ("search/walk.rs", "fn f() { crate::count::run::<u8>() }"),
        ("search/walk.rs", "fn f<'a>() { g('\"', crate::count::X) }"),
        ("search/walk.rs", "f(r\"\\\", \"//\", $crate::count::X)"),
        ("search/walk.rs", "use crate::Job;"),
        ("search/walk.rs", "use crate::Way;"),
    ] {
        check(file, source).expect(false, &[":1: `search` may not use `crate::count`"]);
    }
}

#[test]
fn neighbours_helpers_and_the_whole_root_are_checked_too() {
    for (file, source, fault) in [
        ("lab/mod.rs", "\n\nuse crate::page;", "lab/mod.rs:3: `lab`"),
        ("page/mod.rs", "use crate::lab;", "`crate::lab`"),
        ("subset.rs", "use crate::numbers;", "`subset` may not"),
        ("rules/mod.rs", "use crate::*;", "`crate::*`"),
        ("rules/mod.rs", "use crate as root;", "`crate::*`"),
    ] {
        check(file, source).expect(false, &[fault]);
    }
}

#[test]
fn no_module_stands_outside_the_layers() {
    for (file, source, fault) in [
        (
            "search/walk.rs",
            "use crate::deprecated::map;",
            "`crate::deprecated`",
        ),
        (
            "search/walk.rs",
            "pub use crate::deprecated::map;",
            "`crate::deprecated`",
        ),
        ("page/mod.rs", "use crate::lesson;", "`crate::deprecated`"),
        (
            "solutions/mod.rs",
            "use crate::text::answers;",
            "`crate::text`",
        ),
        (
            "rules/mod.rs",
            "pub use crate::page::Answer;",
            "`crate::page`",
        ),
        ("search/walk.rs", "use crate::novel;", "`crate::novel`"),
        ("novel.rs", "", "`novel` is in no layer"),
        (
            "lib.rs",
            &LIBRARY.replace("mod lab;", ""),
            "`lab` is in a layer, but not",
        ),
    ] {
        check(file, source).expect(false, &[fault]);
    }
}

#[test]
fn imports_from_below_and_mere_mentions_pass() {
    for (file, source) in [
        ("lab/mod.rs", "use crate::{solutions, count::Job, lab::X};"),
        ("numbers/set.rs", "use crate::{Decimal, subset};"),
        ("numbers/mod.rs", "pub use crate::text::set::read;"),
        ("rounds.rs", "use crate::duration;"),
        ("search/walk.rs", "use super::count;"),
        ("search/walk.rs", "use crate::rules::{count, lesson::X};"),
        ("search/mod.rs", "mod tests { use super::{*, count}; }"),
        ("search/mod.rs", "/// [crate::count]\n/* crate::count */"),
        (
            "search/mod.rs",
            r##"f("\"crate::count", r#""crate::lab"#)"##,
        ),
    ] {
        check(file, source).expect(true, &[]);
    }
}
