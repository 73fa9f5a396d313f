//! Checkpoints and shards, with real files, signals and GNU parallel.
#![cfg(unix)]

mod common;

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use common::{PROGRAM, assert_refused, output, sumtriples};
use predicates::str::contains;
use tempfile::tempdir;

/// Starts a count that would take hours, and waits until it has saved some new progress.
fn start_long_count(checkpoint: &Path) -> Child {
    start_through(&mut Command::new(PROGRAM), checkpoint)
}

fn start_through(command: &mut Command, checkpoint: &Path) -> Child {
    let before = fs::read(checkpoint).ok();
    let child = command
        .args(["count", "20", "--threads", "1", "--checkpoint"])
        .arg(checkpoint);
    let mut child = child
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    while fs::read(checkpoint).ok() == before {
        assert!(child.try_wait().unwrap().is_none(), "the count ended");
        sleep(Duration::from_millis(5));
    }
    child
}

fn send(signal: &str, child: &Child) {
    let kill = format!("kill -{signal} {}", child.id());
    Command::new("sh").args(["-c", &kill]).status().unwrap();
}

fn slices_done(checkpoint: &Path) -> u64 {
    let line = fs::read_to_string(checkpoint).unwrap();
    line.split_once("slices=")
        .unwrap()
        .1
        .split_once('/')
        .unwrap()
        .0
        .parse()
        .unwrap()
}

#[test]
fn a_count_goes_on_after_a_kill_and_after_ctrl_c() {
    let folder = tempdir().unwrap();
    let checkpoint = folder.path().join("progress");
    let mut killed = start_long_count(&checkpoint);
    killed.kill().unwrap();
    killed.wait().unwrap();
    let first = slices_done(&checkpoint);

    let interrupted = start_long_count(&checkpoint);
    send("INT", &interrupted);
    let ended = interrupted.wait_with_output().unwrap();
    let remarks = String::from_utf8(ended.stderr).unwrap();
    assert_eq!(
        (ended.status.code(), &ended.stdout[..]),
        (Some(130), &b""[..])
    );
    assert!(remarks.contains("Resuming from") && remarks.contains("goes on from there"));
    assert!(0 < first && first < slices_done(&checkpoint));
}

#[test]
fn nohup_protects_a_count() {
    let folder = tempdir().unwrap();
    let checkpoint = folder.path().join("progress");
    let mut count = start_through(Command::new("nohup").arg(PROGRAM), &checkpoint);
    send("HUP", &count);
    // A count that stops saves once more, so it takes a second save to show that it goes on.
    for _ in 0..2 {
        let before = slices_done(&checkpoint);
        while slices_done(&checkpoint) == before {
            assert!(count.try_wait().unwrap().is_none(), "the count ended");
            sleep(Duration::from_millis(20));
        }
    }
    send("TERM", &count);
    assert_eq!(count.wait().unwrap().code(), Some(130));
}

#[test]
fn the_umask_decides_who_may_read_a_checkpoint() {
    for (umask, mode) in [("002", 0o664), ("077", 0o600)] {
        let folder = tempdir().unwrap();
        let script = format!("umask {umask}; exec \"$0\" count 8 --checkpoint progress");
        let mut command = assert_cmd::Command::new("sh");
        output(command.args(["-c", &script, PROGRAM]).current_dir(&folder));
        let file = fs::metadata(folder.path().join("progress")).unwrap();
        assert_eq!(file.permissions().mode() & 0o777, mode);
    }
}

#[test]
fn a_stored_checkpoint_ends_in_the_right_count() {
    let folder = tempdir().unwrap();
    let checkpoint = folder.path().join("progress");
    let stored = include_str!("../../core/tests/fixtures/checkpoints-v1.txt");
    fs::write(&checkpoint, stored.lines().next().unwrap()).unwrap();
    for resumed in ["at 25.0%", "at 100.0%"] {
        sumtriples("count 12 --checkpoint")
            .arg(&checkpoint)
            .assert()
            .success()
            .stdout("10567748\n")
            .stderr(contains(resumed));
    }
}

