package io.pickpath.formats.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.pickpath.formats.internal.cells.Formulas;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes comma-separated rows in which no value can act as a spreadsheet formula. */
public final class CsvOutput implements RowOutput {
  private final CsvWriter csv;

  public CsvOutput(Writer out) {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new QuoteOtherDelimiters())
            .build(out);
  }

  /**
   * Returns {@code own} followed by {@code carried}. A carried name that is one of ours gets the
   * prefix "input ", so that a program which reads by name finds both columns.
   */
  public static List<String> header(List<String> own, List<String> carried) {
    Set<String> ours = new HashSet<>();
    for (String name : own) {
      ours.add(name.toLowerCase(Locale.ROOT));
    }
    Set<String> taken = new HashSet<>(carried);
    List<String> header = new ArrayList<>(own);
    for (String name : carried) {
      String unique = name;
      if (ours.contains(name.toLowerCase(Locale.ROOT))) {
        do {
          unique = "input " + unique;
        } while (!taken.add(unique));
      }
      header.add(unique);
    }
    return header;
  }

  public CsvOutput row(String... values) {
    return row(List.of(values));
  }

  @Override
  public CsvOutput row(List<String> values) {
    String[] safe = new String[values.size()];
    for (int i = 0; i < safe.length; i++) {
      safe[i] = Formulas.guard(values.get(i));
    }
    csv.writeRecord(safe);
    return this;
  }

  @Override
  public void finish() {
    flush();
  }

  /** Sends the rows written so far on to the writer, which stays open. */
  public void flush() {
    try {
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A spreadsheet that splits at semicolons or tabs then keeps the value in one cell. */
  private static final class QuoteOtherDelimiters implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int column, String value) {
      return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
    }
  }
}
