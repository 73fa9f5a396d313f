//! Programs that come from the system's packages.

use anyhow::{Context, Result, ensure};
use which::which;
use xshell::{Shell, cmd};

/// What the tests run: the variable that names it, its usual names, and its Debian package.
const TEST_TOOLS: [(&str, &[&str], &str); 3] = [
    (
        "CHROMIUM",
        &["chromium", "chromium-browser", "google-chrome"],
        "chromium",
    ),
    ("FIREFOX", &["firefox-esr", "firefox"], "firefox-esr"),
    ("GNU_PARALLEL", &["parallel"], "parallel"),
];

/// Installs the tools that are missing, and writes down where they all are for the tests.
pub fn install_test_tools(shell: &Shell) -> Result<()> {
    let mut lines = String::new();
    for (variable, names, package) in TEST_TOOLS {
        let find = || {
            shell
                .var_os(variable)
                .map(Into::into)
                .or_else(|| names.iter().find_map(|name| which(name).ok()))
        };
        let advice =
            || format!("The tests need {package}. Install it, or set {variable} to its path.");
        if find().is_none() {
            apt_install(shell, &[package]).with_context(advice)?;
        }
        lines += &format!("{variable}='{}'\n", find().with_context(advice)?.display());
    }
    Ok(shell.write_file("target/test-tools.env", lines)?)
}

pub fn apt_install(shell: &Shell, packages: &[&str]) -> Result<()> {
    ensure!(which("apt-get").is_ok(), "This system has no apt-get.");
    eprintln!("Installing from Debian's packages: {}", packages.join(" "));
    let sudo = if cmd!(shell, "id -u").read()? == "0" {
        "env"
    } else {
        "sudo"
    };
    let apt = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
    cmd!(shell, "{sudo} {apt...} update").run()?;
    Ok(cmd!(
        shell,
        "{sudo} {apt...} install --yes --no-install-recommends {packages...}"
    )
    .run()?)
}
