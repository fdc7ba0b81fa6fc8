package io.pickpath.internal.natives;

import io.pickpath.Engine;
import io.pickpath.PickpathException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads {@code libpickpath} on first use and binds direct-mapped classes to it. Once a path named
 * in {@value #PATH_PROPERTY} has failed, each method that needs the library throws.
 */
public final class NativeLibrary {
  public static final String PATH_PROPERTY = "pickpath.native.path";

  private static volatile LibrarySearch.@Nullable Outcome outcome;

  private NativeLibrary() {}

  public static boolean isAvailable() {
    return outcome().link() != null;
  }

  /** Whether a request for this engine runs in C. */
  public static boolean runs(Engine engine) {
    return engine == Engine.NATIVE && isAvailable();
  }

  /** Why the library did not load, with the remedy. */
  public static Optional<String> failure() {
    return isAvailable() ? Optional.empty() : Optional.of(outcome().report());
  }

  /** Where the library came from, or why it did not load. */
  public static String report() {
    return outcome().report();
  }

  /**
   * Links the static native methods of a class, which take and return only numbers and arrays of
   * them. Call it only once the library is available.
   */
  public static void bind(Class<?> binding) {
    link().bind(binding);
  }

  /** The address of a direct buffer's first byte. Follow each use with {@link #keepAlive}. */
  public static long address(ByteBuffer direct) {
    return link().address(direct);
  }

  /**
   * Keeps the object from being collected before this call, as {@code Reference.reachabilityFence}
   * does from Java 9 on. No compiler can tell the outcome of a comparison with a volatile field.
   */
  @SuppressWarnings("ReferenceEquality")
  public static void keepAlive(Object object) {
    if (object == outcome) {
      throw new AssertionError("the outcome is never handed out");
    }
  }

  private static OpenedLibrary link() {
    OpenedLibrary link = outcome().link();
    if (link == null) {
      throw new PickpathException("the native library is not loaded: " + report());
    }
    return link;
  }

  private static LibrarySearch.Outcome outcome() {
    LibrarySearch.Outcome known = outcome;
    if (known == null) {
      known = loadOnce();
    }
    if (known.isFatal()) {
      throw new PickpathException(known.report());
    }
    return known;
  }

  private static synchronized LibrarySearch.Outcome loadOnce() {
    LibrarySearch.Outcome known = outcome;
    if (known == null) {
      // Java 8 will not read or write a file for an interrupted thread, and this outcome lasts.
      boolean wasInterrupted = Thread.interrupted();
      try {
        known = new LibrarySearch().run();
      } finally {
        if (wasInterrupted) {
          Thread.currentThread().interrupt();
        }
      }
      outcome = known;
    }
    return known;
  }
}
