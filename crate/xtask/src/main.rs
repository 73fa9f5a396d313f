//! The set-up behind `npm start` and `npm test`. Each step does nothing if it is up to date.

mod system;
mod toolchain;
mod wasm;

use std::path::Path;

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
    let root = shell.current_dir();
    if is_stale(
        &root.join("node_modules/.package-lock.json"),
        &root.join("package-lock.json"),
    ) {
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

/// Whether the product is missing, or older than its source.
fn is_stale(product: &Path, source: &Path) -> bool {
    let modified = |path: &Path| path.metadata().and_then(|data| data.modified()).ok();
    modified(product) < modified(source)
}
