#!/usr/bin/env bash
# Installs the last commit in the three ways that users do, outside the checkout, and tries each.
# It builds everything from nothing, so it is slow, and no part of `npm test`.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

expect() {
  [ "$2" = "$3" ] || { echo "FAILED: $1 is “$2”, not “$3”." >&2; exit 1; }
}

status() {
  curl --silent --path-as-is --output /dev/null --write-out '%{http_code}' "$1"
}

# Installs the package into a new folder, and asks its command for the page.
try_package() {
  local folder=$1 package=$2 url
  mkdir "$folder"
  (cd "$folder" && npm init --yes >/dev/null && npm install --no-audit --no-fund "$package")
  exec 3< <(exec "$folder/node_modules/.bin/sumtriples-explorer" --port 0)
  local server=$!
  read -r _ _ _ url <&3
  expect "the status of the page" "$(status "$url")" 200
  expect "the status of the single file" "$(status "${url}sumtriples.html")" 200
  expect "the status of a file outside the site" "$(status "$url../package.json")" 404
  expect "the number of headers for threads" \
    "$(curl --silent --head "$url" | grep -ci '^cross-origin-\(opener\|embedder\)-policy')" 2
  kill "$server"
}

echo "== cargo install, from git"
cargo install --quiet --locked --root cargo --git "file://$checkout" sumtriples
expect "the count for n = 9" "$(cargo/bin/sumtriples count 9)" 20505

echo "== npm install, from git"
try_package from-git "git+file://$checkout"

echo "== npm install, from npm pack, with no Rust"
(cd "$checkout" && npm pack --silent --pack-destination "$scratch")
mkdir no-rust
for tool in cargo rustc; do ln -s "$(type -P false)" "no-rust/$tool"; done
PATH=$scratch/no-rust:$PATH try_package packed "$scratch"/*.tgz

echo "All three installs work."
