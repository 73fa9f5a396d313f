//! The command line. These spellings are public: scripts rely on them.

use std::path::PathBuf;

use clap::{Args, Parser, value_parser};
use sumtriples_core::count::{Method, Shard};
use sumtriples_core::rules::Rules;

use crate::input::Input;

/// Count, list and trace the partitions of a set into triples x + y = z.
#[derive(Parser)]
#[command(name = "sumtriples", version)]
pub enum Command {
    /// Count the partitions of {1, …, 3N} (OEIS A108235), or of any set
    Count {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        options: CountOptions,
    },
    /// Count the largest collections of disjoint triples in {1, …, N} (OEIS A002849)
    Packings {
        /// The largest number, from 0 to 64
        #[arg(allow_negative_numbers = true)]
        n: String,
        #[command(flatten)]
        options: CountOptions,
    },
    /// Add up what the shards of a count printed
    Merge {
        /// Files with one shard a line; - is standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Print a JSON object in place of the bare count
        #[arg(long)]
        json: bool,
    },
    /// Print every partition, one a line
    List {
        #[command(flatten)]
        input: Input,
        /// Stop after this many
        #[arg(long, value_name = "K", allow_negative_numbers = true)]
        limit: Option<usize>,
    },
    /// Print one partition, for N up to a million; exit with 1 if there is none
    Find {
        #[command(flatten)]
        input: Input,
    },
    /// Print the steps of the paper's search, each with its explanation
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
}

#[derive(Args)]
pub struct CountOptions {
    /// auto, sign-sum, memo, naive, basic, theorem2 or theorem3, or rules such as 1,2.3
    #[arg(long, default_value = "auto")]
    pub method: Method,
    /// How many threads to use, up to 1024 [default: one for each core]
    #[arg(long, value_name = "T", allow_negative_numbers = true, value_parser = value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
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
