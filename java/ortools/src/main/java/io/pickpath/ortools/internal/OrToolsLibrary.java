package io.pickpath.ortools.internal;

import io.pickpath.internal.Deadline;
import io.pickpath.internal.natives.Platform;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.SolverOptions;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native half of OR-Tools on first use. OR-Tools' own loader hides its failures and
 * leaves 70 MB in the temporary folder until the JVM ends; this one does neither.
 */
final class OrToolsLibrary {
  private static final String ENTRY_LIBRARY = System.mapLibraryName("jniortools");

  private static boolean tried;
  private static @Nullable String failure;

  private OrToolsLibrary() {}

  static synchronized Optional<String> failure() {
    if (!tried) {
      failure = loadAndProbe();
      tried = true;
    }
    return Optional.ofNullable(failure);
  }

  private static @Nullable String loadAndProbe() {
    String folder = "ortools-" + Platform.name();
    URL entry = OrToolsLibrary.class.getResource("/" + folder + "/" + ENTRY_LIBRARY);
    if (entry == null) {
      return "its native libraries are missing; put " + folder + ".jar beside pickpath-ortools.jar";
    }
    try {
      load(entry, folder + "/");
    } catch (IllegalCallerException denied) {
      return Platform.explain(denied);
    } catch (IOException | RuntimeException | LinkageError unloadable) {
      return "its native libraries do not load: "
          + Platform.explain(unloadable)
          + "; "
          + Platform.UNPACK_REMEDY;
    }
    try {
      return findsTheOnlyShortTour() ? null : "it gave a wrong answer to a trial problem";
    } catch (RuntimeException | LinkageError broken) {
      return "a trial call failed: "
          + Platform.explain(broken)
          + "; remove other versions of OR-Tools from the class path";
    }
  }

  private static void load(URL entry, String folder) throws IOException {
    if (!(entry.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException(entry + " is not in a jar");
    }
    connection.setUseCaches(false);
    Path target = Files.createTempDirectory(Platform.unpackFolder(), "pickpath-ortools");
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry file : Collections.list(jar.entries())) {
        if (file.getName().startsWith(folder) && !file.isDirectory()) {
          try (InputStream content = jar.getInputStream(file)) {
            Files.copy(content, target.resolve(Path.of(file.getName()).getFileName()));
          }
        }
      }
      System.load(target.resolve(ENTRY_LIBRARY).toString());
    } finally {
      delete(target);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  private static boolean findsTheOnlyShortTour() {
    DistanceMatrix ring = DistanceMatrix.of(3, new long[] {0, 9, 1, 1, 0, 9, 9, 1, 0});
    return ring.tourLength(RoutingSearch.order(ring, Deadline.start(SolverOptions.defaults())))
        == 3;
  }
}
