//! Keeps the core's modules in layers: each may use the layers below it, and no neighbour.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use proc_macro2::TokenStream;
use xshell::Shell;

use crate::imports::{Import, imports, words};

/// From the bottom up. The first holds small helpers, which may use each other.
const LAYERS: [&[&str]; 9] = [
    &["decimal", "duration", "rounds", "subset"],
    &["numbers"],
    &["rules"],
    &["search"],
    &["count"],
    &["solutions"],
    &["text"],
    &["lab", "page"],
    &["deprecated"],
];

/// A layer's `mod.rs` may give names from these their public path, with `pub use`.
const REEXPORTED: [&str; 2] = ["text", "deprecated"];

pub fn check(shell: &Shell) -> Result<()> {
    let root = shell.current_dir().join("crate/core/src");
    let library = words(read_code(shell, &root.join("lib.rs"))?);
    let homes = homes_of_reexports(&library);
    let mut faults = Vec::new();
    for file in &rust_files(shell, &root) {
        let path = file.strip_prefix(&root)?;
        let modules = path.with_extension("");
        let modules: Vec<_> = (modules.iter().filter_map(|name| name.to_str()))
            .filter(|&name| name != "mod")
            .collect();
        let (user, place) = (modules[0], format!("crate/core/src/{}", path.display()));
        if user == "lib" {
            continue;
        } else if layer(user).is_none() {
            faults.push(format!("{place}: `{user}` is in no layer"));
        }
        let source = shell.read_file(file)?;
        for Import { name, line } in imports(read_code(shell, file)?, modules.len()) {
            let used = *homes.get(&*name).unwrap_or(&&*name);
            let is_public = source
                .lines()
                .nth(line - 1)
                .is_some_and(|it| it.starts_with("pub use"));
            let is_reexport = is_public && modules.len() == 1 && REEXPORTED.contains(&used);
            if !may_use(user, used) && !is_reexport {
                faults.push(format!(
                    "{place}:{line}: `{user}` may not use `crate::{used}`"
                ));
            }
        }
    }
    for module in LAYERS.concat() {
        if !library.windows(2).any(|pair| pair == ["mod", module]) {
            faults.push(format!("`{module}` is in a layer, but not in lib.rs"));
        }
    }
    ensure!(
        faults.is_empty(),
        "The layers do not hold.\n{}\nFrom the bottom up, they are: {}.",
        faults.join("\n"),
        LAYERS.map(|layer| layer.join(", ")).join("; ")
    );
    Ok(())
}

fn layer(module: &str) -> Option<usize> {
    LAYERS.iter().position(|layer| layer.contains(&module))
}

fn may_use(user: &str, used: &str) -> bool {
    used == user || layer(used).is_some_and(|used| used == 0 || Some(used) < layer(user))
}

/// For each name in a `use` of `lib.rs`, the module that it comes from.
fn homes_of_reexports(library: &[String]) -> HashMap<&str, &str> {
    let mut homes = HashMap::new();
    for statement in library.split(|word| word == ";") {
        let mut names = (statement.iter().map(String::as_str))
            .skip_while(|&text| text != "use")
            .filter(|text| text.starts_with(char::is_alphabetic))
            .filter(|text| !matches!(*text, "use" | "crate" | "self" | "as"));
        if let Some(module) = names.next() {
            homes.extend(names.map(|name| (name, module)));
        }
    }
    homes.retain(|name, _| !LAYERS.concat().contains(name));
    homes
}

fn read_code(shell: &Shell, file: &Path) -> Result<TokenStream> {
    let code = shell.read_file(file)?.parse();
    code.map_err(|fault| anyhow!("{}: {fault}", file.display()))
}

fn rust_files(shell: &Shell, path: &Path) -> Vec<PathBuf> {
    match shell.read_dir(path) {
        Ok(entries) => (entries.iter().flat_map(|entry| rust_files(shell, entry))).collect(),
        Err(_) if path.extension().is_some_and(|it| it == "rs") => vec![path.into()],
        Err(_) => Vec::new(),
    }
}
