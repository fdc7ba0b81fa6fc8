package io.pickpath.study.internal.report;

import static io.pickpath.formats.internal.output.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The report's HTML. All text is escaped here, and nowhere else. */
final class ReportPage {
  private static final String CHART_JS = "/META-INF/resources/webjars/chart.js/4.5.1/";
  private static final String NO_NETWORK =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

  private final StringBuilder html = new StringBuilder();

  ReportPage(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\" content=\"" + NO_NETWORK + "\">\n");
    element("title", "", title);
    html.append("\n<style>\n").append(resource("report.css")).append("</style>\n</head>\n<body>\n");
    element("h1", "", title);
  }

  void heading(String text) {
    element("h2", "", text);
  }

  void lead(String text) {
    element("p", "lead", text);
  }

  void paragraph(String text) {
    element("p", "", text);
  }

  void note(String text) {
    element("p", "note", text);
  }

  void list(List<String> items) {
    html.append("<ul>");
    items.forEach(item -> element("li", "", item));
    html.append("</ul>\n");
  }

  void table(String caption, Table table) {
    html.append("\n<figure>");
    element("figcaption", "", caption);
    html.append("<div class=\"scroll\"><table>\n<thead><tr>");
    for (int column = 0; column < table.header().size(); column++) {
      element("th", table.isLabels(column) ? "label" : "", table.header().get(column));
    }
    html.append("</tr></thead>\n");
    for (List<List<Cell>> group : table.groups()) {
      html.append("<tbody>\n");
      for (List<Cell> row : group) {
        html.append("<tr>");
        row.forEach(cell -> element("td", cell.style(), cell.text()));
        html.append("</tr>\n");
      }
      html.append("</tbody>\n");
    }
    html.append("</table></div></figure>\n");
  }

  /** A figure of charts side by side; nothing if there are none. */
  void charts(String caption, List<Chart> charts) {
    if (charts.isEmpty()) {
      return;
    }
    html.append("\n<figure>");
    element("figcaption", "", caption);
    html.append("<div class=\"charts\">\n");
    for (Chart chart : charts) {
      html.append("<div class=\"chart\"><canvas role=\"img\" aria-label=\"")
          .append(escape(caption + ": " + chart.valueAxis() + " " + chart.labelAxis()))
          .append("\" data-chart=\"")
          .append(escape(chart.toJson()))
          .append("\"></canvas></div>\n");
    }
    html.append("</div></figure>\n");
  }

  String toHtml() {
    String library = resource(CHART_JS + "dist/chart.umd.js");
    return html
        + "\n<noscript><p>The charts need JavaScript; the tables hold their figures.</p></noscript>"
        + "\n<script>\n/* Chart.js. "
        + resource(CHART_JS + "LICENSE.md")
        + "*/\n"
        + library.replaceAll("//# sourceMappingURL=.*", "")
        + "</script>\n<script>\n"
        + resource("report.js")
        + "</script>\n</body>\n</html>\n";
  }

  private void element(String tag, String style, String text) {
    html.append('<').append(tag).append(style.isEmpty() ? "" : " class=\"" + style + "\"");
    html.append('>').append(escape(text)).append("</").append(tag).append('>');
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
