package io.pickpath.formats.internal.picture;

import static io.pickpath.formats.internal.output.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pickpath.Route;
import io.pickpath.formats.internal.output.Decimals;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * A self-contained HTML page: nothing is fetched, and no script runs but its own. Every argument is
 * escaped, except those named as markup.
 */
public final class Page {
  /** A length to compare with; the first of a group is the one that the page is about. */
  public record Bar(String label, double length, String shown) {}

  private final StringBuilder html = new StringBuilder();

  private final String title;
  private String script = "";
  private String style = "page.css";

  public Page(String title) {
    this.title = title;
    element("h1", title);
  }

  /** Gives the page its one script, which is a resource of this package. */
  Page script(String name) {
    script = resource(name);
    return this;
  }

  /** Gives the page another style sheet, which is a resource of this package. */
  public Page style(String name) {
    style = name;
    return this;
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
    return bars(bars, false);
  }

  /** The same for bars that may stand for seconds. */
  public Page bars(List<Bar> bars, boolean areTimes) {
    double own = bars.get(0).length();
    List<String> notes = new ArrayList<>(List.of(""));
    for (Bar bar : bars.subList(1, bars.size())) {
      String saving =
          areTimes
              ? " takes " + Decimals.timeSaving(own, bar.length())
              : " is " + Decimals.saving(own, bar.length());
      notes.add(bars.get(0).label() + saving);
    }
    return bars(bars, notes, 0, at -> own < bars.get(at).length());
  }

  /** Draws steps towards the last bar, which the page is about, each with a note. */
  public Page steps(List<Bar> bars, List<String> notes) {
    return bars(
        bars,
        notes,
        bars.size() - 1,
        at -> at > 0 && bars.get(at).length() < bars.get(at - 1).length());
  }

  private Page bars(List<Bar> bars, List<String> notes, int own, IntPredicate isSaving) {
    double longest = bars.stream().mapToDouble(Bar::length).max().orElse(0);
    markup("<div class=\"bars\">\n");
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      String width = Decimals.tenths(longest == 0 ? 0 : 100 * bar.length() / longest);
      element("span", bar.label());
      markup(i == own ? "<span class=\"own\">" : "<span>");
      markup("<i style=\"width:" + width + "%\"></i></span>").element("b", bar.shown());
      markup(isSaving.test(i) ? "<span class=\"note saving\">" : "<span class=\"note\">");
      markup(escape(notes.get(i))).markup("</span>\n");
    }
    return markup("</div>\n");
  }

  public Page list(List<String> sentences) {
    markup("<ul>\n");
    sentences.forEach(sentence -> element("li", sentence));
    return markup("</ul>\n");
  }

  /** Puts a route's picture beside a table whose rows may be shorter than its header. */
  public Page pictureAndTable(
      FloorPicture floor,
      Route route,
      List<String> header,
      List<List<String>> rows,
      int... numberColumns) {
    markup("<div class=\"beside\">\n").figure(floor, floor.inPage(route), "");
    return table(header, rows, numberColumns).markup("</div>\n");
  }

  /** Puts heat maps side by side, on one scale of shades so that they can be compared. */
  public Page heatMaps(FloorPicture floor, List<HeatMap> maps) {
    return heatMaps(Collections.nCopies(maps.size(), floor), maps);
  }

  /** The same, with each map on a floor of its own. */
  public Page heatMaps(List<FloorPicture> floors, List<HeatMap> maps) {
    double most = maps.stream().mapToDouble(HeatMap::most).max().orElse(0);
    markup("<div class=\"heat\">\n");
    for (int at = 0; at < maps.size(); at++) {
      figure(floors.get(at), floors.get(at).inPage(maps.get(at), most), maps.get(at).caption());
    }
    return markup("</div>\n");
  }

  private void figure(FloorPicture floor, String svgMarkup, String caption) {
    // Shrunk further, the numbers could not be read, so a wide floor scrolls.
    markup("<figure style=\"--narrowest:" + floor.width() * 3 / 5 + "px\">\n");
    if (!caption.isEmpty()) {
      element("figcaption", caption);
    }
    markup(svgMarkup).markup("</figure>\n");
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
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\""
        + " content=\"default-src 'none'; style-src 'unsafe-inline'"
        + (script.isEmpty() ? "" : "; script-src 'sha256-" + digest(script) + "'")
        + ("\">\n<title>" + escape(title) + "</title>\n")
        + ("<style>\n" + resource(style) + "</style>\n</head>\n")
        + ("<body>\n<main>\n" + html + "</main>\n")
        + (script.isEmpty() ? "" : "<script type=\"module\">" + script + "</script>\n")
        + "</body>\n</html>\n";
  }

  private static String digest(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      // A browser takes the digest after it has dropped carriage returns.
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
