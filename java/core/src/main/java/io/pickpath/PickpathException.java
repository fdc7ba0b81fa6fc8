package io.pickpath;

import org.jspecify.annotations.Nullable;

/** Any failure that pickpath reports. Those that the caller can mend are subclasses. */
public class PickpathException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A failure with a message fit to show to a user. */
  public PickpathException(String message) {
    super(message);
  }

  /** A failure with a message fit to show to a user, and what caused it. */
  public PickpathException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
