package io.pickpath.internal.natives;

import io.pickpath.internal.HostLog;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One search for the library: the explicit path, else beside the jar, else JNA's library path, else
 * the bundled copy.
 */
final class LibrarySearch {
  /** Holds no exception, since a stack trace would keep the classes of its callers alive. */
  record Outcome(@Nullable OpenedLibrary link, String report, boolean isFatal) {}

  private static final String FILE_NAME = System.mapLibraryName("pickpath");

  private final Platform platform = Platform.current();
  private final LibraryOpener opener = new LibraryOpener(platform);

  Outcome run() {
    String explicit = System.getProperty(NativeLibrary.PATH_PROPERTY, "");
    if (!explicit.isEmpty()) {
      OpenedLibrary link = opener.openFile(explicit, FILE_NAME);
      return link != null ? loaded(link, explicit) : explicitPathFailed();
    }
    for (URL neighbour : JarNeighbours.named(FILE_NAME)) {
      Outcome found =
          neighbour.getProtocol().equals("file") ? tryFile(fileOf(neighbour)) : tryEntry(neighbour);
      if (found != null) {
        return found;
      }
    }
    for (String folder : System.getProperty("jna.library.path", "").split(File.pathSeparator, -1)) {
      Outcome found = folder.isEmpty() ? null : tryFile(new File(folder, FILE_NAME));
      if (found != null) {
        return found;
      }
    }
    OpenedLibrary link = openBundled();
    if (link != null) {
      return loaded(link, "the copy bundled in the jar");
    }
    HostLog.warn(
        "pickpath runs in Java, which gives the same routes more slowly. " + opener.problems());
    return new Outcome(null, opener.problems(), false);
  }

  private @Nullable Outcome tryFile(File file) {
    OpenedLibrary link = file.exists() ? opener.openFile(file.toString(), FILE_NAME) : null;
    return link == null ? null : loaded(link, file.toString());
  }

  private @Nullable Outcome tryEntry(URL entry) {
    try (InputStream content = entry.openStream()) {
      OpenedLibrary link = opener.openStream(entry.toString(), content);
      return link == null ? null : loaded(link, entry.toString());
    } catch (IOException absent) {
      return null;
    }
  }

  private @Nullable OpenedLibrary openBundled() {
    for (String folder : platform.bundleFolders()) {
      try (InputStream bundled = getClass().getResourceAsStream(folder + "/" + FILE_NAME)) {
        if (bundled != null) {
          return opener.openStream("the bundled library", bundled);
        }
      } catch (IOException unreadable) {
        opener.note("Cannot read the jar: " + LoadFailure.explain(unreadable));
        return null;
      }
    }
    opener.note(
        "The jar holds no library for "
            + platform.name()
            + "; build "
            + FILE_NAME
            + " for this platform and put it beside the jar");
    return null;
  }

  private Outcome loaded(OpenedLibrary link, String source) {
    String report = "loaded " + source;
    if (!opener.problems().isEmpty()) {
      HostLog.warn("pickpath " + report + ". " + opener.problems());
    }
    return new Outcome(link, report, false);
  }

  private Outcome explicitPathFailed() {
    opener.note("Mend or remove -D" + NativeLibrary.PATH_PROPERTY);
    return new Outcome(null, opener.problems(), true);
  }

  /** Class loaders differ in whether they escape a space in a path. */
  private static File fileOf(URL address) {
    try {
      return Path.of(address.toURI()).toFile();
    } catch (URISyntaxException | IllegalArgumentException unescaped) {
      return new File(address.getPath());
    }
  }
}
