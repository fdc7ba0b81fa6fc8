package io.pickpath.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A host without files, and what it is told about bad ones. */
class SourcesTest {
  @TempDir Path folder;
  private ServiceFiles files;

  @BeforeEach
  void writeFiles() throws IOException {
    files = new ServiceFiles(folder).withAisleAt(4);
  }

  @Test
  void aConfigurationInAJarFindsItsFilesBesideIt() throws IOException {
    Path configuration =
        files.configure("'main': {'layout': 'layout.json', 'locations': '../all bins/b#1.csv'}");
    Path jar = folder.resolve("host.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      add(zip, "wms/pickpath.json", configuration);
      add(zip, "wms/layout.json", folder.resolve("layout.json"));
      add(zip, "all bins/b#1.csv", folder.resolve("bins.csv"));
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
      assertRoutesAndReloads(Source.resource("/wms/pickpath.json", loader));
      assertRoutesAndReloads(Source.of(loader.getResource("wms/pickpath.json")));
      InputProblem missing = problem(Source.resource("wms/other.json", loader));
      assertEquals(InputProblem.Kind.UNREADABLE, missing.kind());
      assertEquals(Optional.of("classpath:wms/other.json"), missing.file());
    }
  }

  @Test
  void aConfigurationOnTheClassPathOrAtAUrlMayNameAFile() throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (String prefix : List.of("file:", "file://")) {
        Path file =
            files.configure(
                "'main': " + ServiceFiles.ENTRY.replace(": '", ": '" + prefix + folder + "/"));
        assertRoutesAndReloads(Source.resource(file.getFileName().toString(), loader));
        assertRoutesAndReloads(Source.of(file.toUri().toURL()));
      }
    }
  }

  @Test
  void aConfigurationFromAStreamReloadsTheFilesThatItNamed() throws IOException {
    Path file =
        files.configure("'main': " + ServiceFiles.ENTRY.replace(": '", ": '" + folder + "/"));
    try (InputStream stream = Files.newInputStream(file);
        RoutingService service = RoutingService.open(Source.of(stream, "settings"))) {
      assertEquals(-1, stream.read(), "left open");
      files.withAisleAt(6);
      service.reload();
      assertEquals(14, service.route("main", List.of("B1")).length());
    }
  }

  @Test
  void aBadCellIsDataAndItsRemedyIsAKeyOfTheConfiguration() throws IOException {
    Path configuration = files.configure("'main': " + ServiceFiles.ENTRY);
    Path bins = files.write("bins.csv", "location;aisle;y\nA1;A;1\nA9;A;1,234\n");
    InputProblem problem = problem(Source.of(configuration));
    assertEquals(InputProblem.Kind.DECIMAL_MARK, problem.kind());
    assertEquals(Optional.of(bins.toString()), problem.file());
    assertEquals(OptionalLong.of(3), problem.line());
    assertEquals(Optional.of("y"), problem.column());
    assertEquals(Optional.of("1,234"), problem.value());
    assertTrue(problem.description().contains("'locationsDecimalMark'"), problem::toString);
    assertFalse(problem.description().contains("--"), problem::toString);
  }

  private static InputProblem problem(Source configuration) {
    return assertThrows(InvalidInputException.class, () -> RoutingService.open(configuration))
        .problem();
  }

  private static void assertRoutesAndReloads(Source configuration) {
    try (RoutingService service = RoutingService.open(configuration)) {
      service.reload();
      assertEquals(10, service.route("main", List.of("B1")).length());
    }
  }

  private static void add(ZipOutputStream zip, String name, Path file) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    Files.copy(file, zip);
  }
}
