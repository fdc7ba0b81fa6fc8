package io.pickpath.http;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.batch.BatchJob;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.ResultWriter;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WarehouseJob;
import io.pickpath.app.internal.route.RouteJob;
import io.pickpath.formats.Source;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;

/**
 * A job of the app layer as a request reaches it: each option is a member of a JSON body or a
 * parameter of the query, and its own table is {@code lines} or the whole body.
 *
 * @param path the last part of its address
 * @param id its name in the OpenAPI file
 */
record Operation(String path, String id, WarehouseJob job) {
  static final List<Operation> ALL =
      List.of(
          new Operation("routes", "route", RouteJob.JOB),
          new Operation("batches", "batch", BatchJob.JOB));

  static final String LINES = "lines";

  /** More than either is a wave, and waits with the batches. */
  private static final int QUICK_ROWS = 1000;

  private static final int QUICK_BYTES = 256 << 10;

  /** For each byte of a body, once it has become lines and routes. */
  private static final int BYTES_AT_WORK = 6;

  /** The search for carts, measured where each line is an order. */
  private static final int BYTES_OF_AN_ORDER_LINE = 1 << 10;

  private static final Option<String> FORMAT =
      Option.text("format", "FORMAT", "json (default), csv, table, html, xlsx, or for routes svg.");

  private static final Map<String, String> TYPES =
      Map.of(
          "json", Json.TYPE,
          "table", "text/plain; charset=utf-8",
          "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
          "svg", "image/svg+xml",
          "html", "text/html; charset=utf-8");
  private static final String CSV = "text/csv; charset=utf-8";

  static Optional<Operation> at(String path) {
    return ALL.stream().filter(operation -> operation.path.equals(path)).findAny();
  }

  static String member(Option<?> option) {
    return ALL.stream().anyMatch(operation -> operation.job.table().equals(option))
        ? LINES
        : option.name();
  }

  /** What the command line writes to files is a further {@code format} here. */
  List<Option<?>> options() {
    return job.options().stream()
        .filter(option -> option.type() != Option.Type.OUTPUT)
        .<Option<?>>map(option -> option.equals(Format.OPTION) ? FORMAT : option)
        .toList();
  }

  private List<Option<?>> files() {
    return job.options().stream().filter(option -> option.type() == Option.Type.OUTPUT).toList();
  }

  boolean isQuick(Body body) {
    return job.table().equals(RouteJob.PICKS)
        && body.rows() <= QUICK_ROWS
        && body.length() <= QUICK_BYTES;
  }

  BufferedAnswer run(LoadedWarehouse warehouse, Body body, Exchange exchange, Caller caller) {
    long search =
        job.table().equals(BatchJob.ORDERS) ? (long) BYTES_OF_AN_ORDER_LINE * body.rows() : 0;
    exchange.hold((long) BYTES_AT_WORK * body.length() + search);
    Arguments arguments = arguments(exchange.request(), body, caller);
    if (arguments
        .find(BatchJob.TIME_LIMIT)
        .filter(limit -> limit.compareTo(exchange.timeLeft()) >= 0)
        .isPresent()) {
      throw Refusal.badInput(
          "'timeLimit' is over the "
              + exchange.timeLeft().toMillis()
              + " ms that this request has left. Give less.");
    }
    String format =
        arguments
            .find(FORMAT)
            .orElseGet(() -> accepted(exchange.request()))
            .toLowerCase(Locale.ROOT);
    BufferedAnswer answer = new BufferedAnswer(TYPES.getOrDefault(format, CSV), exchange);
    Optional<Option<?>> file =
        files().stream().filter(option -> option.name().equals(format)).findAny();
    if (file.isPresent()) {
      arguments.put(file.get(), List.of(Output.to(bytes -> answer.write(bytes, 0, bytes.length))));
      job.runner().run(warehouse, arguments, new PrintWriter(Writer.nullWriter()));
    } else {
      arguments.put(Format.OPTION, List.of(printed(format)));
      PrintWriter out = new ResultWriter(answer);
      job.runner().run(warehouse, arguments, out);
      out.flush();
    }
    return answer;
  }

  private Format printed(String format) {
    try {
      return Format.OPTION.parser().apply(format);
    } catch (InvalidInputException e) {
      String others = files().stream().map(Option::name).collect(Collectors.joining(", "));
      throw Refusal.badInput(
          "There is no format '" + format + "' here. Ask for json, csv, table, " + others + ".");
    }
  }

  private static String accepted(Request request) {
    return switch (String.valueOf(request.getHeaders().get(HttpHeader.ACCEPT))) {
      case "image/svg+xml" -> "svg";
      case "text/csv" -> "csv";
      default -> "json";
    };
  }

  private Arguments arguments(Request request, Body body, Caller caller) {
    Arguments arguments = new Arguments(caller);
    for (Fields.Field parameter : query(request)) {
      Option<?> option = option(parameter.getName());
      boolean isBareSwitch =
          option.type() == Option.Type.SWITCH && parameter.getValues().equals(List.of(""));
      arguments.parse(option, isBareSwitch ? List.of("true") : parameter.getValues());
    }
    if (body.isTable()) {
      arguments.put(job.table(), List.of(Source.of(body.open(), LINES)));
      if (!arguments.has(TableReading.LINES.encoding())) {
        body.charset()
            .ifPresent(name -> arguments.parse(TableReading.LINES.encoding(), List.of(name)));
      }
    } else {
      JsonBody.read(body, this, arguments);
    }
    if (!arguments.has(job.table())) {
      throw Refusal.badInput(
          "'lines' is missing. Give an array of lines, or send a table as text/csv.");
    }
    return arguments;
  }

  private static Fields query(Request request) {
    try {
      return Request.extractQueryParameters(request, StandardCharsets.UTF_8);
    } catch (RuntimeException e) {
      throw Refusal.badInput("The query is not percent-encoded UTF-8. Encode its values.");
    }
  }

  Option<?> option(String name) {
    for (Option<?> option : options()) {
      if (member(option).equals(name)) {
        return option;
      }
    }
    throw Refusal.badInput(
        "There is no option '"
            + name
            + "'. The options are "
            + String.join(", ", options().stream().map(Operation::member).toList())
            + ".");
  }
}
