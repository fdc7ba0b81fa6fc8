package io.pickpath.app.internal.job;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.table.RowFilter;
import io.pickpath.formats.internal.text.Messages;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options that say how to read one table. The encoding, delimiter and decimal mark of the job's
 * own table also serve a further table that has none of its own, as far as they fit it.
 *
 * @param table the name of the option that gives the table
 */
public record TableReading(
    String table,
    Option<String> column,
    Option<String> where,
    Option<String> ignore,
    Option<String> sheet,
    Option<Charset> encoding,
    Option<Character> delimiter,
    Option<Character> decimalMark) {
  private static final String MAPPING = "ROLE=HEADER";
  private static final String FILTER = "HEADER=A|B";

  private enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  public static final Option<Character> DELIMITER =
      delimiter(
          "delimiter", "Between values: one character or 'tab'. By default found from the header.");
  public static final Option<Character> DECIMAL_MARK =
      decimalMark("decimalMark", "'.' or ','. By default found from the numbers.");
  private static final Option<DateOrder> DATE_ORDER =
      Option.choice(
          "dateOrder",
          DateOrder.class,
          "ORDER",
          "day-first, month-first or year-first, for 01/02/24.");

  public static final Option<String> MATCH =
      Option.text(
              "match",
              "HEADER",
              "A line with a value in this column draws only on stock rows with the same.")
          .repeatable();
  static final Option<Boolean> EXACT_ITEMS =
      Option.flag("exactItems", "Keep items apart that differ only in letter case.");

  /** For the job's own table, if that is its picks. */
  public static final TableReading LINES =
      new TableReading(
          "picks",
          mapping(
              "column", "Read a column of the picks or orders from this header, as in list=Wave."),
          filter(
              "where", "Read only these rows of the picks or orders; also HEADER!=A. Repeatable."),
          Option.text("ignore", "HEADER", "Do not use or warn of this column; repeatable.")
              .repeatable(),
          Option.text("sheet", "NAME", "The worksheet of the picks or orders."),
          encoding("encoding", "Of tables without a byte-order mark, such as windows-1250."),
          DELIMITER,
          DECIMAL_MARK);

  /** The same options, where the job's own table is its orders. */
  public static final TableReading ORDERS =
      new TableReading(
          "orders",
          LINES.column,
          LINES.where,
          LINES.ignore,
          LINES.sheet,
          LINES.encoding,
          DELIMITER,
          DECIMAL_MARK);

  public static final TableReading STOCK = of("stock");
  public static final TableReading CARTS = of("carts");
  public static final TableReading SLOTS = of("slots");

  /** The tables of jobs, as a configuration names their options: picks and orders apart. */
  private static final List<TableReading> SAVED_TABLES =
      List.of(of("picks"), of("orders"), STOCK, CARTS, SLOTS);

  /** What a configuration may say about the tables of jobs. */
  public static final List<Option<?>> SAVED =
      Stream.concat(
              SAVED_TABLES.stream().flatMap(reading -> reading.options().stream()),
              Stream.<Option<?>>of(DATE_ORDER, MATCH, EXACT_ITEMS))
          .toList();

  public static final List<Option<?>> OPTIONS = Option.all(LINES.options(), List.of(DATE_ORDER));

  /** For a further table: "locations" gives {@code locationsColumn} and so on. */
  public static TableReading of(String table) {
    String whereItDiffers = "Of the " + table + ", where it differs.";
    return new TableReading(
        table,
        mapping(table + "Column", "Read a column of the " + table + " from this header."),
        filter(table + "Where", "Read only these rows of the " + table + "."),
        Option.text(table + "Ignore", "HEADER", "Do not use or warn of this column.").repeatable(),
        Option.text(table + "Sheet", "NAME", "The worksheet of the " + table + "."),
        encoding(table + "Encoding", whereItDiffers),
        delimiter(table + "Delimiter", whereItDiffers),
        decimalMark(table + "DecimalMark", whereItDiffers));
  }

  /** Returns what a configuration says about a table, such as "stock". */
  public static TableOptions.Builder saved(Arguments configuration, String table) {
    for (TableReading reading : SAVED_TABLES) {
      if (reading.table.equals(table)) {
        return reading.tableOptions(configuration);
      }
    }
    throw new InvalidInputException(
        "there is no table "
            + quote(table)
            + ". Name one of "
            + Messages.quoteAll(SAVED_TABLES.stream().map(TableReading::table).toList())
            + ".");
  }

  public List<Option<?>> options() {
    return List.of(column, where, ignore, sheet, encoding, delimiter, decimalMark);
  }

  /** Runs a reader with the user's options, and words its problems for that user. */
  public <T> T read(Arguments arguments, Function<TableOptions, T> reader) {
    Audience audience = arguments.audience();
    TableOptions.Builder options = tableOptions(arguments);
    options.problems(problem -> arguments.warn(withRemedy(problem, audience).toString()));
    arguments
        .columnsRead()
        .ifPresent(receiver -> options.columnRoles(columns -> receiver.accept(this, columns)));
    try {
      return reader.apply(options.build());
    } catch (InvalidInputException e) {
      throw settingFor(e.problem(), audience) == null
          ? e
          : new InvalidInputException(withRemedy(e.problem(), audience), e);
    }
  }

  private InputProblem withRemedy(InputProblem problem, Audience audience) {
    String setting = settingFor(problem, audience);
    return setting == null
        ? problem
        : problem.describedAs(
            problem.description().replaceFirst("\\.$", "") + " (" + setting + ").");
  }

  private TableOptions.Builder tableOptions(Arguments arguments) {
    TableOptions.Builder options = TableOptions.builder();
    TableReading saved =
        SAVED_TABLES.stream().filter(t -> t.table.equals(table)).findFirst().orElse(this);
    // A program's rows may have pickpath's own names, so what is saved holds only where it fits.
    Optional<List<String>> names =
        arguments.table(table).flatMap(Source::rows).map(rows -> rows.get(0));
    Predicate<String> fits =
        header ->
            header.isEmpty()
                || names.isEmpty()
                || names.get().stream().anyMatch(header::equalsIgnoreCase);
    for (String mapping : both(arguments, saved.column, column, text -> fits.test(header(text)))) {
      options.column(mapping.substring(0, mapping.indexOf('=')), header(mapping));
    }
    both(arguments, saved.where, where, text -> fits.test(RowFilter.requireValid(text)))
        .forEach(options::where);
    both(arguments, saved.ignore, ignore, text -> true).forEach(options::ignore);
    both(arguments, MATCH, MATCH, fits).forEach(options::match);
    options.ignoreItemCase(!arguments.isSet(EXACT_ITEMS));
    either(arguments, saved.sheet, sheet).ifPresent(options::sheet);
    either(arguments, saved.encoding, encoding)
        .or(() -> arguments.find(LINES.encoding))
        .ifPresent(options::encoding);
    either(arguments, saved.delimiter, delimiter)
        .or(() -> arguments.find(DELIMITER))
        .ifPresent(options::delimiter);
    either(arguments, saved.decimalMark, decimalMark).ifPresent(options::decimalMark);
    arguments.find(DECIMAL_MARK).ifPresent(options::fallbackDecimalMark);
    arguments
        .find(DATE_ORDER)
        .ifPresent(
            order -> {
              if (order == DateOrder.YEAR_FIRST) {
                options.yearFirst(true);
              } else {
                options.dayFirst(order == DateOrder.DAY_FIRST);
              }
            });
    arguments
        .find(WarehouseOptions.ATTACH)
        .ifPresent(to -> options.attachToAisles(to == WarehouseOptions.Attach.AISLES));
    return options;
  }

  private static List<String> both(
      Arguments arguments, Option<String> saved, Option<String> given, Predicate<String> fits) {
    return Stream.concat(
            arguments.saved(saved).stream().filter(fits), arguments.given(given).stream())
        .toList();
  }

  private static <T> Optional<T> either(Arguments arguments, Option<T> saved, Option<T> given) {
    return Stream.concat(arguments.given(given).stream(), arguments.saved(saved).stream())
        .findFirst();
  }

  private static String header(String mapping) {
    int equals = mapping.indexOf('=');
    if (equals < 1) {
      throw new InvalidInputException(
          quote(mapping) + " is not ROLE=HEADER. Write, for example, location=Bin.");
    }
    return mapping.substring(equals + 1).strip();
  }

  private @Nullable String settingFor(InputProblem problem, Audience audience) {
    String header = problem.value().map(Messages::quote).orElse("HEADER");
    String orIgnore =
        problem.value().isPresent() ? ", or " + audience.spell(ignore) + " " + header : "";
    return switch (problem.kind()) {
      case ENCODING -> audience.spell(encoding);
      case DELIMITER -> audience.spell(delimiter);
      case DECIMAL_MARK -> audience.spell(decimalMark);
      case DATE_ORDER -> audience.spell(DATE_ORDER) + " day-first, month-first or year-first";
      case SHEET -> audience.spell(sheet);
      case COLUMN ->
          (audience.spell(column) + " " + problem.column().orElse("ROLE") + "=")
              + header
              + (problem.column().isEmpty() ? orIgnore : "");
      case FILTER -> audience.spell(where) + " " + quote(problem.column().orElse("")) + orIgnore;
      case MATCH -> audience.spell(MATCH) + " " + header + orIgnore;
      default -> null;
    };
  }

  private static Option<String> mapping(String name, String description) {
    return checked(name, MAPPING, description, TableReading::header);
  }

  private static Option<String> filter(String name, String description) {
    return checked(name, FILTER, description, RowFilter::requireValid);
  }

  private static Option<String> checked(
      String name, String label, String description, Consumer<String> check) {
    Function<String, String> parser =
        text -> {
          check.accept(text);
          return text;
        };
    return Option.of(name, Option.Type.TEXT, label, description, parser).repeatable();
  }

  private static Option<Charset> encoding(String name, String description) {
    return Option.of(name, Option.Type.TEXT, "NAME", description, TableReading::parseCharset);
  }

  private static Option<Character> delimiter(String name, String description) {
    return Option.of(name, Option.Type.TEXT, "CHAR", description, TableReading::parseDelimiter);
  }

  private static Option<Character> decimalMark(String name, String description) {
    return Option.of(name, Option.Type.TEXT, "CHAR", description, TableReading::parseDecimalMark);
  }

  private static Charset parseCharset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "unknown encoding "
              + quote(name)
              + ". Name one such as UTF-8, windows-1250 or Shift_JIS.",
          e);
    }
  }

  private static char parseDelimiter(String text) {
    if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (text.length() != 1) {
      throw new InvalidInputException(
          "the delimiter is " + quote(text) + ". Give one character, or 'tab'.");
    }
    return text.charAt(0);
  }

  private static char parseDecimalMark(String text) {
    if (!text.equals(".") && !text.equals(",")) {
      throw new InvalidInputException("the decimal mark is " + quote(text) + ". Use '.' or ','.");
    }
    return text.charAt(0);
  }
}
