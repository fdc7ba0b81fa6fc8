// The study's report holds Chart.js as a global.
declare const Chart: typeof import("chart.js").Chart;
type ValueScale = NonNullable<import("chart.js").ChartOptions<"line" | "bar">["scales"]>["y"];
