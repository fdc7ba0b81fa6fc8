package io.pickpath.formats.internal.cells;

/**
 * What a worksheet holds behind the text of a cell.
 *
 * @param number in full precision; for a date, seconds since 1970; for a time, seconds
 * @param code the text as a code: as shown, but with no thousands separator or exponent
 */
public record StoredValue(Type type, double number, String code) {
  public static final StoredValue UNCOMPUTED = new StoredValue(Type.UNCOMPUTED, 0, "");

  /** The kinds of value that are not text. */
  public enum Type {
    NUMBER,
    /** A number so long that the spreadsheet kept only its first digits. */
    SHORTENED_NUMBER,
    DATE,
    /** A time of day or a duration. */
    TIME,
    /** A formula that was saved without its value. */
    UNCOMPUTED
  }

  public boolean isNumber() {
    return type == Type.NUMBER || type == Type.SHORTENED_NUMBER;
  }

  public boolean isMoment() {
    return type == Type.DATE || type == Type.TIME;
  }
}
