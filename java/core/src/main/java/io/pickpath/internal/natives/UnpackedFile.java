package io.pickpath.internal.natives;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A library written out just long enough to be loaded, which only its owner can change. */
final class UnpackedFile implements AutoCloseable {
  private final Path path;

  private UnpackedFile(Path path) {
    this.path = path;
  }

  /**
   * Takes exactly this name if it is free. The system knows a loaded library by its path, so every
   * deployment that unpacks under one name shares one mapping.
   */
  static UnpackedFile named(String name, byte[] content) throws IOException {
    try {
      return create(name, content);
    } catch (FileAlreadyExistsException taken) {
      return unique(name, content);
    }
  }

  /** Not {@code Files.createTempFile}, whose random generator is slow to start. */
  static UnpackedFile unique(String prefix, byte[] content) throws IOException {
    return named(prefix + "-" + Long.toHexString(System.nanoTime()), content);
  }

  private static UnpackedFile create(String name, byte[] content) throws IOException {
    Path path = Platform.unpackFolder().resolve(name + ".tmp");
    Files.createFile(
        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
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
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }
}
