package io.pickpath.formats;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.table.RowFilter;
import io.pickpath.internal.HostLog;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a CSV or .xlsx file. Whatever is not set is found from the file itself, and a file
 * that could be read in two ways is refused with the option that settles it. Immutable.
 */
public final class TableOptions {
  private static final TableOptions DEFAULTS = builder().build();

  private final @Nullable Charset encoding;
  private final @Nullable Character delimiter;
  private final @Nullable Character decimalMark;
  private final @Nullable Character fallbackDecimalMark;
  private final @Nullable Boolean dayFirst;
  private final boolean yearFirst;
  private final boolean attachToAisles;
  private final @Nullable String sheet;
  private final Map<String, String> columns;
  private final List<String> filters;
  private final List<String> ignored;
  private final List<String> matches;
  private final boolean ignoresItemCase;
  private final @Nullable Consumer<List<ColumnRole>> columnRoles;
  private final Consumer<InputProblem> problems;

  private TableOptions(Builder builder) {
    encoding = builder.encoding;
    delimiter = builder.delimiter;
    decimalMark = builder.decimalMark;
    fallbackDecimalMark = builder.fallbackDecimalMark;
    dayFirst = builder.dayFirst;
    attachToAisles = builder.attachToAisles;
    sheet = builder.sheet;
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(builder.columns));
    yearFirst = builder.yearFirst;
    filters = List.copyOf(builder.filters);
    ignored = List.copyOf(builder.ignored);
    matches = List.copyOf(builder.matches);
    ignoresItemCase = builder.ignoresItemCase;
    columnRoles = builder.columnRoles;
    problems = builder.problems;
  }

  /** Returns the options that leave everything to be found from the file. */
  public static TableOptions defaults() {
    return DEFAULTS;
  }

  /** Returns a builder with nothing set. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the encoding of a file without a byte-order mark, if one was set. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns the character between values, if one was set. */
  public Optional<Character> delimiter() {
    return Optional.ofNullable(delimiter);
  }

  /** Returns the decimal mark, if one was set. */
  public Optional<Character> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  /** Returns the decimal mark for a file that gives no sign of its own, if one was set. */
  public Optional<Character> fallbackDecimalMark() {
    return Optional.ofNullable(fallbackDecimalMark);
  }

  /** Returns whether 01/02/2024 has its day first, if that was set. */
  public Optional<Boolean> dayFirst() {
    return Optional.ofNullable(dayFirst);
  }

  /** Returns whether 24-03-01 has its year first. */
  public boolean yearFirst() {
    return yearFirst;
  }

  /** Returns whether a location that is given by x and y never joins a cross aisle. */
  public boolean attachToAisles() {
    return attachToAisles;
  }

  /** Returns the name of the worksheet to read, if one was set. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  /** Returns the file's header for each column that was mapped by name. */
  public Map<String, String> columns() {
    return columns;
  }

  /** Returns the conditions that a row must meet to be read. */
  public List<String> filters() {
    return filters;
  }

  /** Returns the headers that have no role and draw no warning. */
  public List<String> ignored() {
    return ignored;
  }

  /** Returns the headers of the columns in which lines and stock rows must agree. */
  public List<String> matches() {
    return matches;
  }

  /** Returns whether a line finds its item in the stock in another letter case. */
  public boolean ignoresItemCase() {
    return ignoresItemCase;
  }

  /** Returns the receiver of what was made of each column, if one was set. */
  public Optional<Consumer<List<ColumnRole>>> columnRoles() {
    return Optional.ofNullable(columnRoles);
  }

  /** Returns the receiver of warnings. */
  public Consumer<String> warnings() {
    return warning -> problems.accept(InputProblem.of(Kind.OTHER, warning));
  }

  /** Returns the same receiver, for warnings as data. */
  public Consumer<InputProblem> problems() {
    return problems;
  }

  /** Collects {@link TableOptions}. */
  public static final class Builder {
    private @Nullable Charset encoding;
    private @Nullable Character delimiter;
    private @Nullable Character decimalMark;
    private @Nullable Character fallbackDecimalMark;
    private @Nullable Boolean dayFirst;
    private boolean yearFirst;
    private boolean attachToAisles;
    private @Nullable String sheet;
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final List<String> filters = new ArrayList<>();
    private final List<String> ignored = new ArrayList<>();
    private final List<String> matches = new ArrayList<>();
    private boolean ignoresItemCase = true;
    private @Nullable Consumer<List<ColumnRole>> columnRoles;
    private Consumer<InputProblem> problems = warning -> HostLog.warn(warning.toString());

    private Builder() {}

    /** Sets the encoding of a file that has no byte-order mark. */
    public Builder encoding(Charset encoding) {
      this.encoding = Objects.requireNonNull(encoding, "encoding");
      return this;
    }

    /** Sets the character between values. A file that has no header under it is read by its own. */
    public Builder delimiter(char delimiter) {
      if (delimiter == '"' || delimiter == '\n' || delimiter == '\r') {
        throw new InvalidInputException(
            "A quote or a line end cannot be the delimiter. Use one such as , ; | or a tab.");
      }
      this.delimiter = delimiter;
      return this;
    }

    /**
     * Sets the decimal mark, a point or a comma; the other then separates thousands. A file whose
     * numbers can only be read with the other mark is read with that, with a warning.
     */
    public Builder decimalMark(char mark) {
      this.decimalMark = requireMark(mark);
      return this;
    }

    /**
     * As {@link #decimalMark}, for a mark that may have been meant for another file: it also yields
     * to commas between the values, which imply a decimal point.
     */
    public Builder fallbackDecimalMark(char mark) {
      this.fallbackDecimalMark = requireMark(mark);
      return this;
    }

    private static char requireMark(char mark) {
      if (mark != '.' && mark != ',') {
        throw new InvalidInputException("The decimal mark is '" + mark + "'. Use '.' or ','.");
      }
      return mark;
    }

    /** Says whether a date such as 01/02/2024 has its day first, or its month. */
    public Builder dayFirst(boolean dayFirst) {
      this.dayFirst = dayFirst;
      return this;
    }

    /** Says whether a date such as 24-03-01 or 240301 has its year first. */
    public Builder yearFirst(boolean yearFirst) {
      this.yearFirst = yearFirst;
      return this;
    }

    /**
     * Attaches a location that is given by x and y to the nearest aisle, even where a cross aisle
     * is nearer, as it is to a bin at the end of a rack.
     */
    public Builder attachToAisles(boolean aislesOnly) {
      this.attachToAisles = aislesOnly;
      return this;
    }

    /** Names the worksheet of an .xlsx file. */
    public Builder sheet(String name) {
      this.sheet = Objects.requireNonNull(name, "name");
      return this;
    }

    /**
     * Reads {@code column}, such as {@code location} or {@code list}, from the file's column with
     * the given header. An empty header says that the file has no such column, whatever its headers
     * suggest.
     */
    public Builder column(String column, String header) {
      columns.put(column.strip().toLowerCase(Locale.ROOT), header.strip());
      return this;
    }

    /**
     * Reads only the rows that meet a condition, {@code HEADER=A|B} or {@code HEADER!=A}, and any
     * others that are given. Letter case does not matter, and a value may be empty.
     */
    public Builder where(String condition) {
      RowFilter.requireValid(condition);
      filters.add(condition);
      return this;
    }

    /**
     * Says that a column, if the file has it, does not matter: it has no role and draws no warning.
     */
    public Builder ignore(String header) {
      ignored.add(header.strip());
      return this;
    }

    /**
     * Lets a line with a value in this column draw only on stock rows with the same value, letter
     * for letter. Give it both for the lines of items and for the stock.
     */
    public Builder match(String header) {
      matches.add(header.strip());
      return this;
    }

    /** For a stock: whether a line finds its item in another letter case, as it does by default. */
    public Builder ignoreItemCase(boolean ignore) {
      ignoresItemCase = ignore;
      return this;
    }

    /** Receives what was made of each column, once the table is read. */
    public Builder columnRoles(Consumer<List<ColumnRole>> receiver) {
      this.columnRoles = Objects.requireNonNull(receiver, "receiver");
      return this;
    }

    /**
     * Receives a sentence for each assumption made, such as a skipped title row. By default they go
     * to the {@link System.Logger} named {@code io.pickpath}.
     */
    public Builder warnings(Consumer<String> receiver) {
      Objects.requireNonNull(receiver, "receiver");
      return problems(problem -> receiver.accept(problem.toString()));
    }

    /** Receives the warnings as data, in place of {@link #warnings}. */
    public Builder problems(Consumer<InputProblem> receiver) {
      this.problems = Objects.requireNonNull(receiver, "receiver");
      return this;
    }

    /** Returns the options. */
    public TableOptions build() {
      return new TableOptions(this);
    }
  }
}
