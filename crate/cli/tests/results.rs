//! A108235 in docs/results: the b-file against the OEIS, the shards and an estimate.

mod common;

use common::{json, output, sumtriples};

const OURS: &str = include_str!("../../../docs/results/b108235.txt");
const PUBLISHED: &str = include_str!("../../core/data/A108235.txt");

fn data_lines(b_file: &str) -> Vec<&str> {
    let is_data = |line: &&str| !line.starts_with('#');
    b_file.lines().filter(is_data).collect()
}

fn our_term_20() -> &'static str {
    data_lines(OURS)[20].strip_prefix("20 ").unwrap()
}

#[test]
fn the_terms_before_20_are_the_published_ones() {
    assert_eq!(data_lines(OURS)[..20], data_lines(PUBLISHED)[..20]);
}

#[test]
fn the_shards_merge_to_term_20() {
    let mut merge = sumtriples("merge ../../docs/results/a108235-20.shards");
    assert_eq!(output(&mut merge).trim_end(), our_term_20());
}

#[test]
fn term_20_agrees_with_an_estimate() {
    let found = json("estimate 20 --seed 2 --dives 20000 --json");
    let [estimate, error] = ["estimate", "standard_error"].map(|key| found[key].as_f64().unwrap());
    let term: f64 = our_term_20().parse().unwrap();
    assert!(error < 0.01 * term, "{found}");
    assert!((estimate - term).abs() < 3.0 * error, "{found}");
}
