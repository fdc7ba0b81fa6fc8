package io.pickpath.cli;

import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Option;
import java.io.PrintWriter;

/** The user of the command line, who writes flags and reads standard error. */
record ShellUser(PrintWriter err) implements Audience {
  /** Turns {@code timeLimit} into {@code --time-limit}. */
  static String flag(Option<?> option) {
    StringBuilder flag = new StringBuilder("--");
    for (int i = 0; i < option.name().length(); i++) {
      char c = option.name().charAt(i);
      flag.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
    }
    return flag.toString();
  }

  @Override
  public String spell(Option<?> option) {
    return flag(option);
  }

  @Override
  public void warn(String message) {
    Failures.print(err, "warning: " + message);
  }

  @Override
  public void error(String message) {
    Failures.print(err, message);
  }

  @Override
  public void progress(String message) {
    Failures.print(err, message);
  }
}
