package io.pickpath.http;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.batch.BatchJob;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.ResultWriter;
import io.pickpath.app.internal.job.StockOptions;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WarehouseJob;
import io.pickpath.app.internal.route.RouteJob;
import io.pickpath.formats.Source;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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

  /** For each byte of a body, once it has become lines and routes. */
  private static final int BYTES_AT_WORK = 6;

  /** The search for carts, measured where each line is an order. */
  private static final int BYTES_OF_AN_ORDER_LINE = 1 << 10;

  private static final Option<String> FORMAT =
      Option.text(
          "format", "FORMAT", "json (default), csv, table, html, sheets, xlsx, or for routes svg.");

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

  /** Returns about how much memory the job needs for this body, without its answer. */
  long bytesAtWork(Body body) {
    long search = job.equals(BatchJob.JOB) ? (long) BYTES_OF_AN_ORDER_LINE * body.rows() : 0;
    return (long) BYTES_AT_WORK * body.length() + search;
  }

  /** Leaves nothing behind if it throws, as it does after an interrupt, so it may be run again. */
  BufferedAnswer run(LoadedWarehouse warehouse, Body body, Exchange exchange) {
    try {
      exchange.beginWork(bytesAtWork(body));
      BufferedAnswer answer = answer(warehouse, body, exchange);
      exchange.requireWanted();
      return answer;
    } catch (RuntimeException e) {
      exchange.dropWork();
      throw e;
    }
  }

  private BufferedAnswer answer(LoadedWarehouse warehouse, Body body, Exchange exchange) {
    Caller caller = new Caller(exchange);
    Arguments arguments = new Arguments(caller);
    arguments.fallBackOn(warehouse.saved());
    boolean hasEmptyStock = read(exchange.request(), body, arguments).contains(StockOptions.STOCK);
    arguments.find(BatchJob.TIME_LIMIT).ifPresent(limit -> requireTimeFor(limit, exchange));
    String format = format(arguments, exchange.request());
    BufferedAnswer answer = new BufferedAnswer(MediaTypes.of(format), exchange, caller);
    Optional<Option<?>> file =
        files().stream().filter(option -> option.name().equals(format)).findAny();
    if (file.isPresent()) {
      arguments.put(file.get(), List.of(Output.to(bytes -> answer.write(bytes, 0, bytes.length))));
      runJob(warehouse, arguments, hasEmptyStock, new PrintWriter(Writer.nullWriter()));
    } else {
      arguments.parse(Format.OPTION, List.of(format));
      PrintWriter out = new ResultWriter(answer);
      runJob(warehouse, arguments, hasEmptyStock, out);
      out.flush();
    }
    return answer;
  }

  /** An empty stock is no stock, unless the lines name no locations: then it has run out. */
  private void runJob(
      LoadedWarehouse warehouse, Arguments arguments, boolean hasEmptyStock, PrintWriter out) {
    try {
      job.runner().run(warehouse, arguments, out);
    } catch (InvalidInputException withoutStock) {
      if (!hasEmptyStock || !lacksColumn(withoutStock, "location")) {
        throw withoutStock;
      }
      arguments.put(StockOptions.STOCK, List.of(JsonBody.emptyTable(StockOptions.STOCK)));
      try {
        job.runner().run(warehouse, arguments, out);
      } catch (InvalidInputException withStock) {
        throw lacksColumn(withStock, "item") ? withoutStock : withStock;
      }
    }
  }

  private static boolean lacksColumn(InvalidInputException error, String column) {
    return error.problem().kind() == InputProblem.Kind.COLUMN
        && error.problem().column().equals(Optional.of(column));
  }

  private static void requireTimeFor(Duration limit, Exchange exchange) {
    if (limit.compareTo(exchange.timeAllowed()) >= 0) {
      throw Refusal.badInput(
          "'timeLimit' is over the "
              + exchange.timeAllowed().toMillis()
              + " ms that a request may take. Give less.");
    }
    if (limit.compareTo(exchange.timeLeft()) >= 0) {
      throw Refusal.busy(
          "The request has waited too long to use all of its 'timeLimit'. Try again, or give"
              + " less.");
    }
  }

  private String format(Arguments arguments, Request request) {
    List<String> offered = new ArrayList<>(List.of("json", "csv", "table"));
    files().forEach(file -> offered.add(file.name()));
    String format =
        arguments
            .find(FORMAT)
            .map(name -> name.toLowerCase(Locale.ROOT))
            .orElseGet(
                () ->
                    MediaTypes.negotiate(
                        request.getHeaders().getCSV(HttpHeader.ACCEPT, false), offered));
    if (!offered.contains(format)) {
      throw Refusal.badInput(
          "There is no format '" + format + "' here. Ask for " + String.join(", ", offered) + ".");
    }
    return format;
  }

  /** Returns the optional tables that came as empty arrays. */
  private Set<Option<?>> read(Request request, Body body, Arguments arguments) {
    Set<Option<?>> emptyTables = Set.of();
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
      emptyTables = JsonBody.read(body, this, arguments);
    }
    if (!arguments.has(job.table())) {
      throw Refusal.badInput(
          "'lines' is missing. Give an array of lines, or send a table as text/csv.");
    }
    return emptyTables;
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
