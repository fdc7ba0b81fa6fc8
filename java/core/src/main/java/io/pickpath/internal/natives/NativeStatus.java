package io.pickpath.internal.natives;

import io.pickpath.PickpathException;

/** Translates the status codes of {@code pickpath.h}. */
public final class NativeStatus {
  private NativeStatus() {}

  /** Returns a status that is not negative, and throws for the rest. */
  public static int check(int status) {
    if (status >= 0) {
      return status;
    }
    throw new PickpathException(
        switch (status) {
          case -1 -> "the native library rejected its arguments; please report this as a bug";
          case -2 -> "the native library ran out of memory";
          case -3 -> "the native library cannot do this in this build or on this processor";
          default -> "the native solver failed with status " + status;
        });
  }
}
