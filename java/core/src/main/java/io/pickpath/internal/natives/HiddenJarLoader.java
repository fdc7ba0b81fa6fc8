package io.pickpath.internal.natives;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Loads a jar that is nested in ours, out of the host's sight. JNA's native half finds its classes
 * by name, so they cannot be relocated as other third-party code is.
 */
final class HiddenJarLoader extends ClassLoader implements AutoCloseable {
  private final Map<String, byte[]> entries = new ConcurrentHashMap<>();
  private final List<UnpackedFile> unpacked = new ArrayList<>();
  private final Path folder;

  /** The parent is the JVM's own loader, which has all that JNA needs and nothing of the host. */
  HiddenJarLoader(byte[] jar, Path folder) throws IOException {
    super(null);
    this.folder = folder;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] code = entries.get(name.replace('.', '/') + ".class");
    if (code == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, code, 0, code.length);
  }

  /** Gives a real file, which JNA loads where it is, so that removing it is up to us. */
  @Override
  protected @Nullable URL findResource(String name) {
    byte[] content = entries.get(name);
    if (content == null) {
      return null;
    }
    try {
      UnpackedFile file = UnpackedFile.unique(folder, "jna", content);
      unpacked.add(file);
      return file.path().toUri().toURL();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /**
   * Loads nothing more. That also keeps JNA's finalizer, which runs once the host has let go of us,
   * from initialising the part of JNA that starts a subprocess.
   */
  @Override
  public void close() {
    entries.clear();
    for (UnpackedFile file : unpacked) {
      file.close();
    }
  }
}
