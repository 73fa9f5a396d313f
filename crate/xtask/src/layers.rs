//! Keeps the core's modules in layers: each may use the layers below it, and no neighbour.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use proc_macro2::TokenStream;
use xshell::Shell;

use crate::imports::{Import, imports, words};

/// From the bottom up. Any other module is a small helper, and lies below them all.
const LAYERS: [&[&str]; 6] = [
    &["numbers"],
    &["rules"],
    &["search"],
    &["count"],
    &["solutions"],
    &["lesson", "lab", "page"],
];

pub fn check(shell: &Shell) -> Result<()> {
    let root = shell.current_dir().join("crate/core/src");
    let library = words(read_code(shell, &root.join("lib.rs"))?);
    let homes = homes_of_reexports(&library);
    let mut faults = Vec::new();
    for file in rust_files(shell, &root) {
        let path = file.strip_prefix(&root)?;
        let modules = path.with_extension("");
        let modules: Vec<_> = (modules.iter().filter_map(|name| name.to_str()))
            .filter(|&name| name != "mod")
            .collect();
        // Old names come from every layer.
        if modules == ["lib"] || modules[0] == "deprecated" {
            continue;
        }
        for Import { name, line } in imports(read_code(shell, &file)?, modules.len()) {
            let (user, used) = (modules[0], *homes.get(&*name).unwrap_or(&&*name));
            if !may_use(user, used) {
                let place = format!("crate/core/src/{}:{line}", path.display());
                faults.push(format!("{place}: `{user}` may not use `crate::{used}`"));
            }
        }
    }
    ensure!(
        faults.is_empty(),
        "Imports go the wrong way.\n{}\nFrom the bottom up, the layers are: helpers; {}.",
        faults.join("\n"),
        LAYERS.map(|layer| layer.join(" and ")).join("; ")
    );
    Ok(())
}

fn may_use(user: &str, used: &str) -> bool {
    let layer = |module| LAYERS.iter().position(|layer| layer.contains(&module));
    used != "*" && (used == user || layer(used).is_none() || layer(used) < layer(user))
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
