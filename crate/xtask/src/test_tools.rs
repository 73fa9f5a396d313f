//! The programs that the tests run.

use std::path::PathBuf;

use anyhow::{Context, Result};
use which::which;
use xshell::Shell;

use crate::apt;

/// For each: the variable that names it, its usual names, and its Debian package.
const TOOLS: [(&str, &[&str], &str); 3] = [
    (
        "CHROMIUM",
        &["chromium", "chromium-browser", "google-chrome"],
        "chromium",
    ),
    ("FIREFOX", &["firefox-esr", "firefox"], "firefox-esr"),
    ("GNU_PARALLEL", &["parallel"], "parallel"),
];

/// Chromium with no window, as a program and a package. It only makes the tests quicker.
const HEADLESS_SHELL: &str = "chromium-headless-shell";

/// Installs the tools that are missing, and writes down where they all are for the tests.
pub fn find_or_install(shell: &Shell) -> Result<()> {
    let mut lines = String::new();
    for (variable, names, package) in TOOLS {
        let find = || {
            shell
                .var_os(variable)
                .map(Into::into)
                .or_else(|| names.iter().find_map(|name| which(name).ok()))
        };
        let advice = || {
            let names = names.join(" or ");
            format!("The tests need {names}. Install it, or set {variable} to its path.")
        };
        if find().is_none() {
            apt::install(shell, &[package]).with_context(advice)?;
        }
        lines += &format!("{variable}='{}'\n", find().with_context(advice)?.display());
    }
    if let Some(path) = headless_shell(shell) {
        lines += &format!("HEADLESS_SHELL='{}'\n", path.display());
    }
    Ok(shell.write_file("target/test-tools.env", lines)?)
}

/// Nobody is asked to install it, and a Chromium that the user has named is not passed over.
fn headless_shell(shell: &Shell) -> Option<PathBuf> {
    if shell.var_os("CHROMIUM").is_some() {
        return None;
    }
    if which(HEADLESS_SHELL).is_err() && apt::is_root(shell).ok()? {
        apt::install(shell, &[HEADLESS_SHELL]).ok()?;
    }
    which(HEADLESS_SHELL).ok()
}
