package io.pickpath.app.internal.sheets;

import static io.pickpath.formats.internal.output.Markup.escape;

import io.pickpath.Stop;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.StockOutput;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.Markup;
import io.pickpath.formats.internal.picture.Page;
import io.pickpath.formats.internal.text.Messages;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page that prints one sheet for each list or cart, on A4 or Letter. */
public final class PickSheets {
  public static final Option<Output> OPTION =
      Option.output("sheets", "Write pick sheets with barcodes (HTML), to print from a browser.");

  /** A browser takes minutes to print more. */
  private static final int MOST_SHEETS = 1000;

  /** Longer codes are set smaller, and may wrap. */
  private static final int LONGEST_LARGE_CODE = 12;

  /** A column of the table, which is left out of a sheet where all its cells are empty. */
  private record Column(String header, String style, Function<Sheet.Row, String> markup) {}

  private final Output file;
  private final Page page;
  private final SheetColumns columns;
  private final Audience audience;
  private final Set<String> withoutBarcode = new LinkedHashSet<>();
  private int sheets;

  /** {@code carried} are the headers of the lines' own columns. */
  public PickSheets(
      Output file,
      NamedWarehouse site,
      List<String> carried,
      @Nullable StockOutput stock,
      Audience audience) {
    this.file = file;
    this.audience = audience;
    page =
        new Page(site.name().isEmpty() ? "Pick sheets" : "Pick sheets: " + site.name())
            .style("sheets.css");
    columns = new SheetColumns(carried, stock);
  }

  public void add(Sheet sheet) {
    if (++sheets > MOST_SHEETS) {
      return;
    }
    page.markup("<section>\n<header><div><h2>" + escape(sheet.title) + "</h2>")
        .paragraph(sheet.summary)
        .markup("</div>" + (sheet.id == null ? "" : barcode(sheet.id)) + "</header>\n");
    totes(sheet);
    table("picks", sheet.title, sheet.picks, pickColumns(sheet));
    table("apart", sheet.title + ": not on the walk", sheet.apart, apartColumns());
    page.endSection();
  }

  private void totes(Sheet sheet) {
    Map<String, SortedSet<Integer>> totes = new HashMap<>();
    Stream.concat(sheet.picks.stream(), sheet.apart.stream())
        .map(Sheet.Row::line)
        .filter(line -> !line.tote().isEmpty())
        .forEach(
            line ->
                totes
                    .computeIfAbsent(line.order(), order -> new TreeSet<>())
                    .add(Integer.valueOf(line.tote())));
    page.markup("<ul>");
    totes.entrySet().stream()
        .sorted(Comparator.comparing(order -> order.getValue().first()))
        .forEach(
            order -> {
              String numbers =
                  order.getValue().stream().map(String::valueOf).collect(Collectors.joining(" "));
              page.markup(
                  "<li><b>"
                      + numbers
                      + "</b><div>"
                      + barcode(order.getKey())
                      + escape(order.getKey())
                      + "</div></li>");
            });
    page.markup("</ul>\n");
  }

  private List<Column> pickColumns(Sheet sheet) {
    boolean hasLongCodes =
        sheet.picks.stream().anyMatch(row -> row.line().location().length() > LONGEST_LARGE_CODE);
    return List.of(
        new Column("", "tick", row -> "<i></i>"),
        new Column("#", "number", row -> String.valueOf(stop(row).sequence())),
        new Column(
            "location",
            hasLongCodes ? "location long" : "location",
            row -> escape(row.line().location()) + small(stop(row).position().storey())),
        new Column("", "scan", row -> barcode(row.line().location())),
        itemColumn(),
        lotColumn(),
        new Column("take", "amount", row -> quantity(row) + small(row.remark())),
        new Column(
            "tote",
            "tote",
            row -> row.line().tote().isEmpty() ? "" : "<b>" + row.line().tote() + "</b>"));
  }

  private List<Column> apartColumns() {
    return List.of(
        new Column("why", "why", row -> escape(row.remark())),
        new Column("location", "", row -> escape(row.line().location())),
        itemColumn(),
        lotColumn(),
        new Column("quantity", "amount", this::quantity),
        new Column("order", "", row -> escape(row.line().order())),
        new Column("tote", "", row -> row.line().tote()));
  }

  private Column itemColumn() {
    return new Column(
        "item", "item", row -> escape(columns.item(row)) + small(columns.details(row)));
  }

  private Column lotColumn() {
    return new Column(
        "lot",
        "lot",
        row -> columns.lots(row).stream().map(Markup::escape).collect(Collectors.joining("<br>")));
  }

  private String quantity(Sheet.Row row) {
    return escape(columns.quantity(row)) + small(columns.unit(row));
  }

  private static Stop stop(Sheet.Row row) {
    return Objects.requireNonNull(row.stop());
  }

  private static String small(String text) {
    return text.isEmpty() ? "" : "<small>" + escape(text) + "</small>";
  }

  /** The caption is part of the head, which a browser repeats where a table runs over a page. */
  private void table(String style, String caption, List<Sheet.Row> rows, List<Column> all) {
    if (rows.isEmpty()) {
      return;
    }
    List<Column> shown =
        all.stream()
            .filter(column -> rows.stream().anyMatch(row -> !column.markup().apply(row).isEmpty()))
            .toList();
    page.markup(
        "<table class=\""
            + style
            + "\"><thead><tr class=\"caption\"><th colspan=\""
            + shown.size()
            + "\">"
            + escape(caption)
            + "</th></tr>\n<tr>");
    shown.forEach(
        column -> page.markup("<th class=\"" + column.style() + "\">" + column.header() + "</th>"));
    page.markup("</tr></thead><tbody>\n");
    for (Sheet.Row row : rows) {
      page.markup("<tr>");
      shown.forEach(
          column ->
              page.markup(
                  "<td class=\"" + column.style() + "\">" + column.markup().apply(row) + "</td>"));
      page.markup("</tr>\n");
    }
    page.markup("</tbody></table>\n");
  }

  private String barcode(String text) {
    Optional<String> svg = Barcode.svg(text);
    if (svg.isEmpty() && !text.isEmpty()) {
      withoutBarcode.add(text);
    }
    return svg.orElse("");
  }

  /** Writes the file, and says what it lacks. */
  public void finish() {
    if (sheets > MOST_SHEETS) {
      String cut =
          "only the first "
              + MOST_SHEETS
              + " of "
              + sheets
              + " sheets. Print the others from a run of their own.";
      page.markup("<section>").paragraph("This file holds " + cut).endSection();
      audience.warn(file + " holds " + cut);
    }
    file.write(page.finish());
    if (!withoutBarcode.isEmpty()) {
      audience.warn(
          file
              + " has no barcode for "
              + Messages.quoteAll(withoutBarcode)
              + ": one holds about 20 characters, and only ASCII.");
    }
  }
}
