package io.pickpath.formats.internal.table;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;

/** A fault of one row, which casts no doubt on the others. A reader may note it and read on. */
public final class BadRowException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  BadRowException(InputProblem problem) {
    super(problem, null);
  }
}
