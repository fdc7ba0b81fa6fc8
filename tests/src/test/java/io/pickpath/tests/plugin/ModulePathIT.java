package io.pickpath.tests.plugin;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plain artifacts, under a host that is a module itself. */
class ModulePathIT {
  private static final List<String> CLASS_OF_EACH_JAR =
      List.of(
          "io.pickpath.PickRouter",
          "io.pickpath.formats.Source",
          "io.pickpath.app.internal.service.Catalog",
          "io.pickpath.plugin.RoutingService",
          "com.sun.jna.Native",
          "org.jgrapht.Graph",
          "org.jheaps.Heap",
          "org.apfloat.Apfloat",
          "org.jspecify.annotations.Nullable",
          "com.fasterxml.jackson.core.JsonFactory",
          "de.siegmar.fastcsv.reader.CsvReader");

  @TempDir Path folder;

  @Test
  void theServiceRoutesNatively() throws Exception {
    List<Path> jars = new ArrayList<>(List.of(Files.createDirectory(folder.resolve("host"))));
    for (String name : CLASS_OF_EACH_JAR) {
      jars.add(Jvm.origin(Class.forName(name, false, getClass().getClassLoader())));
    }
    String modulePath = jars.stream().map(Path::toString).collect(joining(File.pathSeparator));
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module host { requires io.pickpath.plugin; uses"
                + " io.pickpath.plugin.RoutingServiceFactory; }");
    Path source =
        Files.writeString(
            folder.resolve("Host.java"),
            """
            package host;

            import io.pickpath.plugin.*;
            import java.util.*;

            public class Host {
              public static void main(String[] arguments) {
                var file = java.nio.file.Path.of(arguments[0]);
                try (RoutingService service = RoutingService.open(file)) {
                  var route = service.route("main", List.of(arguments[1].split(",")));
                  System.out.println("length=" + route.length() + "\\nengine=" + service.engine());
                }
                ServiceLoader.load(RoutingServiceFactory.class).findFirst().get().open(file).close();
              }
            }
            """);
    String[] compile = {
      "-p", modulePath, "-d", jars.get(0).toString(), module.toString(), source.toString()
    };
    assertEquals(
        0, ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, compile));

    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-p",
                modulePath,
                "-m",
                "host/host.Host",
                SmallSite.write(folder).toString(),
                SmallSite.PICKS)
            .redirectErrorStream(true)
            .start();
    String output = new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Jvm.Result result = new Jvm.Result(host.waitFor(), output, "").succeeded();
    assertEquals(SmallSite.SHORTEST, result.fact("length"));
    assertEquals("NATIVE", result.fact("engine"));
  }
}
