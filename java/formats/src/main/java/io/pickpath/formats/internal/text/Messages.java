package io.pickpath.formats.internal.text;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** The common shape of messages about files: where, which value, and what to do. */
public final class Messages {
  private static final int LONGEST_VALUE = 60;
  private static final int MOST_NAMES = 20;

  private Messages() {}

  /** Returns "file, line 3: message". */
  public static String at(Object file, long line, String message) {
    return problem(file, line, message).toString();
  }

  /** Returns a problem on a line or, with line 0, of the whole file. */
  public static InputProblem problem(Kind kind, Object file, long line, String message) {
    return InputProblem.of(kind, printable(message)).at(file.toString(), line);
  }

  public static InputProblem problem(Object file, long line, String message) {
    return problem(Kind.OTHER, file, line, message);
  }

  public static InvalidInputException error(InputProblem problem) {
    return new InvalidInputException(problem, null);
  }

  public static InvalidInputException error(Kind kind, Object file, long line, String message) {
    return error(problem(kind, file, line, message));
  }

  public static InvalidInputException error(Object file, long line, String message) {
    return error(Kind.OTHER, file, line, message);
  }

  public static InvalidInputException error(Object file, String message) {
    return error(file, 0, message);
  }

  public static InvalidInputException unreadable(Object file, IOException cause) {
    String message = "cannot be read (" + reason(cause) + "). Check the path.";
    return new InvalidInputException(problem(Kind.UNREADABLE, file, 0, message), cause);
  }

  /** Returns why a file operation failed, without the path that the JDK puts in its messages. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  /** Returns the value in quotes, cut to a length and free of control characters. */
  public static String quote(String value) {
    boolean cut = value.length() > LONGEST_VALUE;
    return "'" + printable(cut ? value.substring(0, LONGEST_VALUE) + "..." : value) + "'";
  }

  /** Returns the first few values, each in quotes. */
  public static String quoteAll(Collection<String> values) {
    String first =
        values.stream().limit(MOST_NAMES).map(Messages::quote).collect(Collectors.joining(", "));
    return values.size() > MOST_NAMES ? first + ", ..." : first;
  }

  /** Spells out control characters, which would otherwise break lines or drive a terminal. */
  public static String printable(String text) {
    int i = 0;
    while (i < text.length() && !Character.isISOControl(text.charAt(i))) {
      i++;
    }
    if (i == text.length()) {
      return text;
    }
    StringBuilder result = new StringBuilder().append(text, 0, i);
    for (; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> result.append("\\n");
        case '\r' -> result.append("\\r");
        case '\t' -> result.append("\\t");
        default ->
            result.append(
                Character.isISOControl(c) ? String.format(Locale.ROOT, "\\x%02x", (int) c) : c);
      }
    }
    return result.toString();
  }

  /** Returns "1 line" or "2 lines". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