#[test]
fn a_checkpoint_that_does_not_fit_is_left_as_it_was() {
    let folder = tempdir().unwrap();
    let checkpoint = folder.path().join("progress");
    output(sumtriples("count 8 --checkpoint").arg(&checkpoint));
    let other = fs::read_to_string(&checkpoint).unwrap();
    for (text, cause) in [
        (&other[..], "another problem"),
        (&other[..50], "damaged"),
        ("my thesis", "is not a sumtriples"),
    ] {
        fs::write(&checkpoint, text).unwrap();
        assert_refused(sumtriples("count 9 --checkpoint").arg(&checkpoint), cause);
        assert_eq!(fs::read_to_string(&checkpoint).unwrap(), text);
    }
}

#[test]
fn a_checkpoint_that_cannot_be_written_is_reported_and_the_count_goes_on() {
    let folder = tempdir().unwrap();
    // No file may grow, as on a full disk.
    let script = "trap '' XFSZ; ulimit -f 0; exec \"$0\" count 9 --checkpoint progress";
    let mut command = assert_cmd::Command::new("sh");
    command.args(["-c", script, PROGRAM]).current_dir(&folder);
    command
        .assert()
        .success()
        .stdout("20505\n")
        .stderr(contains("cannot be written"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn shards_merge_from_files_or_a_stream() {
    let folder = tempdir().unwrap();
    let lines = ["0/3", "1/3 --json", "2/3"]
        .map(|shard| output(&mut sumtriples(&format!("packings 30 --shard {shard}"))));
    for (name, line) in ["a", "b", "c"].iter().zip(&lines) {
        fs::write(folder.path().join(name), line).unwrap();
    }
    assert_eq!(
        output(sumtriples("merge c a b").current_dir(&folder)),
        "16907265\n"
    );
    assert_eq!(
        output(sumtriples("merge -").write_stdin(lines.concat())),
        "16907265\n"
    );
    assert_refused(
        sumtriples("merge a c").current_dir(&folder),
        "Missing from the 3 shards of packings:30: 1.",
    );
    assert_refused(
        sumtriples("merge a b c b").current_dir(&folder),
        "Shard 1/3 is repeated",
    );
}

#[test]
fn gnu_parallel_counts_and_resumes() {
    let folder = tempdir().unwrap();
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../scripts/parallel-count.sh");
    let run = || {
        let mut command = assert_cmd::Command::new(&script);
        command
            .args(["work", "5", "count", "12"])
            .env("SUMTRIPLES", PROGRAM)
            .current_dir(&folder);
        command.assert().success().stdout("10567748\n")
    };
    run();

    // The second run finds one shard lost, and must take the others from their files.
    fs::remove_file(folder.path().join("work/3.shard")).unwrap();
    let remarks = String::from_utf8(run().get_output().stderr.clone()).unwrap();
    assert_eq!(remarks.matches("at 100.0%").count(), 4);
}

#[test]
fn a_file_of_finished_shards_carries_a_parallel_count() {
    let folder = tempdir().unwrap();
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../scripts/parallel-count.sh");
    let run = |work: &str, n: &str| {
        let mut command = assert_cmd::Command::new(&script);
        command.args([work, "4", "count", n]).current_dir(&folder);
        let names = [("SUMTRIPLES", PROGRAM), ("FINISHED", "lines")];
        command.envs(names).assert()
    };
    let lines = folder.path().join("lines");
    let shard = |index| output(&mut sumtriples(&format!("count 9 --shard {index}/4")));
    let earlier = shard(2) + &shard(0);
    fs::write(&lines, &earlier).unwrap();

    let refusal = run("other", "8").code(2).stdout("");
    refusal.stderr(contains("first.txt"));
    assert_eq!(fs::read_to_string(&lines).unwrap(), earlier);

    let finish = run("work", "9").success().stdout("20505\n");
    finish.stderr(contains("3 of 4 shards are done"));
    let was_run = |index| folder.path().join(format!("work/{index}.shard")).exists();
    assert_eq!([0, 1, 2, 3].map(was_run), [false, true, false, true]);
    run("again", "9").success().stdout("20505\n").stderr("");
}
