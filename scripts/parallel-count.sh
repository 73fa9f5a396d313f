#!/bin/sh
# Counts in shards with GNU parallel, one for each core at a time, and prints the total.
# Stop it at any time: the same command goes on from where each shard had got to.
#
#   scripts/parallel-count.sh FOLDER SHARDS count 17
#
# With FINISHED=FILE, each shard's line is added to that file as it comes, and the shards that
# are there already are skipped. The file alone then carries the count to another machine.
set -eu
[ $# -ge 4 ] || { echo "usage: $0 FOLDER SHARDS count|packings ARGUMENTS..." >&2; exit 2; }
folder=$1 shards=$2 program=${SUMTRIPLES:-sumtriples}
shift 2

mkdir -p "$folder"
finished=${FINISHED:-$folder/finished.txt}
if [ -n "${FINISHED:-}" ]; then touch "$finished"; else : >"$finished"; fi

finished_shards() { sed -n 's|.* shard=\([0-9]*\)/.*|\1|p' "$finished"; }

# The program refuses a line of another count, and at the end merge refuses any that differ from it.
first=$(finished_shards | head -n 1)
if [ -n "$first" ]; then
  grep ' shard=' "$finished" | head -n 1 | sed 's/^{"shard":"\(.*\)"}$/\1/' >"$folder/first.txt"
  remarks=$("$program" "$@" --shard "$first/$shards" --checkpoint "$folder/first.txt" 2>&1) ||
    { status=$?; printf '%s\n' "$remarks" >&2; exit $status; }
fi

shards_left() {
  finished_shards | awk -v all="$shards" '{ done[$1] } END { for (i = 0; i < all; i++) if (!(i in done)) print i }'
}

collect() {
  start=$(date +%s) before=$(finished_shards | wc -l) new=0
  while read -r line; do
    printf '%s\n' "$line" >>"$finished"
    new=$((new + 1))
    minutes=$(((($(date +%s) - start) * (shards - before - new) / new + 59) / 60))
    echo "$((before + new)) of $shards shards are done, about $((minutes / 60)) h $((minutes % 60)) min left." >&2
  done
}

# A finished checkpoint is the shard's result, so one file serves as both.
shards_left |
  "${GNU_PARALLEL:-parallel}" --quote --halt soon,fail=1 \
    "$program" "$@" --threads 1 --shard "{}/$shards" --checkpoint "$folder/{}.shard" |
  collect
"$program" merge "$finished"
