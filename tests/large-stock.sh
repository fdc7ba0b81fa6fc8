#!/usr/bin/env bash
# Times the command line on a million rows of stock and 10,000 lists, and on a tenth of that, in a
# 512 MB heap. It fails unless every list is routed. Arguments are other numbers of lists.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# 2 blocks of 25 aisles and 100 bays.
cat >"$scratch/layout.json" <<'JSON'
{"aisles": {"count": 25, "pitch": 3}, "crossAisles": {"count": 3, "pitch": 100},
 "depot": {"aisle": "1", "y": 0}}
JSON
awk 'BEGIN {
  print "location,aisle,y"
  for (a = 1; a <= 25; a++) for (y = 0; y < 200; y++) print a "-" y "," a "," y
}' >"$scratch/locations.csv"

./pickpath --version
TIMEFORMAT='%R s'
[ $# -gt 0 ] || set -- 1000 10000
for lists in "$@"; do
  # Each item is in 5 bins, of 2 ranks, whose rows are far apart. A list has 10 items.
  items=$((20 * lists))
  awk -v items="$items" 'BEGIN {
    srand(1)
    print "item,location,quantity,rank"
    for (i = 0; i < 5 * items; i++)
      print "SKU" i % items "," 1 + int(25 * rand()) "-" int(200 * rand()) "," \
        5 + int(20 * rand()) "," (rand() < 0.8 ? "2027-01-31" : "2027-06-30")
  }' >"$scratch/stock.csv"
  awk -v lists="$lists" -v items="$items" 'BEGIN {
    srand(2)
    print "list,item,quantity"
    for (i = 0; i < 10 * lists; i++)
      print "L" int(i / 10) ",SKU" int(items * rand()) "," 1 + int(6 * rand())
  }' >"$scratch/picks.csv"
  printf '%s rows, %s lists: ' $((5 * items)) "$lists"
  time JAVA_OPTS=-Xmx512m ./pickpath route --layout "$scratch/layout.json" \
    --locations "$scratch/locations.csv" --picks "$scratch/picks.csv" \
    --stock "$scratch/stock.csv" | tail -n 1
done
