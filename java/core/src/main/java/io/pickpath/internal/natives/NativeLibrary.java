package io.pickpath.internal.natives;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import io.pickpath.Engine;
import io.pickpath.PickpathException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads {@code libpickpath} on first use and binds direct-mapped classes to it. */
public final class NativeLibrary {
  private record Outcome(com.sun.jna.@Nullable NativeLibrary library, @Nullable String failure) {}

  private static volatile @Nullable Outcome outcome;

  private NativeLibrary() {}

  public static boolean isAvailable() {
    return outcome().library() != null;
  }

  /** Whether a request for this engine runs in C. */
  public static boolean runs(Engine engine) {
    return engine == Engine.NATIVE && isAvailable();
  }

  /** Why the library did not load, with the remedy. */
  public static Optional<String> failure() {
    return Optional.ofNullable(outcome().failure());
  }

  /** Links the static native methods of a class. Call it only once the library is available. */
  public static void bind(Class<?> binding) {
    com.sun.jna.NativeLibrary library = outcome().library();
    if (library == null) {
      throw new PickpathException("the native library is not loaded: " + outcome().failure());
    }
    Native.register(binding, library);
  }

  private static Outcome outcome() {
    Outcome known = outcome;
    return known != null ? known : loadOnce();
  }

  private static synchronized Outcome loadOnce() {
    Outcome known = outcome;
    if (known == null) {
      known = loadBundled();
      outcome = known;
    }
    return known;
  }

  private static Outcome loadBundled() {
    String resource = Platform.RESOURCE_PREFIX + "/" + System.mapLibraryName("pickpath");
    try (InputStream bundled = NativeLibrary.class.getResourceAsStream(resource)) {
      if (bundled == null) {
        return new Outcome(null, "no library is bundled for " + Platform.RESOURCE_PREFIX);
      }
      Path copy = Files.createTempFile("libpickpath", ".so");
      try {
        Files.copy(bundled, copy, StandardCopyOption.REPLACE_EXISTING);
        return new Outcome(com.sun.jna.NativeLibrary.getInstance(copy.toString()), null);
      } finally {
        Files.delete(copy);
      }
    } catch (IOException | LinkageError failure) {
      return new Outcome(null, failure.toString());
    }
  }
}
