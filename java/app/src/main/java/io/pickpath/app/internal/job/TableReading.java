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

/** The options that say how to read one table. The delimiter and decimal mark hold for all. */
public record TableReading(Option<String> column, Option<String> sheet, Option<String> encoding) {
  private static final String MAPPING = "COLUMN=HEADER";

  public static final Option<String> DELIMITER =
      Option.text(
          "delimiter",
          "CHAR",
          "Between values: one character or 'tab'. By default found from the header.");
  public static final Option<String> DECIMAL_MARK =
      Option.text("decimalMark", "CHAR", "'.' or ','. By default found from the numbers.");

  /** For the job's own table: its picks or orders. */
  public static final TableReading LINES =
      new TableReading(
          Option.text(
                  "column",
                  MAPPING,
                  "Read a column of the picks or orders from this header, as in list=Wave.")
              .repeatable(),
          Option.text("sheet", "NAME", "The worksheet of the picks or orders."),
          Option.text(
              "encoding", "NAME", "Of tables without a byte-order mark, such as windows-1250."));

  public static final List<Option<?>> OPTIONS =
      Option.all(LINES.options(), List.of(DELIMITER, DECIMAL_MARK));

  /** For a further table: "locations" gives {@code locationsColumn} and so on. */
  public static TableReading of(String table) {
    return new TableReading(
        Option.text(
                table + "Column", MAPPING, "Read a column of the " + table + " from this header.")
            .repeatable(),
        Option.text(table + "Sheet", "NAME", "The worksheet of the " + table + "."),
        Option.text(table + "Encoding", "NAME", "Of the " + table + ", where it differs."));
  }

  public List<Option<?>> options() {
    return List.of(column, sheet, encoding);
  }

  /** Runs a reader with the user's options, and words its problems for that user. */
  public <T> T read(Arguments arguments, Function<TableOptions, T> reader) {
    Audience audience = arguments.audience();
    Remedies remedies = problem -> settingFor(problem, audience);
    return remedies.read(tableOptions(arguments), audience::warn, reader);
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
    arguments
        .find(encoding)
        .or(() -> arguments.find(LINES.encoding))
        .ifPresent(name -> options.encoding(charset(name)));
    arguments.find(DELIMITER).ifPresent(text -> options.delimiter(delimiter(text)));
    arguments.find(DECIMAL_MARK).ifPresent(text -> options.decimalMark(decimalMark(text)));
    return options;
  }

  private @Nullable String settingFor(InputProblem problem, Audience audience) {
    return switch (problem.kind()) {
      case ENCODING -> audience.spell(encoding);
      case DELIMITER -> audience.spell(DELIMITER);
      case DECIMAL_MARK -> audience.spell(DECIMAL_MARK);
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

  public static Charset charset(String name) {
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

  public static char delimiter(String text) {
    if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (text.length() != 1) {
      throw new InvalidInputException(
          "the delimiter is " + quote(text) + ". Give one character, or 'tab'.");
    }
    return text.charAt(0);
  }

  private static char decimalMark(String text) {
    if (text.length() != 1) {
      throw new InvalidInputException("the decimal mark is " + quote(text) + ". Use '.' or ','.");
    }
    return text.charAt(0);
  }
}
