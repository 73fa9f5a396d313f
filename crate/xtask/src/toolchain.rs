//! A Rust that can rebuild its standard library, which threads in wasm need.

use std::path::Path;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::system::apt_install;

const DEBIAN_PACKAGES: [&str; 4] = ["rustc-web", "rust-web-src", "cargo-web", "lld-22"];

pub struct Toolchain {
    pub cargo: &'static str,
    pub rustc: &'static str,
    pub linker: &'static str,
}

const ON_PATH: Toolchain = Toolchain {
    cargo: "cargo",
    rustc: "rustc",
    linker: "rust-lld",
};
const DEBIAN: Toolchain = Toolchain {
    cargo: "/usr/bin/cargo",
    rustc: "/usr/bin/rustc",
    linker: "wasm-ld-22",
};

impl Toolchain {
    fn is_ready(&self, shell: &Shell) -> bool {
        let rustc = self.rustc;
        let Ok(sysroot) = cmd!(shell, "{rustc} --print sysroot")
            .ignore_stderr()
            .read()
        else {
            return false;
        };
        let libraries = Path::new(&sysroot).join("lib/rustlib");
        let bundled = |host: &std::path::PathBuf| {
            which::which_in(self.linker, Some(host.join("bin")), ".").is_ok()
        };
        let has_linker = which::which(self.linker).is_ok()
            || shell
                .read_dir(&libraries)
                .is_ok_and(|hosts| hosts.iter().any(bundled));
        has_linker && libraries.join("src/rust/library/std").exists()
    }
}

pub fn find_or_install(shell: &Shell) -> Result<Toolchain> {
    let find = || {
        [DEBIAN, ON_PATH]
            .into_iter()
            .find(|toolchain| toolchain.is_ready(shell))
    };
    if let Some(toolchain) = find() {
        return Ok(toolchain);
    }
    eprintln!(
        "The wasm build needs the source of Rust's standard library. Asking rustup for rust-src."
    );
    let advice = "Install Rust through rustup and run `rustup component add rust-src`.";
    if cmd!(shell, "rustup component add rust-src")
        .ignore_stderr()
        .run()
        .is_err()
    {
        eprintln!("rustup could not supply it.");
        apt_install(shell, &DEBIAN_PACKAGES).context(advice)?;
    }
    find().context(advice)
}
