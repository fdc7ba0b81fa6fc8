package io.pickpath.internal.natives;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;

/** A library written out just long enough to be loaded, which only its owner can change. */
final class UnpackedFile implements AutoCloseable {
  private static final String PREFIX = "pickpath-";
  private static final String SUFFIX = ".unpacked";

  /** Far longer than another process takes between writing its file and loading it. */
  private static final long LEFTOVER_AGE_MILLIS = TimeUnit.MINUTES.toMillis(10);

  private final Path path;

  private UnpackedFile(Path path) {
    this.path = path;
  }

  /**
   * Takes exactly this name if it is free. The system knows a loaded library by its path, so every
   * deployment that unpacks under one name shares one mapping.
   */
  static UnpackedFile named(Path folder, String name, byte[] content) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    } else if (Platform.current().isWindows()) {
      removeLeftovers(folder);
    }
    try {
      return create(folder.resolve(PREFIX + name + SUFFIX), content);
    } catch (FileAlreadyExistsException taken) {
      return unique(folder, name, content);
    }
  }

  /** Not {@code Files.createTempFile}, whose random generator is slow to start. */
  static UnpackedFile unique(Path folder, String name, byte[] content) throws IOException {
    return named(folder, name + "-" + Long.toHexString(System.nanoTime()), content);
  }

  /**
   * Windows deletes no library while it is loaded, not even as the JVM exits, so each start clears
   * away what earlier ones left. Those still in use stay.
   */
  static void removeLeftovers(Path folder) throws IOException {
    long limit = System.currentTimeMillis() - LEFTOVER_AGE_MILLIS;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
      for (Path file : files) {
        if (file.toFile().lastModified() < limit) {
          new UnpackedFile(file).close();
        }
      }
    }
  }

  private static UnpackedFile create(Path path, byte[] content) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createFile(path);
    }
    UnpackedFile file = new UnpackedFile(path);
    try {
      Files.write(path, content);
    } catch (IOException full) {
      file.close();
      throw full;
    }
    return file;
  }

  Path path() {
    return path;
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(path);
    } catch (IOException inUse) {
      // A later start removes it.
    }
  }
}
