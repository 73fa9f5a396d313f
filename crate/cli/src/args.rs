//! The command line. These spellings are public: scripts rely on them.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, value_parser};
use clap_complete::Shell;
use sumtriples_core::count::{Method, Shard};
use sumtriples_core::rules::Rules;

use crate::check::Part;
use crate::input::Input;

/// Count, list, check and trace the partitions of a set into triples x + y = z.
#[derive(Parser)]
#[command(
    name = "sumtriples",
    version,
    after_help = "Examples:
  sumtriples count 8       The number of partitions of 1, …, 24
  sumtriples list 4        Those of 1, …, 12, one a line
  sumtriples count --help  More, as for every command"
)]
pub enum Command {
    /// Count the partitions of {1, …, 3N} (OEIS A108235), or of any set
    #[command(after_help = "Examples:
  sumtriples count 8                                The partitions of 1, …, 24
  sumtriples count --set \"1-10, 13, 16\"             Those of any set
  sumtriples count --file data.csv --column length  Those of a column of a table
  sumtriples count 17 --checkpoint 17.checkpoint    Stop at any time, and go on later")]
    Count {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        options: CountOptions,
    },
    /// Count the largest collections of disjoint triples in {1, …, N} (OEIS A002849)
    #[command(after_help = "Examples:
  sumtriples packings 13         For 1, …, 13
  sumtriples packings 40 --json  With the method and the published term")]
    Packings {
        /// The largest number, from 0 to 64
        #[arg(allow_negative_numbers = true)]
        n: String,
        #[command(flatten)]
        options: CountOptions,
    },
    /// Estimate a count that would take too long, with its standard error
    #[command(after_help = "Examples:
  sumtriples estimate 21                             Ten seconds of random dives
  sumtriples estimate --file set.txt --seconds 1000  A hundred times the time gains one digit")]
    Estimate {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        options: EstimateOptions,
    },
    /// Add up what the shards of a count printed
    #[command(after_help = "Examples:
  sumtriples count 13 --shard 0/2 > 0.shard  One half of a count
  sumtriples count 13 --shard 1/2 > 1.shard  The other half
  sumtriples merge 0.shard 1.shard           The whole")]
    Merge {
        /// Files with one shard a line; - is standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Print a JSON object in place of the bare count
        #[arg(long)]
        json: bool,
    },
    /// Print every partition, one a line
    #[command(after_help = "Examples:
  sumtriples list 4             All 8 partitions of 1, …, 12
  sumtriples list 12 --limit 5  The first five of 1, …, 36")]
    List {
        #[command(flatten)]
        input: Input,
        /// Stop after this many
        #[arg(long, value_name = "K", allow_negative_numbers = true)]
        limit: Option<usize>,
    },
    /// Print one partition, for N up to a million; exit with 1 if there is none
    #[command(after_help = "Examples:
  sumtriples find 1000                 A partition of 1, …, 3000
  sumtriples find --set \"0.5, 1, 1.5\"  One of any set")]
    Find {
        #[command(flatten)]
        input: Input,
    },
    /// Check partitions or Skolem sequences; exit with 1 if one is not valid
    #[command(after_help = "Examples:
  sumtriples check answers.txt                       Each against the 1, …, 3n that it suggests
  sumtriples check answers.txt --set \"1-10, 13, 16\"  Each against this set
  sumtriples check form.csv --column Answer          The answers in one column of a table
  sumtriples list 8 | sumtriples check -             Any number of them, from a pipe")]
    Check {
        /// The partitions, in any usual notation; - is standard input
        file: PathBuf,
        /// Check against this set [default: the 1, …, 3n that each partition suggests]
        #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
        set: Option<String>,
        /// What one answer is [default: what the text marks]
        #[arg(long, value_name = "PART")]
        each: Option<Part>,
        /// The column that holds the answers, by its name or its number from 1
        #[arg(long, value_name = "NAME|NUMBER")]
        column: Option<String>,
    },
    /// Print the steps of the paper's search, each with its explanation
    #[command(after_help = "Examples:
  sumtriples trace 4                            Every step, with all the rules
  sumtriples trace 5 --method basic --limit 20  The first steps, with Theorem 1 alone")]
    Trace {
        #[command(flatten)]
        input: Input,
        /// naive, basic, theorem2 or theorem3, or rules such as 1,2.3 [default: all valid rules]
        #[arg(long = "method", value_name = "METHOD")]
        rules: Option<Rules>,
        /// Stop after this many steps
        #[arg(long, value_name = "K", allow_negative_numbers = true)]
        limit: Option<usize>,
        /// Print a JSON object a line
        #[arg(long)]
        json: bool,
    },
    /// Refute a pruning rule of your own, or count what it saves; exit with 1 if it is refuted
    #[command(after_help = "Examples:
  sumtriples rule \"b1 + b(2m+1) > b(3m)\" 4                A rule that loses partitions
  sumtriples rule \"some i: ways(i) = 0\" 9 --method basic  What one saves beside Theorem 1

