package io.pickpath.tests.plugin;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A JVM of its own, whose class path holds the test classes and only what a test adds. */
final class Jvm {
  static final Path ROOT = Path.of(System.getProperty("pickpath.root"));
  static final Path DIST = Path.of(System.getProperty("pickpath.dist"));
  static final Path PLUGIN_JAR = DIST.resolve("pickpath-plugin.jar");
  static final Path JAVA8_JAR = DIST.resolve("pickpath-plugin-java8.jar");
  static final Path LIBRARY = DIST.resolve("lib/libpickpath.so");
  static final Path HOST_JNA = ROOT.resolve("tests/target/host-jna.jar");

  record Result(int exitCode, String out, String err) {
    Result succeeded() {
      assertEquals(0, exitCode, out + err);
      return this;
    }

    /** The value of a line {@code name=value} on standard output. */
    String fact(String name) {
      return out.lines()
          .filter(line -> line.startsWith(name + "="))
          .map(line -> line.substring(name.length() + 1))
          .findFirst()
          .orElseThrow(() -> new AssertionError("no " + name + " in " + out + err));
    }
  }

  private final Path folder;
  private final List<Path> classPath = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private final List<String> wrapper = new ArrayList<>();
  private Path home = Path.of(System.getProperty("java.home"));

  /** Its working folder, with the temporary folder {@code tmp} inside. */
  Jvm(Path folder) throws IOException {
    this(folder, origin(Jvm.class));
  }

  /** With other classes in place of the test classes. */
  Jvm(Path folder, Path classes) throws IOException {
    this.folder = folder;
    classPath.add(classes);
    Path temporary = Files.createDirectories(folder.resolve("tmp"));
    options("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Duser.language=en");
    options("-Djava.io.tmpdir=" + temporary, "-Duser.home=" + temporary);
  }

  static Path origin(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Skips the test if that release is neither in JAVA_HOME_release nor in /usr/lib/jvm. */
  Jvm release(int release) throws IOException {
    String named = System.getenv("JAVA_HOME_" + release);
    if (named != null) {
      home = Path.of(named);
      return this;
    }
    String version = "JAVA_VERSION=\"" + (release == 8 ? "1.8" : release);
    List<Path> homes = new ArrayList<>(List.of(home));
    if (Files.isDirectory(Path.of("/usr/lib/jvm"))) {
      try (Stream<Path> installed = Files.list(Path.of("/usr/lib/jvm"))) {
        homes.addAll(installed.toList());
      }
    }
    for (Path candidate : homes) {
      Path description = candidate.resolve("release");
      if (Files.exists(description) && Files.readString(description).contains(version)) {
        home = candidate;
        return this;
      }
    }
    assumeTrue(false, "no JDK " + release + " was found; name one in JAVA_HOME_" + release);
    return this;
  }

  Jvm withNoexecTemporaryFolder() throws IOException, InterruptedException {
    return withMount("-t tmpfs -o noexec tmpfs tmp");
  }

  /** The mount is private to the JVM. Skips the test where the system does not allow that. */
  Jvm withMount(String arguments) throws IOException, InterruptedException {
    String script = "mount " + arguments + " && exec \"$@\"";
    wrapper.addAll(List.of("unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh"));
    Result trial = start(List.of("-version"));
    assumeTrue(trial.exitCode() == 0, "cannot mount a folder: " + trial.err());
    return this;
  }

  Jvm classPath(Path... entries) {
    classPath.addAll(List.of(entries));
    return this;
  }

  Jvm options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Result run(Class<?> main, String... arguments) throws IOException, InterruptedException {
    String path = classPath.stream().map(Path::toString).collect(joining(File.pathSeparator));
    return start(List.of("-cp", path, main.getName()), arguments);
  }

  Result runJar(Path jar, String... arguments) throws IOException, InterruptedException {
    return start(List.of("-jar", jar.toString()), arguments);
  }

  private Result start(List<String> program, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(home.resolve("bin/java").toString());
    command.addAll(options);
    command.addAll(program);
    command.addAll(List.of(arguments));
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("XDG_CACHE_HOME");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), "hung: " + command);
    } finally {
      process.destroyForcibly();
    }
    return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
