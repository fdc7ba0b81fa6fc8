package io.pickpath.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar with its library in each place and each state. */
class LoadingIT {
  private static final String ALLOW = "--enable-native-access=ALL-UNNAMED";

  @TempDir Path folder;
  private Path jar;
  private Path beside;
  private Jvm jvm;

  @BeforeEach
  void install() throws IOException {
    jar = Files.copy(Jvm.PLUGIN_JAR, folder.resolve("pickpath-plugin.jar"));
    beside = folder.resolve("libpickpath.so");
    jvm = new Jvm(folder).classPath(jar);
    SmallSite.write(folder);
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void loadsTheLibraryBesideTheJarInSilence(int release) throws Exception {
    Files.copy(Jvm.LIBRARY, beside);
    Jvm.Result result = route(jvm.release(release).options(ALLOW), "NATIVE", 0);
    assertEquals("loaded " + beside, result.fact("report"));
    assertEquals("", result.err());
  }

  @Test
  void loadsTheBundledLibrary() throws Exception {
    assertReports("bundled", route(jvm, "NATIVE", 0));
  }

  @Test
  void anExplicitPathWins() throws Exception {
    Files.copy(Jvm.LIBRARY, beside);
    Path elsewhere = Files.copy(Jvm.LIBRARY, folder.resolve("named so.so"));
    jvm.options("-Dpickpath.native.path=" + elsewhere);
    assertEquals("loaded " + elsewhere, route(jvm, "NATIVE", 0).fact("report"));
  }

  @Test
  void anExplicitPathThatFailsIsAnError() throws Exception {
    Files.copy(Jvm.LIBRARY, beside);
    Jvm.Result result =
        jvm.options("-Dpickpath.native.path=absent.so").run(PlainHost.class, "pickpath.json");
    assertEquals(1, result.exitCode());
    assertTrue(result.err().contains("PickpathException: Cannot load absent.so"), result.err());
    assertTrue(result.err().contains("-Dpickpath.native.path"), result.err());
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void runsInJavaWithTheSameRouteWhenTheLibraryIsMissing(int release) throws Exception {
    String stops = route(jvm.release(release).options(ALLOW), "NATIVE", 0).fact("stops");
    removeBundledLibrary();
    Jvm.Result result = route(jvm, "JAVA", 1);
    assertReports("holds no library for", result);
    assertEquals(stops, result.fact("stops"));
  }

  @ParameterizedTest
  @CsvSource({
    "text, not a Linux shared library",
    "truncated, cut short",
    "flipped, checksum is wrong",
    "foreign, another processor",
    "newer, it is version 9.9.0 (ABI 1) and the jar needs",
    "unrelated, pp_"
  })
  void runsInJavaWhenTheLibraryIsWrong(String fault, String reason) throws Exception {
    removeBundledLibrary();
    byte[] image = Files.readAllBytes(Jvm.LIBRARY);
    switch (fault) {
      case "text" -> Files.writeString(beside, "<html>404</html>");
      case "truncated" -> Files.write(beside, Arrays.copyOf(image, image.length / 3));
      case "flipped", "foreign" -> {
        image[fault.equals("foreign") ? 18 : image.length / 3] ^= 0x55;
        Files.write(beside, image);
      }
      case "newer" ->
          compile("int pp_version(void) { return 90900; } int pp_abi_version(void) { return 1; }");
      default -> compile("int other(void) { return 0; }");
    }
    assertReports(reason, route(jvm, "JAVA", 1));
  }

  @Test
  void aDamagedLibraryBesideTheJarGivesWayToTheBundledOne() throws Exception {
    Files.write(beside, new byte[100]);
    assertReports("bundled", route(jvm, "NATIVE", 1));
  }

  @Test
  void runsInJavaWhenNativeAccessIsDenied() throws Exception {
    jvm.release(25).options("--illegal-native-access=deny");
    assertReports(ALLOW, route(jvm, "JAVA", 1));
  }

  @Test
  void unpacksIntoTheUsersCacheWhenTheTemporaryFolderCannotBeMade() throws Exception {
    jvm.options("-Djava.io.tmpdir=" + jar.resolve("not-a-folder"));
    assertReports("bundled", route(jvm, "NATIVE", 0));
  }

  @ParameterizedTest
  @CsvSource({
    "noexec, is mounted noexec",
    "ro, cannot be written (Read-only file system)",
    "size=4k, cannot be written (No space left on device)"
  })
  void getsPastAHardenedTemporaryFolderOrSaysHow(String option, String cause) throws Exception {
    Path temporary = folder.resolve("tmp");
    jvm.withMount("-t tmpfs -o " + option + " tmpfs tmp");
    // At first the home folder lies inside it, which leaves only the system's folders.
    assertEquals("NATIVE", jvm.run(PlainHost.class, "pickpath.json").succeeded().fact("engine"));
    route(jvm.options("-Duser.home=" + folder.resolve("home")), "NATIVE", 0);

    Jvm.Result stuck =
        jvm.options("-Djna.tmpdir=" + temporary).run(PlainHost.class, "pickpath.json").succeeded();
    assertEquals("JAVA", stuck.fact("engine"));
    assertReports(temporary + " " + cause, stuck);
    assertReports("-Djna.tmpdir=FOLDER", stuck);
    route(jvm.options("-Djna.tmpdir=" + folder.resolve("named")), "NATIVE", 0);
  }

  @Test
  void loadsACopyOfALibraryThatLiesInANoexecFolder() throws Exception {
    Path lib = Files.createDirectory(folder.resolve("lib"));
    Path library = Files.copy(Jvm.LIBRARY, lib.resolve("libpickpath.so"));
    jvm.withMount("--bind -o noexec lib lib");
    assertEquals("loaded " + library, route(jvm, "NATIVE", 0).fact("report"));
  }

  @Test
  void looksInJnasLibraryPath() throws Exception {
    jvm.options("-Djna.library.path=absent:" + Jvm.LIBRARY.getParent());
    assertEquals("loaded " + Jvm.LIBRARY, route(jvm, "NATIVE", 0).fact("report"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", "last"})
  void leavesTheHostItsOwnOlderJna(String when) throws Exception {
    jvm.classPath(Jvm.HOST_JNA).options("-Dhost.jna=" + when);
    assertEquals("5.13.0 (b0) 7", route(jvm, "NATIVE", 0).fact("jna"));
  }

  @Test
  void usesTheHostsJnaWhereThatIsSetUpNotToUnpack() throws Exception {
    Path boot = Files.createDirectory(folder.resolve("boot"));
    try (FileSystem jna = FileSystems.newFileSystem(Jvm.HOST_JNA)) {
      String library = "com/sun/jna/" + com.sun.jna.Platform.RESOURCE_PREFIX + "/libjnidispatch.so";
      Files.copy(jna.getPath(library), boot.resolve("libjnidispatch.so"));
    }
    Files.copy(Jvm.LIBRARY, beside);
    jvm.classPath(Jvm.HOST_JNA).options("-Dhost.jna=last", "-Djna.boot.library.path=" + boot);
    jvm.options("-Djna.nounpack=true", "-Djna.tmpdir=" + jar.resolve("not-a-folder"));
    assertEquals("5.13.0 (b0) 7", route(jvm, "NATIVE", 0).fact("jna"));
  }

  private Jvm.Result route(Jvm host, String engine, int warnings) throws Exception {
    Jvm.Result result = host.run(PlainHost.class, "pickpath.json").succeeded();
    assertEquals(engine, result.fact("engine"), result.err());
    assertEquals(SmallSite.SHORTEST, result.fact("length"));
    assertEquals(engine.equals("JAVA") ? "2" : "0", result.fact("fallbacks"));
    assertEquals("[]", result.fact("threads"));
    assertEquals(
        warnings,
        result.err().lines().filter(line -> line.startsWith("WARNING")).count(),
        result.err());
    try (Stream<Path> left = Files.walk(folder.resolve("tmp"))) {
      assertEquals(List.of(), left.filter(Files::isRegularFile).toList());
    }
    return result;
  }

  private static void assertReports(String words, Jvm.Result result) {
    assertTrue(result.fact("report").contains(words), result.fact("report"));
  }

  private void removeBundledLibrary() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> entries = Files.walk(zip.getPath("/io/pickpath/internal/natives"))) {
      List<Path> bundled = entries.filter(entry -> entry.endsWith("libpickpath.so")).toList();
      assertFalse(bundled.isEmpty());
      for (Path entry : bundled) {
        Files.delete(entry);
      }
    }
  }

  private void compile(String source) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("other.c"), source);
    ProcessBuilder compiler =
        new ProcessBuilder("cc", "-shared", "-fPIC", "-o", beside.toString(), file.toString());
    assertEquals(0, compiler.start().waitFor());
  }
}
