package io.pickpath;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with an input, or was assumed about it, and where. A host can mark the cell, or
 * word the remedy for its own users. Immutable.
 */
public final class InputProblem implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What would mend a problem. Later versions may add kinds. */
  public enum Kind {
    /** The file cannot be opened or read. */
    UNREADABLE,
    /** Naming the table's encoding. */
    ENCODING,
    /** Naming the table's delimiter. */
    DELIMITER,
    /** Naming the table's decimal mark. */
    DECIMAL_MARK,
    /** Naming whether dates have their day or their month first. */
    DATE_ORDER,
    /** Naming the worksheet. */
    SHEET,
    /** Naming the header of {@link #column}; {@link #value} is a header that may be meant. */
    COLUMN,
    /** Correcting the {@link #value} under {@link #column}. */
    VALUE,
    /** Correcting the code in {@link #value}, or adding that location. */
    UNKNOWN_LOCATION,
    /** Only what the description says. */
    OTHER,
    /** Filtering the rows by the header in {@link #value}; {@link #column} is such a filter. */
    FILTER,
    /** Matching lines and stock by the header in {@link #value}. */
    MATCH
  }

  private final Kind kind;
  private final String description;
  private final @Nullable String file;
  private final long line;
  private final @Nullable String column;
  private final @Nullable String value;

  private InputProblem(
      Kind kind,
      String description,
      @Nullable String file,
      long line,
      @Nullable String column,
      @Nullable String value) {
    this.kind = Objects.requireNonNull(kind, "kind");
    this.description = Objects.requireNonNull(description, "description");
    this.file = file;
    this.line = line;
    this.column = column;
    this.value = value;
  }

  /** A problem that has no place yet. */
  public static InputProblem of(Kind kind, String description) {
    return new InputProblem(kind, description, null, 0, null, null);
  }

  /** This problem on a line of a file, counted from 1; 0 stands for the whole file. */
  public InputProblem at(String file, long line) {
    return new InputProblem(kind, description, file, line, column, value);
  }

  /** This problem with the column and the value at fault, where there are any. */
  public InputProblem about(@Nullable String column, @Nullable String value) {
    return new InputProblem(kind, description, file, line, column, value);
  }

  /** This problem in other words. */
  public InputProblem describedAs(String description) {
    return new InputProblem(kind, description, file, line, column, value);
  }

  /** What would mend it. */
  public Kind kind() {
    return kind;
  }

  /** What is wrong and what to do, without the place. */
  public String description() {
    return description;
  }

  /** The name of the file, resource or stream. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** The line or worksheet row, from 1. */
  public OptionalLong line() {
    return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
  }

  /** The table's column under pickpath's name for it, such as {@code location}, or a JSON key. */
  public Optional<String> column() {
    return Optional.ofNullable(column);
  }

  /** The text at fault, whole. */
  public Optional<String> value() {
    return Optional.ofNullable(value);
  }

  /** The place and the description, as in "picks.csv, line 3: ...". */
  @Override
  public String toString() {
    return file == null
        ? description
        : file + (line > 0 ? ", line " + line : "") + ": " + description;
  }
}
