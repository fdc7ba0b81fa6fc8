package io.pickpath.internal.natives;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What loading native code needs to know of this machine. */
public final class Platform {
  /** The remedy when an unpacked library does not load. */
  public static final String UNPACK_REMEDY =
      "if the temporary folder is read-only or mounted noexec, name another with -Djna.tmpdir";

  private Platform() {}

  /** System and processor as JNA and OR-Tools spell them, such as {@code linux-x86-64}. */
  public static String name() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch", "").toLowerCase(Locale.ROOT);
    return (system.startsWith("mac") ? "darwin" : system)
        + "-"
        + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
  }

  /** Follows JNA's setting, so that one flag moves everything that is unpacked. */
  public static Path unpackFolder() throws IOException {
    Path folder = Path.of(System.getProperty("jna.tmpdir", System.getProperty("java.io.tmpdir")));
    return (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toAbsolutePath();
  }

  /** The innermost cause of a failed load in words, with the remedy where the cause tells it. */
  public static String explain(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof IllegalCallerException) {
      return "native access is denied; start Java with --enable-native-access=ALL-UNNAMED";
    }
    boolean speaksForItself =
        cause instanceof UnsatisfiedLinkError || cause.getClass() == IOException.class;
    return speaksForItself ? String.valueOf(cause.getMessage()) : cause.toString();
  }
}
