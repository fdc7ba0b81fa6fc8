#!/usr/bin/env python3
"""Compares a draft of the footwear warehouse with that data set's support points.

Usage: footwear-draft.py DRAFT.json Support_Points_Navigation.csv
"""
import json
import re
import sys
from pathlib import Path

# A quarter of the step from bay to bay, which is 16.
TOLERANCE = 4


def main(draft_file: str, points_file: str) -> int:
    draft = json.loads(Path(draft_file).read_text(encoding="utf-8"))
    text = Path(points_file).read_text(encoding="utf-8-sig")
    points = [(float(x), float(y)) for x, y in re.findall(r"\((-?[\d.]+), (-?[\d.]+),", text)]
    names = [aisle["name"] for aisle in draft["aisles"]]
    crossings = [
        (cross["x"], aisle["y"])
        for cross in draft["crossAisles"]
        for aisle in draft["aisles"][names.index(cross.get("from", names[0])) : names.index(cross.get("to", names[-1])) + 1]
    ]
    offsets = [max(abs(x - u), abs(y - v)) for (x, y), (u, v) in zip(sorted(points), sorted(crossings))]
    print(
        f"footwear: {len(crossings)} drafted crossings for {len(points)} support points;"
        f" {offsets.count(0)} are exact, and the farthest is off by {max(offsets):g}"
    )
    return 0 if len(crossings) == len(points) and max(offsets) <= TOLERANCE else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
