package io.pickpath.tests.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles examples/sql-host, and runs it on H2. */
class SqlHostIT {
  private static final Path EXAMPLE = Jvm.ROOT.resolve("examples/sql-host");
  private static final Path SOURCES = EXAMPLE.resolve("src/main/java/example/host");

  @Test
  void itPrintsWhatItsReadmeShows(@TempDir Path classes) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("-d", classes.toString(), "-proc:none"));
    try (Stream<Path> files = Files.list(SOURCES)) {
      files.forEach(file -> arguments.add(file.toString()));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, out, out, arguments.toArray(new String[0]));
    assertEquals(0, status, out.toString(UTF_8));

    out.reset();
    URL[] path = {classes.toUri().toURL(), EXAMPLE.resolve("src/main/resources").toUri().toURL()};
    try (URLClassLoader host = new URLClassLoader(path, getClass().getClassLoader())) {
      host.loadClass("example.host.Shift")
          .getMethod("run", PrintStream.class)
          .invoke(null, new PrintStream(out, true, UTF_8));
    }
    String readme = Files.readString(EXAMPLE.resolve("README.md"));
    assertEquals(readme.replaceFirst("(?s).*```text\n(.*?)```.*", "$1"), out.toString(UTF_8));
  }

  @Test
  void itsStockGlueStaysUnderFortyLines() throws Exception {
    int lines = Files.readAllLines(SOURCES.resolve("StockUnits.java")).size();
    assertTrue(lines < 40, lines + " lines");
  }
}
