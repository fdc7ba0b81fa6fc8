package io.pickpath;

import org.jspecify.annotations.Nullable;

/** A layout, list, file or option that cannot be used. The message gives value and remedy. */
public class InvalidInputException extends PickpathException {
  private static final long serialVersionUID = 1L;

  /** Bad input, described with its value and remedy. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Bad input, described with its value and remedy, and the failure that revealed it. */
  public InvalidInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
