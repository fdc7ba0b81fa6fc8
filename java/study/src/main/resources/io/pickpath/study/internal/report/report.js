"use strict";
/* global Chart */

/**
 * What Chart.java writes.
 * @typedef {{name: string, values: (number | null)[]}} Series
 * @typedef {{kind: "LINES" | "BARS" | "LOG_BARS", labelAxis: string, valueAxis: string,
 *   labels: string[], series: Series[]}} ChartSpec
 */

const colours = [
  "#1b1b1b", "#0072b2", "#56b4e9", "#d55e00", "#e69f00", "#009e73", "#7bc96f", "#cc79a7",
  "#7b3294", "#8c6d31", "#999999", "#b2182b", "#17becf", "#bcbd22", "#393b79",
];
// Exact solvers draw the same line, so each also gets a mark of its own.
const marks = ["circle", "rectRot", "crossRot", "triangle", "rect", "star", "cross"];

/**
 * @param {Series} series
 * @param {number} index
 * @param {boolean} alone
 */
function dataset(series, index, alone) {
  const colour = colours[alone ? 1 : index % colours.length];
  return {
    label: series.name,
    data: series.values,
    borderColor: colour,
    backgroundColor: colour,
    pointStyle: marks[index % marks.length],
    pointRadius: 4,
  };
}

/**
 * @param {ChartSpec} chart
 * @returns {ValueScale}
 */
function valueScale(chart) {
  const title = { display: true, text: chart.valueAxis };
  if (chart.kind !== "LOG_BARS") {
    return { title, beginAtZero: true };
  }
  // A bar starts at the bottom of the scale, so that must lie below the smallest value.
  const values = chart.series.flatMap((series) => series.values.map(Number));
  const least = Math.min(...values.filter((value) => value > 0));
  return {
    title,
    type: "logarithmic",
    min: Number.isFinite(least) ? 10 ** Math.floor(Math.log10(least / 1.5)) : undefined,
    afterBuildTicks: (scale) => {
      scale.ticks = scale.ticks.filter((tick) => /^[13]e/.test(tick.value.toExponential()));
    },
    ticks: { callback: (value) => value.toLocaleString("en", { maximumSignificantDigits: 1 }) },
  };
}

for (const canvas of document.querySelectorAll("canvas")) {
  /** @type {ChartSpec} */
  const chart = JSON.parse(canvas.dataset.chart ?? "");
  const alone = chart.labelAxis === "";
  new Chart(canvas, {
    type: chart.kind === "LINES" ? "line" : "bar",
    data: {
      labels: chart.labels,
      datasets: chart.series.map((series, index) => dataset(series, index, alone)),
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      locale: "en",
      elements: { line: { borderWidth: 1.5 } },
      plugins: {
        legend: {
          display: !alone,
          position: "bottom",
          labels: { boxWidth: 12, usePointStyle: chart.kind === "LINES" },
        },
      },
      scales: {
        x: { title: { display: !alone, text: chart.labelAxis }, ticks: { autoSkip: false } },
        y: valueScale(chart),
      },
    },
  });
}