The numbers left are b(1) < … < b(3m). A rule may use m, b(i), sum(i, j), S1 = sum(1, 2m),
S2 = sum(2m+1, 3m), odds (how many are odd) and ways(i) (how many triples hold b(i)), with
+ - * / %, < <= = != >= >, and, or, not, \"some i:\" and \"all i:\".")]
    Rule {
        /// A condition on the numbers left; where it holds, the branch is cut
        #[arg(allow_hyphen_values = true)]
        text: String,
        /// Count the savings in the search of {1, …, 3N}, with N up to 12
        #[arg(allow_negative_numbers = true)]
        n: String,
        /// The paper's rules that are on: naive, basic, theorem2, theorem3, or a list such as 1,2.3
        #[arg(long = "method", value_name = "RULES", default_value = "theorem3")]
        rules: Rules,
        /// Print a JSON object
        #[arg(long)]
        json: bool,
    },
    /// Print a script that makes a shell complete this command's words
    #[command(after_help = "Examples:
  sumtriples completions bash > ~/.local/share/bash-completion/completions/sumtriples
  sumtriples completions fish > ~/.config/fish/completions/sumtriples.fish
  sumtriples completions zsh > ~/.zfunc/_sumtriples")]
    Completions {
        /// The shell
        shell: Shell,
    },
}

#[derive(Args)]
pub struct CountOptions {
    /// auto, sign-sum, memo, naive, basic, theorem2 or theorem3, or rules such as 1,2.3
    #[arg(long, default_value = "auto")]
    pub method: Method,
    #[command(flatten)]
    pub threads: Threads,
    /// Print a JSON object in place of the bare count
    #[arg(long)]
    pub json: bool,
    /// Save the progress of the sign sum in this file, and go on from it if it exists
    #[arg(long, value_name = "PATH")]
    pub checkpoint: Option<PathBuf>,
    /// Do share I of K of the sign sum, with I from 0, and print a line for merge
    #[arg(long, value_name = "I/K", allow_hyphen_values = true)]
    pub shard: Option<Shard>,
}

#[derive(Args)]
pub struct EstimateOptions {
    /// The seed of the random dives [default: a new one, which is printed]
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    pub seed: Option<u64>,
    /// How long to dive [default: 10]
    #[arg(long, value_name = "T", allow_negative_numbers = true, value_parser = read_seconds)]
    pub seconds: Option<Duration>,
    /// Make this many dives, however long it takes; with --seed it repeats an estimate exactly
    #[arg(long, value_name = "K", conflicts_with = "seconds", allow_negative_numbers = true, value_parser = value_parser!(u64).range(1..))]
    pub dives: Option<u64>,
    #[command(flatten)]
    pub threads: Threads,
    /// Print a JSON object, with estimate and standard_error
    #[arg(long)]
    pub json: bool,
}

#[derive(Args, Clone, Copy)]
pub struct Threads {
    /// How many threads to use, up to 1024 [default: one for each core]
    #[arg(long, value_name = "T", allow_negative_numbers = true, value_parser = value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

fn read_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0);
    let time = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("it must be a number of seconds above 0")
}
