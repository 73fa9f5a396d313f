//! The set-up on made-up machines. Every tool is a script that only writes down its call.
#![cfg(target_os = "linux")]

mod common;

use std::fs::{File, Permissions, set_permissions};
use std::os::unix::fs::PermissionsExt;
use std::process::Command;
use std::sync::{Mutex, MutexGuard};

use common::{Outcome, Project};

const ROOT: u32 = 0;
const USER: u32 = 1000;
const RUSTUP_FAILS: &str = "echo 'error: could not download rust-src' >&2; exit 1";
const SOURCE: &str = "lib/rustlib/src/rust/library/std";

/// A script cannot be run while a process that another thread starts still holds it open.
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

struct Machine {
    project: Project,
    _turn: MutexGuard<'static, ()>,
}

impl Machine {
    /// Has Node with the packages installed, and a Rust with neither source nor linker.
    fn new(user: u32) -> Self {
        let machine = Self {
            _turn: ONE_AT_A_TIME.lock().unwrap_or_else(|it| it.into_inner()),
            project: Project::new(),
        };
        machine.tool("bin/id", &format!("echo {user}"));
        machine.tool("bin/node", "");
        machine.tool("bin/npm", "");
        for runner in ["bin/env", "bin/sudo"] {
            machine.tool(runner, r#"shift; exec "$@""#);
        }
        machine.rust("bin", "own", "1.95.0");
        machine
    }

    fn tool(&self, name: &str, script: &str) {
        let log = self.project.path("calls");
        let text = format!("#!/bin/sh\necho \"{name} $*\" >>{log:?}\n{script}\n");
        self.project.write(name, &text);
        set_permissions(self.project.path(name), Permissions::from_mode(0o755)).unwrap();
    }

    fn rust(&self, folder: &str, sysroot: &str, version: &str) {
        let sysroot = self.project.path(sysroot);
        let script = format!("[ $1 = --version ] && echo rustc {version} || echo {sysroot:?}");
        self.tool(&format!("{folder}/rustc"), &script);
        let build = "echo linking with $CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER; exit 1";
        self.tool(&format!("{folder}/cargo"), build);
    }

    fn add_source(&self, sysroot: &str) {
        self.project.write(&format!("{sysroot}/{SOURCE}"), "");
    }

    /// An apt-get whose install brings a whole Rust. `plan` is what its simulation prints.
    fn with_apt(self, plan: &str) -> Self {
        self.rust("packages/bin", "usr", "1.96.0");
        self.add_source("packages");
        self.tool("packages/bin/wasm-ld-22", "");
        let script = format!(
            "case $* in *--simulate*) echo '{plan}';; *install*) /bin/cp -r packages/. usr;; esac"
        );
        self.tool("bin/apt-get", &script);
        self
    }

    fn calls(&self) -> String {
        self.project.shell.read_file("calls").unwrap()
    }

    fn set_up(&self) -> Outcome {
        self.project.xtask("set-up")
    }

    /// Gets as far as the made-up cargo, which names the linker and stops.
    fn build(&self) -> Outcome {
        self.project.write("Cargo.toml", "");
        self.project.xtask("wasm")
    }

    fn set_up_at_terminal(&self, answer: &str) -> Outcome {
        self.project.write("answer", answer);
        let task = format!("'{}' set-up", env!("CARGO_BIN_EXE_xtask"));
        let mut terminal = Command::new("/usr/bin/script");
        terminal.args(["--quiet", "--return", "--command", &task, "/dev/null"]);
        let answer = File::open(self.project.path("answer")).unwrap();
        self.project.run(terminal.stdin(answer))
    }

    #[track_caller]
    fn expect_untouched(&self) {
        let calls = self.calls();
        let changes = |call: &str| call.contains("apt-get") && !call.contains("--simulate");
        assert!(!calls.lines().any(changes), "{calls}");
        assert!(!calls.contains("sudo"), "{calls}");
    }
}

#[test]
fn rustup_supplies_the_source_where_it_can() {
    let machine = Machine::new(USER).with_apt("");
    machine.tool("own/lib/rustlib/host/bin/rust-lld", "");
    machine.tool("bin/rustup", &format!("/bin/mkdir -p own/{SOURCE}"));
    machine.build().expect(false, &["linking with rust-lld"]);
    machine.expect_untouched();
}

#[test]
fn root_sees_rustups_error_and_gets_debians_rust_unattended() {
    let machine = Machine::new(ROOT).with_apt("Inst rustc-web");
    machine.tool("bin/rustup", RUSTUP_FAILS);
    machine.set_up().expect(true, &["could not download"]);
    machine.build().expect(false, &["linking with wasm-ld-22"]);
    let calls = machine.calls();
    assert!(calls.contains("packages/bin/cargo build"), "{calls}");
    assert_eq!(calls.matches("bin/rustup").count(), 1);
    assert_eq!(
        calls
            .matches("\nbin/apt-get -qq install --no-remove")
            .count(),
        1
    );
    assert!(!calls.contains("sudo"));
}

#[test]
fn no_package_is_removed_even_for_root() {
    let machine = Machine::new(ROOT).with_apt("Remv cargo [0.66]\nRemv rustc [1.63]\nInst x");
    machine
        .set_up()
        .expect(false, &["would remove cargo rustc", "rust-src"]);
    machine.expect_untouched();
}

#[test]
fn a_user_with_no_terminal_is_told_the_command() {
    let machine = Machine::new(USER).with_apt("");
    let command = "sudo apt-get install --no-remove --no-install-recommends";
    machine.set_up().expect(false, &[command, "rustc-web"]);
    machine
        .project
        .xtask("test-tools")
        .expect(false, &[command, "CHROMIUM"]);
    machine.expect_untouched();
}

#[test]
fn a_user_at_a_terminal_is_asked_first() {
    let machine = Machine::new(USER).with_apt("");
    for refusal in ["n\n", "\n"] {
        machine
            .set_up_at_terminal(refusal)
            .expect(false, &["[y/N]"]);
        machine.expect_untouched();
    }
    machine.set_up_at_terminal("y\n").expect(true, &["[y/N]"]);
    assert!(machine.calls().contains("bin/sudo"));
}

#[test]
fn homebrews_rust_is_told_of_its_linker_and_takes_a_wasm_ld() {
    let machine = Machine::new(USER);
    machine.add_source("own");
    let outcome = machine.set_up();
    outcome.expect(false, &["no linker", "brew install lld"]);
    assert!(!outcome.said.contains("rust-src"));
    machine.tool("bin/wasm-ld", "");
    machine.build().expect(false, &["linking with wasm-ld\n"]);
}

#[test]
fn an_old_rust_is_passed_over_though_it_has_its_source() {
    let machine = Machine::new(USER);
    machine.rust("usr/bin", "usr", "1.63.0");
    machine.add_source("usr");
    machine.tool("bin/wasm-ld", "");
    machine.set_up().expect(false, &["rust-src"]);
}

#[test]
fn packages_that_an_old_node_left_broken_are_installed_again() {
    let machine = Machine::new(ROOT).with_apt("");
    machine.set_up().expect(true, &[]);
    assert!(!machine.calls().contains("npm ci"));
    machine.tool("bin/node", "exit 1");
    machine.set_up().expect(true, &[]);
    assert!(machine.calls().contains("npm ci"));
}

#[test]
fn the_tests_tools_are_found_under_any_of_their_names() {
    let machine = Machine::new(USER).with_apt("");
    for name in ["bin/google-chrome", "bin/firefox", "bin/parallel"] {
        machine.tool(name, "");
    }
    machine.project.xtask("test-tools").expect(true, &[]);
    let found = machine.project.shell.read_file("target/test-tools.env");
    assert!(found.unwrap().contains("bin/google-chrome'\nFIREFOX='"));
}

#[test]
fn the_headless_shell_is_used_if_it_is_there_and_never_asked_for() {
    let machine = Machine::new(USER).with_apt("");
    for name in ["bin/chromium", "bin/firefox", "bin/parallel"] {
        machine.tool(name, "");
    }
    let has_shell = || {
        machine.project.xtask("test-tools").expect(true, &[]);
        let found = machine.project.shell.read_file("target/test-tools.env");
        found.unwrap().contains("HEADLESS_SHELL=")
    };
    assert!(!has_shell());
    machine.expect_untouched();
    machine.tool("bin/chromium-headless-shell", "");
    assert!(has_shell());
}
