//! `merge`.

use std::path::PathBuf;

use serde_json::Value;
use sumtriples_core::count::{Outcome, merge};
use sumtriples_core::numbers::decode_any_size;

use crate::failure::Failure;
use crate::input::read_bytes;

/// Room for the million shards that a count may have.
const MAX_BYTES: usize = 256 << 20;

pub fn run(files: &[PathBuf]) -> Result<Outcome, Failure> {
    let mut shards = Vec::new();
    for path in files {
        let name = path.display();
        let bytes = read_bytes(path, MAX_BYTES)?;
        if bytes.len() > MAX_BYTES {
            return Err(Failure::BadInput(format!(
                "{name} is larger than the limit of 256 MiB."
            )));
        }
        let text = decode_any_size(&bytes).unwrap_or_default();
        let lines: Vec<_> = text
            .lines()
            .zip(1..)
            .filter(|(line, _)| !line.trim().is_empty())
            .collect();
        match lines[..] {
            [] | [_] => shards.push((name.to_string(), without_json(&text))),
            _ => shards.extend(
                lines
                    .iter()
                    .map(|(line, number)| (format!("{name}:{number}"), without_json(line))),
            ),
        }
    }
    merge(&shards).map_err(Failure::bad_input)
}

/// The shard's line, whether or not it was printed with `--json`.
fn without_json(line: &str) -> String {
    let json: Value = serde_json::from_str(line).unwrap_or_default();
    json["shard"].as_str().unwrap_or(line).to_owned()
}
