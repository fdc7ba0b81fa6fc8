package io.pickpath.internal.natives;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One search for the library: the explicit path, else beside the jar, else the bundled copy. */
final class LibrarySearch {
  /** Holds no exception, since a stack trace would keep the classes of its callers alive. */
  record Outcome(@Nullable Link link, String report, boolean isFatal) {}

  private static final String FILE_NAME = System.mapLibraryName("pickpath");
  private static final long LARGEST_FILE = 256L << 20;

  private final String platform = Platform.name();
  private final List<String> problems = new ArrayList<>();
  private @Nullable Jna jna;
  private boolean jnaFailed;

  Outcome run() {
    String explicit = System.getProperty(NativeLibrary.PATH_PROPERTY, "");
    if (!explicit.isEmpty()) {
      Link link = tryFile(explicit);
      return link != null ? loaded(link, explicit) : explicitPathFailed();
    }
    for (Path file : besideTheJar()) {
      Link link = Files.exists(file) ? tryFile(file.toString()) : null;
      if (link != null) {
        return loaded(link, file.toString());
      }
    }
    Link link = tryBundled();
    if (link != null) {
      return loaded(link, "the copy bundled in the jar");
    }
    String report = String.join(". ", problems);
    warn("pickpath runs in Java, which gives the same routes more slowly. " + report);
    return new Outcome(null, report, false);
  }

  private Outcome loaded(Link link, String source) {
    String report = "loaded " + source;
    if (!problems.isEmpty()) {
      warn("pickpath " + report + ". " + String.join(". ", problems));
    }
    return new Outcome(link, report, false);
  }

  private Outcome explicitPathFailed() {
    problems.add("Mend or remove -D" + NativeLibrary.PATH_PROPERTY);
    return new Outcome(null, String.join(". ", problems), true);
  }

  private @Nullable Link tryFile(String name) {
    try {
      Path file = Path.of(name).toAbsolutePath();
      if (Files.isDirectory(file)) {
        file = file.resolve(FILE_NAME);
      }
      if (!Files.isRegularFile(file)) {
        throw new IOException("there is no file " + file);
      }
      if (Files.size(file) > LARGEST_FILE) {
        throw new IOException("it is too large to be the library");
      }
      LibraryImage.check(Files.readAllBytes(file), platform);
      return open(file);
    } catch (IOException | RuntimeException | LinkageError failure) {
      reject(name, failure, "use the " + FILE_NAME + " that was built with this jar");
      return null;
    }
  }

  private @Nullable Link tryBundled() {
    try (InputStream bundled = getClass().getResourceAsStream(platform + "/" + FILE_NAME)) {
      if (bundled == null) {
        problems.add(
            "The jar holds no library for "
                + platform
                + "; build "
                + FILE_NAME
                + " on this platform and put it beside the jar");
        return null;
      }
      byte[] image = bundled.readAllBytes();
      LibraryImage.check(image, platform);
      String name = "pickpath-" + Integer.toHexString(LibraryImage.checksum(image, image.length));
      try (UnpackedFile file = UnpackedFile.named(name, image)) {
        return open(file.path());
      }
    } catch (IOException | RuntimeException | LinkageError failure) {
      if (!jnaFailed) {
        reject("the bundled library", failure, Platform.UNPACK_REMEDY);
      }
      return null;
    }
  }

  private @Nullable Link open(Path file) throws IOException {
    Jna started = startedJna();
    if (started == null) {
      return null;
    }
    Link link = started.open(file);
    try {
      Handshake.require(link);
      return link;
    } catch (IOException | LinkageError refused) {
      link.close();
      throw refused;
    }
  }

  private @Nullable Jna startedJna() {
    if (jna == null && !jnaFailed) {
      try {
        jna = Jna.start();
      } catch (VirtualMachineError passing) {
        throw passing;
      } catch (IOException | ReflectiveOperationException | RuntimeException | Error failure) {
        // JNA reports a dispatch library of the wrong version with a plain Error.
        jnaFailed = true;
        boolean denied = failure.getCause() instanceof IllegalCallerException;
        problems.add(
            "Cannot start JNA: "
                + Platform.explain(failure)
                + (denied ? "" : "; " + Platform.UNPACK_REMEDY));
      }
    }
    return jna;
  }

  private void reject(String source, Throwable failure, String remedy) {
    problems.add("Cannot load " + source + ": " + Platform.explain(failure) + "; " + remedy);
  }

  /** Nothing if the classes do not come from a jar file, as in a nested archive or a folder. */
  private static List<Path> besideTheJar() {
    try {
      CodeSource source = LibrarySearch.class.getProtectionDomain().getCodeSource();
      URL location = source == null ? null : source.getLocation();
      if (location == null || !location.getProtocol().equals("file")) {
        return List.of();
      }
      Path jar = Path.of(location.toURI());
      return Files.isRegularFile(jar)
          ? List.of(jar.resolveSibling(FILE_NAME), jar.resolveSibling("lib").resolve(FILE_NAME))
          : List.of();
    } catch (URISyntaxException | IllegalArgumentException | SecurityException unknowable) {
      return List.of();
    }
  }

  private static void warn(String message) {
    System.getLogger("io.pickpath").log(System.Logger.Level.WARNING, message);
  }
}
