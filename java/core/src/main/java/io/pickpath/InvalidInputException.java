package io.pickpath;

import org.jspecify.annotations.Nullable;

/** A layout, list, file or option that cannot be used. The message gives value and remedy. */
public class InvalidInputException extends PickpathException {
  private static final long serialVersionUID = 1L;

  private final @Nullable InputProblem problem;

  /** Bad input, described with its value and remedy. */
  public InvalidInputException(String message) {
    super(message);
    problem = null;
  }

  /** Bad input, described with its value and remedy, and the failure that revealed it. */
  public InvalidInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
    problem = null;
  }

  /** Bad input as data, and the failure that revealed it, if any. */
  public InvalidInputException(InputProblem problem, @Nullable Throwable cause) {
    super(problem.toString(), cause);
    this.problem = problem;
  }

  /** What is wrong and where, as data. */
  public InputProblem problem() {
    return problem != null
        ? problem
        : InputProblem.of(InputProblem.Kind.OTHER, String.valueOf(getMessage()));
  }
}
