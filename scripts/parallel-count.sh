#!/bin/sh
# Counts in shards with GNU parallel, one for each core at a time, and prints the total.
# Stop it at any time: the same command goes on from where each shard had got to.
#
#   scripts/parallel-count.sh FOLDER SHARDS count 17
set -eu
[ $# -ge 4 ] || { echo "usage: $0 FOLDER SHARDS count|packings ARGUMENTS..." >&2; exit 2; }
folder=$1 shards=$2 program=${SUMTRIPLES:-sumtriples}
shift 2

# A finished checkpoint is the shard's result, so one file serves as both.
mkdir -p "$folder"
seq 0 $((shards - 1)) |
  "${GNU_PARALLEL:-parallel}" --quote --halt soon,fail=1 \
    "$program" "$@" --threads 1 --shard "{}/$shards" --checkpoint "$folder/{}.shard" |
  "$program" merge -
