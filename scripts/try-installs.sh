#!/usr/bin/env bash
# Installs the package outside the checkout, from `npm pack` and from git (the last commit), and uses it as a user would.
# Usage: scripts/try-installs.sh [pack] [git]
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

sample() {
  node -r "$checkout/scripts/require-typescript" -e '
    const { buildDocx } = require(process.argv[1]);
    require("node:fs").writeFileSync("in.docx", buildDocx(["One", "", "", "Two"]));
  ' "$checkout/tests/support/build-docx"
}

try_install() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "private": true }' >package.json
  npm install --no-audit --no-fund --prefer-offline "$2"
  cp "$checkout"/scripts/try-installs/* .
  sample
  node use.mjs
  "$checkout/node_modules/.bin/tsc" --noEmit --strict --target es2022 --module nodenext use-types.mts
  echo "The $1 install works."
}

for kind in ${*:-pack git}; do
  case $kind in
  pack)
    (cd "$checkout" && npm pack --silent --pack-destination "$scratch")
    try_install pack "$scratch"/documentfixer-*.tgz
    ;;
  git) try_install git "git+file://$checkout" ;;
  *) echo "Usage: $0 [pack] [git]" >&2 && exit 2 ;;
  esac
done
