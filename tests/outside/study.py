#!/usr/bin/env python3
"""Runs both presets and compares each list with the reference optima in the given folder."""
import csv
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import mean

GREEDY_IN_THE_THESIS = {7: 676.8, 20: 1096.4, 50: 1985.6}
# The sweep is left out: it has cases of its own, is slow at 11 blocks and refuses some of those.
SOLVERS = ("auto,branch-and-bound,nearest-neighbour,two-opt,lk-java,lk-native,"
           "s-shape,return,midpoint,largest-gap,combined")


def rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def require(holds, message):
    if not holds:
        sys.exit(message)


def study(preset, distances):
    with tempfile.TemporaryDirectory() as out:
        subprocess.run(["./pickpath", "study", "--preset", preset, "--solvers", SOLVERS,
                        "--warm-up", "0s", "--out", out], check=True)
        results, details = rows(Path(out, "results.csv")), rows(Path(out, "details.csv"))
    auto = {row["list"]: row for row in details if row["algorithm"] == "auto"}
    require(len(results) == len(auto) * len(SOLVERS.split(",")), f"{preset}: rows are missing")
    require(mean(row["optimal"] == "true" for row in auto.values()) >= 0.99, "auto proves under 99%")
    for row in details:
        require(float(row["distance"]) >= float(auto[row["list"]]["distance"]), f"beats auto: {row}")
    for row in results:
        if row["policy"] == "RANDOM":
            layout = f"b{row['cross_aisles']}-a{row['aisle']}-r{row['rows']}"
            distances[row["algorithm"], layout][f"n{row['orders']}-s{row['seed']}"] = float(row["distance"])
    return len(auto)


def main():
    distances = defaultdict(dict)
    require(study("thesis", distances) == 5760, "the thesis has 5,760 lists")
    study("kuehne-nagel", distances)
    cases = [(file.parent.name, row) for file in Path(sys.argv[1]).glob("*/expected.csv") for row in rows(file)]
    require(cases, "no cases found")
    for layout, case in cases:
        found = distances["auto", layout][case["list"]]
        require(found == float(case["length"]), f"{layout} {case['list']}: {found}, not {case['length']}")
    for picks, published in GREEDY_IN_THE_THESIS.items():
        found = mean(distances["nearest-neighbour", "b3-a8-r100"][f"n{picks}-s{seed}"] for seed in range(10))
        require(abs(found - published) < 1e-6, f"nearest-neighbour, {picks} picks: {found}, not {published}")
    print(f"{len(cases)} generated lists at their reference optimum; nearest-neighbour as published")


if __name__ == "__main__":
    main()
