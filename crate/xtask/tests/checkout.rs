//! What the repository must hold to build elsewhere: on Windows, or as a packaged crate.

use xshell::{Shell, cmd};

fn in_repository() -> Shell {
    let shell = Shell::new().unwrap();
    shell.change_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."));
    shell
}

#[test]
fn a_checkout_has_line_feeds_whatever_git_is_set_to() {
    let (source, shell) = (in_repository(), Shell::new().unwrap());
    let folder = shell.create_temp_dir().unwrap();
    shell.change_dir(folder.path());
    shell
        .write_file(
            ".gitattributes",
            source.read_file(".gitattributes").unwrap(),
        )
        .unwrap();
    shell.write_file("run", "one\ntwo\n").unwrap();
    for step in [
        "init --quiet",
        "add .",
        "checkout-index --all --prefix=out/",
    ] {
        let step = step.split(' ');
        cmd!(shell, "git -c core.autocrlf=true {step...}")
            .quiet()
            .run()
            .unwrap();
    }
    assert_eq!(shell.read_file("out/run").unwrap(), "one\ntwo\n");
}

#[test]
fn a_packaged_crate_names_no_file_outside_itself() {
    let (shell, cargo) = (in_repository(), env!("CARGO"));
    for folder in ["crate/core", "crate/cli"] {
        let _inside = shell.push_dir(folder);
        let files = cmd!(shell, "{cargo} package --list --allow-dirty --offline")
            .read()
            .unwrap();
        assert!(files.contains("tests/"), "{files}");
        for file in files.lines().filter(|file| file.ends_with(".rs")) {
            let to_leave = "../".repeat(file.split('/').count());
            let code = shell.read_file(file).unwrap();
            assert!(!code.contains(&to_leave), "{folder}/{file}");
        }
    }
}
