package io.pickpath.app.internal.tsp;

import io.pickpath.app.internal.job.Format;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.formats.internal.output.TextTable;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.tsp.TspInstance;
import io.pickpath.spi.Tour;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prints a tour with its file's own node names and unit. */
public record TourReport(TspInstance instance, Tour tour, String solver) {
  private static final List<String> HEADER = List.of("sequence", "node", "to_next");

  public void print(Format format, PrintWriter out) {
    switch (format) {
      case TABLE -> printTable(out);
      case JSON -> printJson(out);
      case CSV -> printCsv(out);
    }
  }

  private void printTable(PrintWriter out) {
    String quality = "not proven optimal";
    if (tour.isOptimal()) {
      quality = "proven optimal";
    } else if (tour.lowerBound().isPresent()) {
      quality = "no tour is shorter than " + length(tour.lowerBound().getAsLong());
    }
    out.print(Messages.printable(instance.name()) + ": ");
    out.print(
        Messages.count(instance.nodes().size(), "node") + ", length " + length(tour.length()));
    out.print(", " + quality + " (" + solver + ")\n");
    TextTable table = new TextTable(HEADER).alignRight(0, 2);
    rows().forEach(table::row);
    out.print(table.render("  "));
  }

  private void printCsv(PrintWriter out) {
    CsvOutput csv = new CsvOutput(out).row(HEADER);
    rows().forEach(csv::row);
    csv.flush();
  }

  private void printJson(PrintWriter out) {
    JsonOutput json = new JsonOutput(out).beginObject().field("name", instance.name());
    field(json, "length", tour.length());
    json.field("optimal", tour.isOptimal());
    if (tour.lowerBound().isPresent()) {
      field(json, "lowerBound", tour.lowerBound().getAsLong());
    } else {
      json.field("lowerBound", (String) null);
    }
    json.field("solver", solver);
    List<String> nodes = Arrays.stream(tour.order()).mapToObj(instance.nodes()::get).toList();
    if (nodes.stream().allMatch(node -> node.matches("0|[1-9][0-9]{0,9}"))) {
      json.beginArray("tour");
      nodes.forEach(node -> json.element(Double.parseDouble(node)));
      json.end();
    } else {
      json.field("tour", nodes);
    }
    json.end();
  }

  private void field(JsonOutput json, String name, long length) {
    if (instance.scale() == 1) {
      json.field(name, length);
    } else {
      json.field(name, (double) length / instance.scale());
    }
  }

  /** Each node with the leg that leaves it, so that the legs add up to the length. */
  private List<List<String>> rows() {
    int[] order = tour.order();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      long leg = instance.matrix().distance(order[i], order[(i + 1) % order.length]);
      rows.add(List.of(Integer.toString(i + 1), instance.nodes().get(order[i]), length(leg)));
    }
    return rows;
  }

  private String length(long scaled) {
    return BigDecimal.valueOf(scaled).divide(BigDecimal.valueOf(instance.scale())).toPlainString();
  }
}
