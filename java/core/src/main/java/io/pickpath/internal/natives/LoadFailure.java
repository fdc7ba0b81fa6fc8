package io.pickpath.internal.natives;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts into words why native code did not load. */
public final class LoadFailure {
  private LoadFailure() {}

  /** The innermost cause, with the remedy where the cause tells it. */
  public static String explain(Throwable failure) {
    Throwable cause = rootOf(failure);
    if (isDenial(cause)) {
      Matcher module = Pattern.compile("module ([\\w.]+)").matcher(cause.toString());
      return "native access is denied; start Java with --enable-native-access="
          + (module.find() ? module.group(1) : "ALL-UNNAMED");
    }
    boolean speaksForItself =
        cause instanceof UnsatisfiedLinkError || cause.getClass() == IOException.class;
    return speaksForItself ? String.valueOf(cause.getMessage()) : cause.toString();
  }

  static Throwable rootOf(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause;
  }

  /** By name, since Java 8 has no such class. */
  private static boolean isDenial(Throwable cause) {
    return cause.getClass().getName().equals("java.lang.IllegalCallerException");
  }
}
