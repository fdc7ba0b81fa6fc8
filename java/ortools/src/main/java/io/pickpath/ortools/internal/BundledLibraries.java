package io.pickpath.ortools.internal;

import io.pickpath.internal.natives.Platform;
import io.pickpath.internal.natives.Unpacking;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The folder of some hundred libraries in Google's jar, wherever the host keeps that jar. */
final class BundledLibraries extends Unpacking<Boolean> {
  static final String ENTRY_LIBRARY = System.mapLibraryName("jniortools");

  private final URL entry;
  private final List<String> names;

  /** Lists the folder in which the class loader found {@link #ENTRY_LIBRARY}. */
  BundledLibraries(URL entry) throws IOException {
    this.entry = entry;
    names = namesBeside(entry);
  }

  @Override
  protected Boolean loadFrom(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path target = Files.createTempDirectory(folder, "pickpath-ortools");
    List<Path> files = names.stream().map(target::resolve).toList();
    try {
      for (String name : names) {
        try (InputStream content = new URL(entry, name).openStream()) {
          Files.copy(content, target.resolve(name));
        }
      }
      if (Platform.current().isWindows()) {
        loadWhatLoads(files);
      }
      System.load(target.resolve(ENTRY_LIBRARY).toString());
      return true;
    } finally {
      // Not Files.delete: on Windows a loaded library stays, which is no failure.
      files.forEach(file -> file.toFile().delete());
      target.toFile().delete();
    }
  }

  /** Windows does not look beside a library for those that it needs, so they must be loaded. */
  private static void loadWhatLoads(List<Path> files) {
    List<Path> waiting = new ArrayList<>(files);
    boolean progress = true;
    while (progress) {
      progress = waiting.removeIf(BundledLibraries::loads);
    }
  }

  private static boolean loads(Path file) {
    try {
      System.load(file.toString());
      return true;
    } catch (UnsatisfiedLinkError needsAnother) {
      return false;
    }
  }

  private static List<String> namesBeside(URL entry) throws IOException {
    if (entry.openConnection() instanceof JarURLConnection connection) {
      return namesInJar(connection);
    }
    return entry.getProtocol().equals("file") ? namesOnDisk(entry) : namesInVirtualFolder(entry);
  }

  private static List<String> namesInJar(JarURLConnection entry) throws IOException {
    String folder = entry.getEntryName().replace(ENTRY_LIBRARY, "");
    entry.setUseCaches(false);
    try (JarFile jar = entry.getJarFile()) {
      return Collections.list(jar.entries()).stream()
          .filter(file -> file.getName().startsWith(folder) && !file.isDirectory())
          .map(BundledLibraries::fileName)
          .toList();
    }
  }

  private static List<String> namesOnDisk(URL entry) throws IOException {
    try {
      return List.of(new File(entry.toURI()).getParentFile().list());
    } catch (URISyntaxException malformed) {
      throw new IOException(malformed);
    }
  }

  /** WildFly answers a folder's address with a stream of its files. */
  private static List<String> namesInVirtualFolder(URL entry) throws IOException {
    try (InputStream folder = new URL(entry, "./").openStream()) {
      if (!(folder instanceof ZipInputStream files)) {
        throw new IOException("the files beside " + entry + " cannot be listed");
      }
      List<String> names = new ArrayList<>();
      for (ZipEntry file = files.getNextEntry(); file != null; file = files.getNextEntry()) {
        if (!file.isDirectory()) {
          names.add(fileName(file));
        }
      }
      return names;
    }
  }

  private static String fileName(ZipEntry file) {
    return file.getName().substring(file.getName().lastIndexOf('/') + 1);
  }
}
