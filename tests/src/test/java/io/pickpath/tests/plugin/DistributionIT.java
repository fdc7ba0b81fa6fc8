package io.pickpath.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code mvn package} leaves in {@code target/dist}. */
class DistributionIT {
  private static final Path CLI_JAR = Jvm.DIST.resolve("pickpath-cli.jar");
  private static final Path ADD_ON = Jvm.DIST.resolve("ortools/pickpath-ortools.jar");

  @TempDir Path folder;

  @Test
  void thePluginJarIsSmallAndHoldsOnlyOurNames() throws IOException {
    assertTrue(Files.size(Jvm.PLUGIN_JAR) < 8_000_000, Files.size(Jvm.PLUGIN_JAR) + " bytes");
    assertOnly(Jvm.PLUGIN_JAR, "io/pickpath/.*");
  }

  @Test
  void theAddOnBringsNoProtobufUnderItsOwnName() throws IOException {
    assertOnly(ADD_ON, "io/pickpath/ortools/.*|com/google/ortools/.*");
  }

  @Test
  void eachJarCarriesTheNoticesAndNoLibraryThatTheyOmit() throws IOException {
    String known = "io/pickpath/.*|META-INF/.*|com/google/ortools/.*";
    String inCli =
        "|org/(jgrapht|jheaps|jspecify|eclipse/jetty|slf4j|apache/commons/rng)/.*|com/(sun/jna|fasterxml/jackson/core|google/zxing)/.*|de/siegmar/fastcsv/.*|picocli/.*";
    for (Path jar : List.of(Jvm.PLUGIN_JAR, CLI_JAR, ADD_ON)) {
      assertTrue(files(jar).contains("META-INF/pickpath/third-party/NOTICE.txt"), jar.toString());
      assertEquals(
          List.of(),
          files(jar).stream()
              .filter(name -> name.endsWith(".class") && !name.matches(known + inCli))
              .limit(5)
              .toList(),
          "add the new library to docs/reference/third-party.md, to third-party/ and here");
    }
  }

  @Test
  void theCommandLineFindsTheAddOnAndLoadsItOnlyWhenAsked() throws Exception {
    Jvm jvm = new Jvm(folder).options("-Xlog:class+load:file=classes.log");
    String table = route(jvm, CLI_JAR, "ortools").succeeded().out();
    assertTrue(table.contains("ortools") && table.contains("58"), table);
    try (Stream<Path> left = Files.list(folder.resolve("tmp"))) {
      assertEquals(List.of(), left.filter(file -> file.toString().contains("ortools")).toList());
    }
    route(jvm, CLI_JAR, "auto").succeeded();
    assertFalse(Files.readString(folder.resolve("classes.log")).contains("com.google.ortools"));
  }

  @Test
  void withoutTheAddOnTheSolverIsListedWithTheRemedy() throws Exception {
    Path alone = Files.copy(CLI_JAR, folder.resolve("pickpath-cli.jar"));
    String listing = new Jvm(folder).runJar(alone, "solvers", "--format", "csv").succeeded().out();
    assertTrue(listing.matches("(?s).*\nortools,[^\n]*add-on is not installed.*"), listing);
    Jvm.Result refusal = route(new Jvm(folder), alone, "ortools");
    assertEquals(2, refusal.exitCode());
    assertTrue(refusal.err().contains("ortools folder"), refusal.err());
  }

  @Test
  void thePluginFindsTheAddOnOnTheClassPath() throws Exception {
    Path configuration = SmallSite.write(folder);
    Files.writeString(
        configuration,
        Files.readString(configuration)
            .replace("\"layout\"", "\"solver\": \"ortools\", \"layout\""));
    Jvm host = new Jvm(folder).classPath(Jvm.PLUGIN_JAR, ADD_ON);
    assertEquals(
        SmallSite.SHORTEST, host.run(PlainHost.class, "pickpath.json").succeeded().fact("length"));
  }

  private Jvm.Result route(Jvm jvm, Path jar, String solver) throws Exception {
    SmallSite.write(folder);
    Files.writeString(
        folder.resolve("picks.csv"), "location\n" + SmallSite.PICKS.replace(',', '\n'));
    String command =
        "route --layout layout.json --locations locations.csv --picks picks.csv --format json"
            + " --solver ";
    return jvm.runJar(jar, (command + solver).split(" ", -1));
  }

  private static void assertOnly(Path jar, String pattern) throws IOException {
    String metadata = "|META-INF/(MANIFEST.MF|maven/.*|pickpath/.*|services/io\\.pickpath\\..*)";
    assertEquals(
        List.of(), files(jar).stream().filter(name -> !name.matches(pattern + metadata)).toList());
  }

  private static List<String> files(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}
