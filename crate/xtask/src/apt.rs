//! Installs system packages. It never removes one, and uses sudo only with the user's consent.

use std::io::{IsTerminal, stderr, stdin};

use anyhow::{Result, ensure};
use which::which;
use xshell::{Shell, cmd};

const INSTALL: [&str; 3] = ["install", "--no-remove", "--no-install-recommends"];

pub fn install(shell: &Shell, packages: &[&str]) -> Result<()> {
    ensure!(which("apt-get").is_ok(), "This system has no apt-get.");
    let names = packages.join(" ");
    let displaced = displaced_by(shell, packages)?.join(" ");
    ensure!(
        displaced.is_empty(),
        "Nothing was installed, because installing {names} would remove {displaced}."
    );

    let is_root = is_root(shell)?;
    if !is_root {
        let options = INSTALL.join(" ");
        let command = format!("sudo apt-get update && sudo apt-get {options} {names}");
        ensure!(
            user_agrees(&command)?,
            "Nothing was installed. To install {names}, run:\n{command}"
        );
    }
    eprintln!("Installing the system's packages: {names}");
    let runner = if is_root { "env" } else { "sudo" };
    let apt = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
    cmd!(shell, "{runner} {apt...} update").run()?;
    Ok(cmd!(shell, "{runner} {apt...} {INSTALL...} --yes {packages...}").run()?)
}

pub fn is_root(shell: &Shell) -> Result<bool> {
    Ok(cmd!(shell, "id -u").read()? == "0")
}

/// The installed packages that conflict with these, as far as apt's present lists tell.
fn displaced_by(shell: &Shell, packages: &[&str]) -> Result<Vec<String>> {
    let plan = cmd!(
        shell,
        "apt-get --simulate install --no-install-recommends {packages...}"
    )
    .ignore_status()
    .ignore_stderr()
    .read()?;
    let removal = |line: &str| Some(line.strip_prefix("Remv ")?.split(' ').next()?.to_owned());
    Ok(plan.lines().filter_map(removal).collect())
}

/// With nobody at a terminal, as under `npm install`, the answer is no.
fn user_agrees(command: &str) -> Result<bool> {
    if !stdin().is_terminal() || !stderr().is_terminal() {
        return Ok(false);
    }
    eprint!("The set-up would like to run:\n    {command}\nRun it? [y/N] ");
    let mut answer = String::new();
    stdin().read_line(&mut answer)?;
    Ok(matches!(answer.trim().to_lowercase().as_str(), "y" | "yes"))
}
