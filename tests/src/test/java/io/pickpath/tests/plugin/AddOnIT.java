package io.pickpath.tests.plugin;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.PickRouter;
import io.pickpath.Solvers;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The OR-Tools add-on where the plain class path does not hold. */
class AddOnIT {
  private static final Path FOLDER = Jvm.DIST.resolve("ortools");
  private static final Path ADD_ON = FOLDER.resolve("pickpath-ortools.jar");

  @TempDir Path folder;

  /** Asks for the solver with no context loader, an empty one, and one with another pickpath. */
  public static final class StrangeThreads {
    private StrangeThreads() {}

    public static void main(String[] jars) throws IOException {
      URL[] other = {Path.of(jars[0]).toUri().toURL(), Path.of(jars[1]).toUri().toURL()};
      for (ClassLoader context :
          Arrays.asList(
              null, new URLClassLoader(new URL[0], null), new URLClassLoader(other, null))) {
        Thread.currentThread().setContextClassLoader(context);
        System.out.println(Solvers.named("ortools").name());
      }
    }
  }

  @BeforeEach
  void configure() throws IOException {
    Path file = SmallSite.write(folder);
    Files.writeString(
        file, Files.readString(file).replace("\"layout\"", "\"solver\": \"ortools\", \"layout\""));
  }

  @Test
  void isFoundUnderAnyContextClassLoader() throws Exception {
    Jvm.Result result =
        new Jvm(folder)
            .classPath(Jvm.PLUGIN_JAR, ADD_ON)
            .run(StrangeThreads.class, Jvm.PLUGIN_JAR.toString(), ADD_ON.toString());
    assertEquals(
        List.of("ortools", "ortools", "ortools"), result.succeeded().out().lines().toList());
  }

  @Test
  void runsOnTheModulePathWithTheDropInJar() throws Exception {
    assertRoutes(onModulePath(List.of(Jvm.PLUGIN_JAR, FOLDER)));
  }

  @Test
  void runsOnTheModulePathWithThePlainArtifacts() throws Exception {
    assertRoutes(onModulePath(plainArtifactsAnd(FOLDER)));
  }

  @Test
  void saysSoWhenItAloneIsLeftOnTheClassPath() throws Exception {
    Jvm.Result result =
        onModulePath(plainArtifactsAnd()).classPath(ADD_ON).run(PlainHost.class, "pickpath.json");
    assertTrue(result.err().contains("put pickpath-ortools there too"), result.err());
  }

  @Test
  void unpacksElsewhereWhenTheTemporaryFolderIsNoexec() throws Exception {
    assertRoutes(
        new Jvm(folder)
            .withNoexecTemporaryFolder()
            .options("-Duser.home=" + folder)
            .classPath(Jvm.PLUGIN_JAR, ADD_ON));
  }

  @Test
  void moduleNamesDoNotDependOnFileNames() throws Exception {
    assertEquals("io.pickpath.plugin", moduleName(Jvm.PLUGIN_JAR));
    assertEquals("io.pickpath.plugin", moduleName(Jvm.JAVA8_JAR));
    assertEquals("io.pickpath.ortools", moduleName(ADD_ON));
    assertEquals("io.pickpath", moduleName(Jvm.origin(PickRouter.class)));
    assertEquals(
        "io.pickpath.ortools", moduleName(origin("io.pickpath.ortools.internal.OrToolsSolver")));
  }

  private String moduleName(Path jar) throws IOException {
    Path renamed = Files.copy(jar, Files.createTempDirectory(folder, "").resolve("renamed.jar"));
    return ModuleFinder.of(renamed).findAll().iterator().next().descriptor().name();
  }

  private Jvm onModulePath(List<Path> modules) throws IOException {
    String path = modules.stream().map(Path::toString).collect(joining(File.pathSeparator));
    return new Jvm(folder).options("--module-path", path, "--add-modules", "io.pickpath.plugin");
  }

  /** The plugin's artifact and all that it depends on. */
  private static List<Path> plainArtifactsAnd(Path... more) {
    List<Path> jars = new ArrayList<>(List.of(more));
    String ours = "pickpath-(core|formats|app|plugin)-[\\d.]+jar";
    String theirs = "(jna|jgrapht-core|jheaps|apfloat|jackson-core|fastcsv|jspecify)-[\\d.]+jar";
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(jar -> jar.getFileName().toString().matches(ours + "|" + theirs))
        .forEach(jars::add);
    return jars;
  }

  private static Path origin(String className) throws ClassNotFoundException {
    return Jvm.origin(Class.forName(className));
  }

  private static void assertRoutes(Jvm host) throws Exception {
    Jvm.Result result = host.run(PlainHost.class, "pickpath.json").succeeded();
    assertEquals(SmallSite.SHORTEST, result.fact("length"));
    assertEquals("NATIVE", result.fact("engine"), result.err());
  }
}
