package io.pickpath.app.internal.job;

import io.pickpath.formats.internal.text.Messages;
import java.time.Duration;
import java.util.Optional;

/**
 * Whoever started a job, through the command line, a request or the configuration. It says how they
 * write an option, and takes the messages for them.
 */
public interface Audience {
  /** Returns the option as they write it, such as {@code --keep-unknown}. */
  String spell(Option<?> option);

  /** Says what was assumed or left out. */
  void warn(String message);

  /** Says why a part of the input failed, while the job goes on. */
  void error(String message);

  /** Says how far a long job has come. */
  default void progress(String message) {}

  /** Says how many lists or carts were routed, how many of them unproven, and how many failed. */
  default void count(int routes, int unproven, int failures) {}

  /**
   * Returns how much longer they will wait, if there is a limit. A job asks between its steps, and
   * an adapter whose user has stopped waiting ends the job by throwing.
   */
  default Optional<Duration> patience() {
    return Optional.empty();
  }

  /** Returns the lines with control characters spelt out, so that they cannot drive a terminal. */
  static String printable(String message) {
    return String.join("\n", message.lines().map(Messages::printable).toList());
  }
}
