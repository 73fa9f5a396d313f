//! The set-up behind `npm start` and `npm test`. Each step does nothing if it is up to date.

mod system;
mod toolchain;
mod wasm;

use std::path::Path;
use std::time::SystemTime;

use anyhow::{Result, bail};
use xshell::{Shell, cmd};

fn main() -> Result<()> {
    let shell = Shell::new()?;
    shell.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."));
    match std::env::args().nth(1).as_deref() {
        Some("wasm") => {
            install_npm_packages(&shell)?;
            wasm::build(&shell, &toolchain::find_or_install(&shell)?)
        }
        Some("test-tools") => system::install_test_tools(&shell),
        _ => bail!("usage: cargo xtask wasm | test-tools"),
    }
}

fn install_npm_packages(shell: &Shell) -> Result<()> {
    let installed = Path::new("node_modules/.package-lock.json");
    if is_stale(shell, installed, &["package-lock.json"]) {
        let npm = which::which("npm")?;
        // Without the flag, npm would run the `prepare` script, which leads back here.
        cmd!(
            shell,
            "{npm} ci --ignore-scripts --include=dev --no-audit --no-fund"
        )
        .run()?;
    }
    Ok(())
}

/// Whether the product is missing, or older than any of these files or folders.
fn is_stale(shell: &Shell, product: &Path, sources: &[&str]) -> bool {
    let changed = |path: &Path| last_change(shell, &shell.current_dir().join(path));
    sources
        .iter()
        .any(|source| changed(product) < changed(source.as_ref()))
}

fn last_change(shell: &Shell, path: &Path) -> Option<SystemTime> {
    let own = path.metadata().and_then(|data| data.modified()).ok();
    let entries = shell.read_dir(path).unwrap_or_default();
    entries
        .iter()
        .map(|entry| last_change(shell, entry))
        .fold(own, Option::max)
}
