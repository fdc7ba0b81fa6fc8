#!/usr/bin/env bash
# Routes a footwear maker's export, unedited, from the folder given as the argument.
# The data is by de Assis et al., doi:10.17632/pf2w725pw3.1, CC BY 4.0, and is not in this project.
set -euo pipefail
data=$1
here=$(dirname "$0")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

route() {
  "$here/../../pickpath" route --layout "$here/footwear-layout.json" \
    --locations "$data/Storage_Location.csv" --locations-column location=originalLocation \
    --locations-column x=y --locations-column y=x \
    --picks "$data/Picking_Wave_excerpt_transcribed.csv" --column list=waveNumber \
    --format csv "$@" >"$scratch/out" 2>"$scratch/err"
}

expect() {
  [ "$2" = "$3" ] && return
  echo "footwear: $1 is $3, not $2" >&2
  cat "$scratch/err" >&2
  exit 1
}

status=0
route || status=$?
expect "the exit code" 2 "$status"
expect "the count of unknown codes" 1 "$(grep -c 'unknown location' "$scratch/err")"
expect "the report of K-26-20" 1 "$(grep -c "line 140: unknown location 'K-26-20'" "$scratch/err")"
expect "the count of rows" 141 "$(wc -l <"$scratch/out")"

route --keep-unknown
expect "the count of lines on proven routes" 139 "$(grep -c ',true,routed,' "$scratch/out")"
expect "the count of flagged lines" 1 "$(grep -c ',unknown,' "$scratch/out")"
echo "footwear: 139 lines on proven routes, K-26-20 reported"

bins=$data/Storage_Location.csv
"$here/../../pickpath" layout --locations "$bins" --depot 66,-29 >"$scratch/draft.json" 2>"$scratch/err"
"$here/footwear-draft.py" "$scratch/draft.json" "$data/Support_Points_Navigation.csv"
"$here/../../pickpath" check --layout "$scratch/draft.json" --locations "$bins" >"$scratch/out"
expect "the check of the draft" "No problems found." "$(tail -n 1 "$scratch/out")"
