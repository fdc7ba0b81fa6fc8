package io.pickpath.ortools.internal;

import io.pickpath.internal.Budget;
import io.pickpath.internal.natives.LoadFailure;
import io.pickpath.internal.natives.Platform;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import java.io.IOException;
import java.net.URL;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native half of OR-Tools on first use. OR-Tools' own loader hides its failures and
 * leaves 70 MB in the temporary folder until the JVM ends; this one does neither.
 */
final class OrToolsLibrary {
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
    if (!Solver.class
        .getModule()
        .isExported("io.pickpath.internal", OrToolsLibrary.class.getModule())) {
      return "pickpath is on the module path; put pickpath-ortools there too, as the module"
          + " io.pickpath.ortools";
    }
    String folder = "ortools-" + Platform.current().name();
    // Through the loader: on the module path a class sees only its own module's resources.
    ClassLoader loader = OrToolsLibrary.class.getClassLoader();
    URL entry = loader.getResource(folder + "/" + BundledLibraries.ENTRY_LIBRARY);
    if (entry == null) {
      return "its native libraries are missing; put " + folder + ".jar beside pickpath-ortools.jar";
    }
    try {
      new BundledLibraries(entry).load();
    } catch (IOException | RuntimeException | LinkageError unloadable) {
      return "its native libraries do not load: " + LoadFailure.explain(unloadable);
    }
    try {
      return findsTheOnlyShortTour() ? null : "it gave a wrong answer to a trial problem";
    } catch (RuntimeException | LinkageError broken) {
      return "a trial call failed: "
          + LoadFailure.explain(broken)
          + "; remove other versions of OR-Tools from the class path";
    }
  }

  private static boolean findsTheOnlyShortTour() {
    DistanceMatrix ring = DistanceMatrix.of(3, new long[] {0, 9, 1, 1, 0, 9, 9, 1, 0});
    return ring.tourLength(RoutingSearch.order(ring, Budget.unlimited())) == 3;
  }
}
