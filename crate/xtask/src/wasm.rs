//! The three wasm builds, and their JavaScript glue.

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;
use xshell::{Shell, cmd};

use crate::is_stale;
use crate::toolchain::Toolchain;

const TARGET: &str = "wasm32-unknown-unknown";

struct Build {
    name: &'static str,
    target_features: &'static str,
    link_args: &'static [&'static str],
}

/// The limit is 512 MiB, because iOS refuses a shared memory that may grow much further.
const MAX_MEMORY: &str = "--max-memory=536870912";

const SOURCES: &[&str] = &[
    "Cargo.toml",
    "Cargo.lock",
    "crate/core/Cargo.toml",
    "crate/core/data",
    "crate/core/src",
    "crate/wasm",
    "crate/xtask/src/wasm.rs",
];

const BUILDS: [Build; 3] = [
    Build {
        name: "page",
        target_features: "+simd128",
        link_args: &[MAX_MEMORY],
    },
    Build {
        name: "plain",
        target_features: "+simd128",
        link_args: &[MAX_MEMORY],
    },
    Build {
        name: "threaded",
        target_features: "+simd128,+atomics,+bulk-memory",
        link_args: &[
            MAX_MEMORY,
            "--shared-memory",
            "--import-memory",
            "--export=__heap_base",
            "--export=__wasm_init_tls",
            "--export=__tls_size",
            "--export=__tls_align",
            "--export=__tls_base",
        ],
    },
];

pub fn build(shell: &Shell, toolchain: &Toolchain) -> Result<()> {
    BUILDS
        .iter()
        .try_for_each(|build| build.run(shell, toolchain))
}

impl Build {
    fn run(&self, shell: &Shell, toolchain: &Toolchain) -> Result<()> {
        let Self {
            name,
            target_features,
            link_args,
        } = self;
        let glue = shell.current_dir().join("www/engine/generated").join(name);
        let manifest = glue.join("package.json");
        // The builds share a folder to share their dependencies, so cargo would link each anew.
        if !is_stale(shell, &manifest, SOURCES) {
            return Ok(());
        }
        let folder = shell.current_dir().join("target/browser");
        let link_flags: String = link_args
            .iter()
            .map(|arg| format!(" -Clink-arg={arg}"))
            .collect();
        let cargo = &toolchain.cargo;
        cmd!(
            shell,
            "{cargo} build --package sumtriples-wasm --features {name} --profile wasm --locked
                --target {TARGET} --target-dir {folder} -Zbuild-std=panic_abort,std"
        )
        .env("RUSTC", &toolchain.rustc)
        .env("RUSTC_BOOTSTRAP", "1")
        .env(
            "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER",
            &toolchain.linker,
        )
        .env(
            "RUSTFLAGS",
            format!("-Ctarget-feature={target_features}{link_flags}"),
        )
        .quiet()
        .run()?;

        let module = folder.join(TARGET).join("wasm/sumtriples_wasm.wasm");
        shell.remove_path(&glue)?;
        Bindgen::new()
            .input_path(&module)
            .out_name("core")
            .web(true)?
            .typescript(true)
            .omit_default_module_path(true)
            .remove_name_section(shell.var_os("KEEP_WASM_NAMES").is_none())
            .generate(&glue)?;
        // The pool's workers import the folder, not the file.
        Ok(shell.write_file(manifest, r#"{ "type": "module", "main": "core.js" }"#)?)
    }
}
