#!/usr/bin/env bash
# Times the command line on the example and on waves of 20-pick lists in a 512 MB heap.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# 3 blocks of 8 aisles and 100 rows.
cat >"$scratch/layout.json" <<'JSON'
{"aisles": {"count": 8, "pitch": 2}, "crossAisles": {"count": 4, "pitch": 100},
 "depot": {"aisle": "1", "y": 0}}
JSON
awk 'BEGIN {
  print "location,aisle,y"
  for (a = 1; a <= 8; a++) for (y = 0; y < 300; y++) print a "-" y "," a "," y
}' >"$scratch/locations.csv"

./pickpath --version
TIMEFORMAT='%R s'
printf 'the example: '
time ./pickpath route --layout examples/layout.json --locations examples/locations.csv \
  --picks examples/picks.csv >/dev/null

for lists in 10000 50000 100000; do
  # No two lines of a list are adjacent.
  awk -v lists="$lists" 'BEGIN {
    srand(1)
    print "list,location,sku,quantity"
    for (i = 0; i < 20 * lists; i++)
      print "L" i % lists "," 1 + int(8 * rand()) "-" int(300 * rand()) ",SKU" i ",1"
  }' >"$scratch/picks.csv"
  printf '%s lists: ' "$lists"
  time JAVA_OPTS=-Xmx512m ./pickpath route --layout "$scratch/layout.json" \
    --locations "$scratch/locations.csv" --picks "$scratch/picks.csv" --format json >/dev/null
done
