package io.pickpath.app.internal.job;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.text.Messages;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options that say how to read one table. The encoding, delimiter and decimal mark of the job's
 * own table also serve a further table that has none of its own, as far as they fit it.
 */
public record TableReading(
    Option<String> column,
    Option<String> sheet,
    Option<Charset> encoding,
    Option<Character> delimiter,
    Option<Character> decimalMark) {
  private static final String MAPPING = "COLUMN=HEADER";

  private enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  public static final Option<Character> DELIMITER =
      delimiter(
          "delimiter", "Between values: one character or 'tab'. By default found from the header.");
  public static final Option<Character> DECIMAL_MARK =
      decimalMark("decimalMark", "'.' or ','. By default found from the numbers.");
  private static final Option<DateOrder> DATE_ORDER =
      Option.choice(
          "dateOrder", DateOrder.class, "ORDER", "day-first or month-first, for 01/02/2024.");

  /** For the job's own table: its picks or orders. */
  public static final TableReading LINES =
      new TableReading(
          Option.text(
                  "column",
                  MAPPING,
                  "Read a column of the picks or orders from this header, as in list=Wave.")
              .repeatable(),
          Option.text("sheet", "NAME", "The worksheet of the picks or orders."),
          encoding("encoding", "Of tables without a byte-order mark, such as windows-1250."),
          DELIMITER,
          DECIMAL_MARK);

  public static final List<Option<?>> OPTIONS = Option.all(LINES.options(), List.of(DATE_ORDER));

  /** For a further table: "locations" gives {@code locationsColumn} and so on. */
  public static TableReading of(String table) {
    String whereItDiffers = "Of the " + table + ", where it differs.";
    return new TableReading(
        Option.text(
                table + "Column", MAPPING, "Read a column of the " + table + " from this header.")
            .repeatable(),
        Option.text(table + "Sheet", "NAME", "The worksheet of the " + table + "."),
        encoding(table + "Encoding", whereItDiffers),
        delimiter(table + "Delimiter", whereItDiffers),
        decimalMark(table + "DecimalMark", whereItDiffers));
  }

  public List<Option<?>> options() {
    return List.of(column, sheet, encoding, delimiter, decimalMark);
  }

  /** Runs a reader with the user's options, and words its problems for that user. */
  public <T> T read(Arguments arguments, Function<TableOptions, T> reader) {
    Audience audience = arguments.audience();
    TableOptions.Builder options = tableOptions(arguments);
    options.problems(problem -> audience.warn(withRemedy(problem, audience).toString()));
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
    for (String mapping : arguments.all(column)) {
      int equals = mapping.indexOf('=');
      if (equals < 1) {
        throw new InvalidInputException(
            quote(mapping) + " is not COLUMN=HEADER. Write, for example, location=Bin.");
      }
      options.column(mapping.substring(0, equals), mapping.substring(equals + 1));
    }
    arguments.find(sheet).ifPresent(options::sheet);
    arguments.find(encoding).or(() -> arguments.find(LINES.encoding)).ifPresent(options::encoding);
    arguments.find(delimiter).or(() -> arguments.find(DELIMITER)).ifPresent(options::delimiter);
    arguments.find(decimalMark).ifPresent(options::decimalMark);
    arguments.find(DECIMAL_MARK).ifPresent(options::fallbackDecimalMark);
    arguments.find(DATE_ORDER).ifPresent(order -> options.dayFirst(order == DateOrder.DAY_FIRST));
    arguments
        .find(WarehouseOptions.ATTACH)
        .ifPresent(to -> options.attachToAisles(to == WarehouseOptions.Attach.AISLES));
    return options;
  }

  private @Nullable String settingFor(InputProblem problem, Audience audience) {
    return switch (problem.kind()) {
      case ENCODING -> audience.spell(encoding);
      case DELIMITER -> audience.spell(delimiter);
      case DECIMAL_MARK -> audience.spell(decimalMark);
      case DATE_ORDER -> audience.spell(DATE_ORDER) + " day-first or month-first";
      case SHEET -> audience.spell(sheet);
      case COLUMN ->
          audience.spell(column)
              + " "
              + problem.column().orElse("COLUMN")
              + "="
              + problem.value().map(Messages::quote).orElse("HEADER");
      default -> null;
    };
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
