package io.pickpath.internal;

/** Warnings for the host's log, under the name {@code io.pickpath}. */
public final class HostLog {
  private static final String NAME = "io.pickpath";

  private HostLog() {}

  /**
   * To {@code System.Logger}, or on Java 8 to {@code java.util.logging}. By reflection, since the
   * conversion for Java 8 would put in a stand-in that drops a message's quotes.
   */
  public static void warn(String message) {
    try {
      Class<?> level = Class.forName("java.lang.System$Logger$Level");
      Object logger = System.class.getMethod("getLogger", String.class).invoke(null, NAME);
      level
          .getEnclosingClass()
          .getMethod("log", level, String.class)
          .invoke(logger, level.getField("WARNING").get(null), message);
    } catch (ReflectiveOperationException onJava8) {
      java.util.logging.Logger.getLogger(NAME).warning(message);
    }
  }
}
