package io.pickpath.internal.natives;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes native code to a folder and loads it from there. Hardened servers mount the temporary
 * folder read-only or noexec, so it tries each folder that JNA itself would use, and then the
 * system's own, since a service's account often has no home.
 */
public abstract class Unpacking<T> {
  /** JNA's own setting, so that one flag moves everything that is unpacked. */
  private static final String FOLDER_PROPERTY = "jna.tmpdir";

  static final String REMEDY =
      "name a folder that can be written and is not noexec with -D" + FOLDER_PROPERTY + "=FOLDER";

  /** Throws {@link IOException} only if writing fails. The folder may not exist yet. */
  protected abstract T loadFrom(Path folder) throws IOException;

  /**
   * Loads from the first folder that allows it. A failure that is not the folder's fault is passed
   * on as it is.
   *
   * @throws IOException if none does, with what is wrong with each and the remedy
   */
  public final T load() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Path folder : folders(Platform.current())) {
      try {
        return loadFrom(folder);
      } catch (IOException | LinkageError failure) {
        String fault = faultOf(folder, LoadFailure.rootOf(failure));
        if (fault == null) {
          throw failure;
        }
        faults.add(folder + " " + fault);
      }
    }
    throw new IOException(String.join(", and ", faults) + "; " + REMEDY);
  }

  private static Set<Path> folders(Platform platform) {
    String chosen = System.getProperty(FOLDER_PROPERTY);
    if (chosen != null) {
      return Set.of(Path.of(chosen).toAbsolutePath());
    }
    Set<Path> folders = new LinkedHashSet<>();
    folders.add(Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath());
    folders.add(userCache(platform).resolve("JNA").resolve("temp").toAbsolutePath());
    if (!platform.isWindows()) {
      folders.addAll(List.of(Path.of("/tmp"), Path.of("/var/tmp")));
    }
    return folders;
  }

  private static Path userCache(Platform platform) {
    Path home = Path.of(System.getProperty("user.home", ""));
    if (platform.isMacOs()) {
      return home.resolve("Library/Caches");
    }
    String named = System.getenv(platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    return named == null || named.isBlank() ? home.resolve(".cache") : Path.of(named);
  }

  private static @Nullable String faultOf(Path folder, Throwable cause) {
    if (cause instanceof IOException unwritable) {
      return "cannot be written (" + reason(unwritable) + ")";
    }
    if (!(cause instanceof UnsatisfiedLinkError)) {
      return null;
    }
    if (isNoexec(folder)) {
      return "is mounted noexec";
    }
    return isRefusal(cause) ? "may not hold running code (" + cause.getMessage() + ")" : null;
  }

  /** Whether a load was forbidden by a mount or a policy, as glibc, musl and Windows word that. */
  static boolean isRefusal(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    return message.matches("(?s).*(failed to map|not permitted|denied|blocked).*");
  }

  private static boolean isNoexec(Path folder) {
    try (UnpackedFile probe = UnpackedFile.unique(folder, "probe", new byte[0])) {
      return !Files.isExecutable(probe.path());
    } catch (IOException unknowable) {
      return false;
    }
  }

  /** The JDK gives these three failures a class in place of a reason. */
  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "Not a directory";
    }
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    return String.valueOf(
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
  }
}
