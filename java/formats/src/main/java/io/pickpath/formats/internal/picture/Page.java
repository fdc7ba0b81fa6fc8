package io.pickpath.formats.internal.picture;

import static io.pickpath.formats.internal.output.Markup.escape;

import io.pickpath.Route;
import io.pickpath.formats.internal.output.Decimals;
import java.util.Arrays;
import java.util.List;

/**
 * A self-contained HTML page: no script, and nothing fetched. Every argument is escaped, except
 * those named as markup.
 */
public final class Page {
  private static final String STYLE =
      """
      *{box-sizing:border-box}
      body{margin:0;padding:24px;background:#eef1f5;color:#16202e;
      font:15px/1.45 system-ui,'Segoe UI',Helvetica,Arial,sans-serif}
      main{max-width:1500px;margin:auto}
      h1{font-size:22px;margin:0}h2{font-size:19px;margin:0}
      h1,h2,p{overflow-wrap:anywhere}
      p{margin:2px 0 14px;color:#566377}
      nav{margin:0 0 16px}
      nav a{display:inline-block;margin:0 6px 6px 0;padding:3px 12px;border-radius:14px;
      background:#fff;color:#1668dc;text-decoration:none;font-weight:600}
      section{background:#fff;border-radius:12px;padding:20px 24px 24px;margin-bottom:20px;
      box-shadow:0 1px 3px #16202e1a}
      .bars{display:grid;grid-template-columns:auto minmax(60px,420px) auto 1fr;gap:5px 14px;
      align-items:center;margin-bottom:18px;font-variant-numeric:tabular-nums}
      .bars i{display:block;height:12px;border-radius:6px;background:#b9c3d1}
      .bars .own i{background:#1668dc}.bars b{text-align:right}
      .saving{color:#19733c;font-weight:600}
      .beside{display:flex;flex-wrap:wrap;gap:20px;align-items:flex-start}
      figure{margin:0;flex:0 1 auto;max-width:100%;overflow:auto}
      figure svg{display:block;max-width:max(100%,var(--narrowest));height:auto}
      .definitions{position:absolute}
      .list{flex:0 1 auto;max-height:780px;overflow:auto}
      table{border-collapse:collapse;font-size:14px;font-variant-numeric:tabular-nums}
      th{position:sticky;top:0;background:#fff;color:#566377;font-size:12px;
      box-shadow:0 1px #c9d1dc}
      th,td{padding:5px 9px;text-align:left;white-space:pre}
      td{border-bottom:1px solid #edf0f4}.number{text-align:right}
      td:first-child{color:#c2410c;font-weight:700}tbody tr:hover{background:#f3f7fe}
      @media(max-width:640px){body{padding:10px}section{padding:14px}
      .bars{grid-template-columns:auto 1fr auto}.bars .note{grid-column:1/-1}}
      @media print{body{background:none;padding:0}nav{display:none}.list{max-height:none}
      section{box-shadow:none;padding:0}section+section{break-before:page}
      figure svg{max-width:100%}.bars i{print-color-adjust:exact}}
      """;

  /** A length to compare with; the first of a group is the one that the page is about. */
  public record Bar(String label, double length, String shown) {}

  private final StringBuilder html = new StringBuilder();

  public Page(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\"")
        .append(" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n");
    element("title", title).markup("<style>\n" + STYLE + "</style>\n</head>\n<body>\n<main>\n");
    element("h1", title);
  }

  public Page markup(String markup) {
    html.append(markup);
    return this;
  }

  public Page paragraph(String text) {
    return element("p", text);
  }

  /** Links to the sections, which are numbered from 0. */
  public Page navigation(List<String> labels) {
    markup("<nav>");
    for (int i = 0; i < labels.size(); i++) {
      markup("<a href=\"#section-" + i + "\">" + escape(labels.get(i)) + "</a>");
    }
    return markup("</nav>\n");
  }

  public Page beginSection(int number, String heading) {
    return markup("<section id=\"section-" + number + "\">\n").element("h2", heading);
  }

  public Page endSection() {
    return markup("</section>\n");
  }

  /** Draws the lengths as bars, and beside each other one what the first saves against it. */
  public Page bars(List<Bar> bars) {
    double longest = bars.stream().mapToDouble(Bar::length).max().orElse(0);
    double own = bars.get(0).length();
    markup("<div class=\"bars\">\n");
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      String width = Decimals.tenths(longest == 0 ? 0 : 100 * bar.length() / longest);
      element("span", bar.label());
      markup(i == 0 ? "<span class=\"own\">" : "<span>");
      markup("<i style=\"width:" + width + "%\"></i></span>").element("b", bar.shown());
      markup(own < bar.length() ? "<span class=\"note saving\">" : "<span class=\"note\">");
      markup(
          i == 0 ? "" : escape(bars.get(0).label() + " is " + Decimals.saving(own, bar.length())));
      markup("</span>\n");
    }
    return markup("</div>\n");
  }

  /** Puts a route's picture beside a table whose rows may be shorter than its header. */
  public Page pictureAndTable(
      FloorPicture floor,
      Route route,
      List<String> header,
      List<List<String>> rows,
      int... numberColumns) {
    // Shrunk further, the numbers could not be read, so a wide floor scrolls.
    markup(
        "<div class=\"beside\">\n<figure style=\"--narrowest:" + floor.width() * 3 / 5 + "px\">\n");
    markup(floor.inPage(route)).markup("</figure>\n");
    return table(header, rows, numberColumns).markup("</div>\n");
  }

  public Page table(List<String> header, List<List<String>> rows, int... numberColumns) {
    markup("<div class=\"list\"><table>\n<thead>").row("th", header, header.size(), numberColumns);
    markup("</thead>\n<tbody>\n");
    for (List<String> row : rows) {
      row("td", row, header.size(), numberColumns);
    }
    return markup("</tbody></table></div>\n");
  }

  private void row(String tag, List<String> cells, int width, int[] numberColumns) {
    markup("<tr>");
    for (int i = 0; i < width; i++) {
      int column = i;
      boolean number = Arrays.stream(numberColumns).anyMatch(n -> n == column);
      markup("<" + tag + (number ? " class=\"number\">" : ">"));
      markup(i < cells.size() ? escape(cells.get(i)) : "").markup("</" + tag + ">");
    }
    markup("</tr>\n");
  }

  private Page element(String tag, String text) {
    return markup("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
  }

  /** Returns the whole document. */
  public String finish() {
    return html + "</main>\n</body>\n</html>\n";
  }
}
