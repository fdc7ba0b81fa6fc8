package io.pickpath;

import java.util.List;

/** No walk can visit the list, because of missing, closed or one-way walkways. */
public final class UnreachableLocationException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final String[] codes;
  private final Integer[] lineIndexes;

  UnreachableLocationException(String message, List<String> codes, List<Integer> lineIndexes) {
    super(message);
    this.codes = codes.toArray(new String[0]);
    this.lineIndexes = lineIndexes.toArray(new Integer[0]);
  }

  /** The code of each line in {@link #lineIndexes}. */
  public List<String> codes() {
    return List.of(codes);
  }

  /** The indexes, from 0, of the lines at fault; empty if the end itself is out of reach. */
  public List<Integer> lineIndexes() {
    return List.of(lineIndexes);
  }
}
