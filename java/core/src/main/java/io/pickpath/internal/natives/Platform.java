package io.pickpath.internal.natives;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What loading native code needs to know of a system and a processor, named as JNA names them. */
public record Platform(String system, String processor) {
  private static final int RTLD_NOW = 2;
  private static final int RTLD_LOCAL_ON_MACOS = 4;
  private static final int JNA_DEFAULT_FLAGS = -1;

  /** The platform of this JVM. */
  public static Platform current() {
    return of(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
  }

  static Platform of(String osName, String osArch) {
    String system = osName.toLowerCase(Locale.ROOT).split(" ", -1)[0];
    String processor = osArch.toLowerCase(Locale.ROOT);
    return new Platform(
        switch (system) {
          case "mac" -> "darwin";
          case "windows" -> "win32";
          default -> system;
        },
        switch (processor) {
          case "amd64", "x86_64" -> "x86-64";
          case "i386", "i686" -> "x86";
          case "arm64" -> "aarch64";
          default -> processor;
        });
  }

  /** Such as {@code linux-x86-64}; OR-Tools spells it the same. */
  public String name() {
    return system + "-" + processor;
  }

  public boolean isWindows() {
    return system.equals("win32");
  }

  boolean isMacOs() {
    return system.equals("darwin");
  }

  boolean isLinux() {
    return system.equals("linux");
  }

  /**
   * Binds every symbol at once, since a lazy binding that fails ends the process, and keeps ours
   * out of other libraries' sight. Windows does both anyway, and JNA hands it the flags as they
   * are: there 2 would load the library as a data file.
   */
  int openFlags() {
    if (isWindows()) {
      return JNA_DEFAULT_FLAGS;
    }
    return isMacOs() ? RTLD_NOW | RTLD_LOCAL_ON_MACOS : RTLD_NOW;
  }

  /**
   * The jar's folders that may hold the library, the best first. Only the cross build has one for
   * musl: a build on such a system uses the plain name.
   */
  List<String> bundleFolders() {
    return isLinux() && runsOnMusl() ? List.of("linux-musl-" + processor, name()) : List.of(name());
  }

  /** That musl is installed does not mean that this JVM uses it; what it has mapped does. */
  private boolean runsOnMusl() {
    String loader = "/lib/ld-musl-" + processor.replace('-', '_') + ".so.1";
    try {
      return Files.exists(Path.of(loader))
          && Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)
              .contains("/ld-musl-");
    } catch (IOException | SecurityException unknowable) {
      return false;
    }
  }
}
