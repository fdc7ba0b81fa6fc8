package io.pickpath.formats.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.text.Messages;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Delimited text. The delimiter is the one under which the first rows show the widest header. */
final class CsvRows implements RowSource {
  private static final String DELIMITERS = ",;\t|";
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int MAX_VALUE_CHARS = 1 << 20;

  /**
   * A last line that no file can hold. The parser lets an unclosed quote swallow the rest of the
   * file; that shows when this line does not come back as a row of its own.
   */
  private static final String END = "\0";

  private final Source file;
  private final Reader text;
  private final char delimiter;
  private final Iterator<CsvRecord> records;
  private final Consumer<InputProblem> warnings;
  private int nextLine = 1;
  private int lastWidth;

  private CsvRows(
      Source file, String start, Reader rest, char delimiter, Consumer<InputProblem> warnings) {
    this.file = file;
    this.text = rest;
    this.delimiter = delimiter;
    this.warnings = warnings;
    this.records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .maxBufferSize(MAX_VALUE_CHARS)
            .ofCsvRecord(new JoinedReader(start, rest, "\n" + END))
            .iterator();
  }

  static CsvRows open(Source file, Reader text, TableOptions options, HeaderFinder headers)
      throws IOException {
    char[] buffer = new char[SAMPLE_CHARS];
    int length = 0;
    for (int count = 0; count >= 0 && length < buffer.length; length += Math.max(count, 0)) {
      count = text.read(buffer, length, buffer.length - length);
    }
    String sample = new String(buffer, 0, length);
    String candidates = DELIMITERS;
    // Excel's "sep=;" line. Its line end stays, so that the line numbers do.
    if (sample.regionMatches(true, 0, "sep=", 0, 4)
        && sample.length() > 5
        && "\"\r\n".indexOf(sample.charAt(4)) < 0
        && "\r\n".indexOf(sample.charAt(5)) >= 0) {
      candidates = sample.substring(4, 5);
      sample = sample.substring(5);
    }
    candidates = options.delimiter().map(String::valueOf).orElse(candidates);
    char delimiter = bestDelimiter(file, sample, candidates, headers);
    return new CsvRows(file, sample, text, delimiter, options.problems());
  }

  private static char bestDelimiter(
      Source file, String sample, String candidates, HeaderFinder headers) throws IOException {
    char best = candidates.charAt(0);
    long bestScore = -1;
    for (int i = 0; i < candidates.length(); i++) {
      char candidate = candidates.charAt(i);
      if (i > 0 && sample.indexOf(candidate) < 0) {
        continue;
      }
      List<TableRow> rows =
          firstRows(new CsvRows(file, sample, Reader.nullReader(), candidate, w -> {}));
      TableRow header = headers.find(rows);
      // Without a header, the widest first row makes for the most helpful message.
      long score =
          header != null
              ? (long) header.cells().size() << Integer.SIZE
              : rows.isEmpty() ? 0 : rows.get(0).width();
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  private static List<TableRow> firstRows(CsvRows source) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    try {
      for (TableRow row; rows.size() < HeaderFinder.ROWS && (row = source.next()) != null; ) {
        rows.add(row);
      }
    } catch (InvalidInputException wrongDelimiterOrCutSample) {
      return rows;
    }
    return rows;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    while (true) {
      CsvRecord record = nextRecord();
      if (record == null || record.getField(0).equals(END)) {
        return null;
      }
      TableRow row =
          new TableRow((int) record.getStartingLineNumber(), record.getFields(), Map.of());
      nextLine = row.line() + 1;
      for (String cell : row.cells()) {
        if (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) {
          inspectMultiLine(row, cell);
        }
      }
      if (row.width() > 0) {
        lastWidth = row.cells().size();
        return row;
      }
    }
  }

  private void inspectMultiLine(TableRow row, String cell) {
    if (cell.endsWith(END)) {
      throw Messages.error(
          file,
          row.line(),
          "the quote before "
              + Messages.quote(cell.lines().findFirst().orElse(""))
              + " is never closed. Close it or remove it.");
    }
    List<String> lines = cell.lines().toList();
    nextLine += Math.max(0, lines.size() - 1);
    long delimiters = cell.chars().filter(c -> c == delimiter).count();
    if (lines.size() > 1 && delimiters >= (lines.size() - 1L) * (lastWidth - 1)) {
      warnings.accept(
          Messages.problem(
              file,
              row.line(),
              "a quoted value runs over "
                  + lines.size()
                  + " lines that look like rows. If they are rows, remove the stray quotes."));
    }
  }

  private @Nullable CsvRecord nextRecord() throws IOException {
    try {
      return records.hasNext() ? records.next() : null;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InvalidInputException fromDecoding) {
        throw fromDecoding;
      }
      String reason = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
      boolean strayQuote = reason.contains("closing quote");
      throw Messages.error(
          strayQuote ? Kind.DELIMITER : Kind.OTHER,
          file,
          nextLine,
          strayQuote
              ? "text follows a closing quote. Put the whole value in quotes and double each quote"
                  + " inside it, or name the delimiter."
              : "the row is too long to be part of a table. Check that this is the right file and"
                  + " that every quote is closed.");
    }
  }

  @Override
  public boolean impliesDecimalPoint() {
    return delimiter == ',';
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
