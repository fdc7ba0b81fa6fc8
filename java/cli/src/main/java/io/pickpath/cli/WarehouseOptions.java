package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.layout.Site;
import io.pickpath.formats.internal.output.OutputFiles;
import io.pickpath.formats.internal.text.Messages;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that name a warehouse's files and say how to read the command's tables. */
final class WarehouseOptions {
  /** Puts the flags about tables last in the help. */
  private static final int LAST = 100;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--layout",
      paramLabel = "FILE",
      required = true,
      description = "The floor (JSON).")
  private Path layout;

  @Option(
      names = "--locations",
      paramLabel = "FILE",
      description = "Where each location is (CSV or .xlsx), unless the layout's rules say.")
  private @Nullable Path locations;

  @Option(
      names = "--column",
      order = LAST,
      paramLabel = "COLUMN=HEADER",
      description = "Read a column of the picks or orders from this header, as in list=Wave.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--locations-column",
      order = LAST + 1,
      paramLabel = "COLUMN=HEADER",
      description = "The same for the locations.")
  private List<String> locationsColumns = new ArrayList<>();

  @Option(
      names = "--sheet",
      order = LAST + 2,
      paramLabel = "NAME",
      description = "The worksheet of the picks or orders.")
  private @Nullable String sheet;

  @Option(
      names = "--locations-sheet",
      order = LAST + 3,
      paramLabel = "NAME",
      description = "The worksheet of the locations.")
  private @Nullable String locationsSheet;

  @Option(
      names = "--encoding",
      order = LAST + 4,
      paramLabel = "NAME",
      description = "Of tables without a byte-order mark, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--locations-encoding",
      order = LAST + 5,
      paramLabel = "NAME",
      description = "Of the locations, where it differs.")
  private @Nullable String locationsEncoding;

  @Option(
      names = "--delimiter",
      order = LAST + 6,
      paramLabel = "CHAR",
      description = "Between values: one character or 'tab'. By default found from the header.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal-mark",
      order = LAST + 7,
      paramLabel = "CHAR",
      description = "'.' or ','. By default found from the numbers.")
  private @Nullable Character decimalMark;

  /** Reads the warehouse, which must have locations or rules for them. */
  Site read() {
    Site site = readEvenWithoutLocations();
    if (locations == null && site.ruleCount() == 0) {
      throw Messages.error(
          layout, "the layout has no 'locationRules'. Add some, or name a table with --locations.");
    }
    return site;
  }

  Site readEvenWithoutLocations() {
    String charset = locationsEncoding != null ? locationsEncoding : encoding;
    return Site.read(layout, locations, options(locationsColumns, locationsSheet, charset));
  }

  /** Returns the options for the command's own table: its picks or orders. */
  TableOptions tableOptions() {
    return options(columns, sheet, encoding);
  }

  /** Refuses, before any work, outputs that have no folder or would replace another named file. */
  void requireWritable(@Nullable Path table, @Nullable Path... outputs) {
    List<Path> taken =
        new ArrayList<>(Stream.of(layout, locations, table).filter(Objects::nonNull).toList());
    for (Path output : outputs) {
      if (output != null) {
        OutputFiles.requireWritable(output, taken);
        taken.add(output);
      }
    }
  }

  private TableOptions options(
      List<String> mappings, @Nullable String sheetName, @Nullable String charset) {
    TableOptions.Builder options =
        TableOptions.builder().warnings(Failures.warningsTo(command.commandLine().getErr()));
    for (String mapping : mappings) {
      int equals = mapping.indexOf('=');
      if (equals < 1) {
        throw new InvalidInputException(
            Messages.quote(mapping) + " is not COLUMN=HEADER. Write, for example, location=Bin.");
      }
      options.column(mapping.substring(0, equals), mapping.substring(equals + 1));
    }
    if (sheetName != null) {
      options.sheet(sheetName);
    }
    if (charset != null) {
      options.encoding(charset(charset));
    }
    if (delimiter != null) {
      options.delimiter(delimiter(delimiter));
    }
    if (decimalMark != null) {
      options.decimalMark(decimalMark);
    }
    return options.build();
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "there is no encoding "
              + Messages.quote(name)
              + ". Name one such as UTF-8, windows-1250 or Shift_JIS.",
          e);
    }
  }

  private static char delimiter(String text) {
    if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (text.length() != 1) {
      throw new InvalidInputException(
          "the delimiter is " + Messages.quote(text) + ". Give one character, or 'tab'.");
    }
    return text.charAt(0);
  }
}
