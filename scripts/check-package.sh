#!/usr/bin/env bash
# Installs the package in empty folders, from a tarball and from a git URL of the last commit, and uses it there:
# the tour, the examples with their own steps and their own interface, shards, and the other Node versions.
set -euo pipefail
repo=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'wait; rm -rf "$work"' EXIT
part='@tour and @suite:ZC and @any-train'
pids=()

install_in() { # FOLDER MODULE_TYPE PACKAGE
  mkdir "$work/$1" && cd "$work/$1"
  echo "{ \"private\": true, \"type\": \"$2\" }" >package.json
  # Without a compiler, the optional native add-ons of a dependency are skipped, which saves minutes.
  CC=false CXX=false npm install --no-audit --no-fund --prefer-offline --loglevel error "$3"
}
suite() { npx --no -- cbtc-conformance "$@" --no-allure-page; }
# The runs mostly wait, so they go side by side.
start() { # NAME COMMAND...
  { "${@:2}" --out "$1" >"$1.log" 2>&1 || { cat "$1.log"; false; } && echo "$(basename "$PWD") $1: $(grep 'scenarios:' "$1.log")"; } &
  pids+=($!)
}
finish() { for pid in "${pids[@]}"; do wait "$pid"; done; pids=(); }
start_example() {
  cp -r node_modules/cbtc-conformance/examples/city-frames "$1-city"
  start "$1-pack" suite run --pack node_modules/cbtc-conformance/examples/flood-gate --tags @interface:flood-gate
  start "$1-example" suite run --profile "$1-city/zc.yaml" --features "$1-city" --tags @city
}
verdicts() { node -p 'JSON.parse(fs.readFileSync(process.argv[1])).scenarios.map((s) => `${s.id} ${s.verdict}`).join("\n")' "$1/results.json"; }

install_in from-git commonjs "git+file://$repo#$(git -C "$repo" rev-parse HEAD)"
(cd "$repo" && npm pack --silent --pack-destination "$work" >/dev/null)
install_in from-pack module "$work"/cbtc-conformance-*.tgz
for major in 22 24; do
  npm install --no-audit --no-fund --prefer-offline --loglevel error --prefix "$work/node-$major" \
    "node-$(node -p 'process.platform + "-" + process.arch')@$major"
done

cd "$work/from-git"
start tour suite run --tags "$part"
start_example own
cd "$work/from-pack"
start whole suite run --tags "$part"
start_example own
finish
npx --no -- tsc --noEmit --strict --target es2022 --module nodenext own-city/steps.ts
cp -r node_modules/cbtc-conformance/examples/flood-gate flood-gate
npx --no -- tsc --noEmit --strict --target es2022 --module preserve --types node flood-gate/index.ts

for index in 1 2 3; do start "shard-$index" suite run --tags "$part" --shard "$index/3"; done
finish
suite merge shard-1 shard-2 shard-3 --out merged
diff <(verdicts whole) <(verdicts merged)

for major in 22 24; do
  PATH=$(echo "$work/node-$major"/node_modules/node-*/bin):$PATH
  [[ $(node --version) == v$major.* ]]
  start "node-$major" suite run --tags "$part"
  start_example "node-$major"
done
finish
