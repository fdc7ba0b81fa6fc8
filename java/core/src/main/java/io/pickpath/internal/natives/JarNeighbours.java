package io.pickpath.internal.natives;

import java.net.MalformedURLException;
import java.net.URL;
import java.security.CodeSource;
import java.util.List;

/** Where a file would lie that was installed together with our jar. */
final class JarNeighbours {
  private JarNeighbours() {}

  /**
   * Beside the jar, then in {@code lib} beside it. WildFly shows a WAR's content as {@code vfs}
   * addresses, which can be read but are no files. Nothing if the classes come from a folder or
   * from another kind of archive.
   */
  static List<URL> named(String fileName) {
    try {
      CodeSource source = JarNeighbours.class.getProtectionDomain().getCodeSource();
      URL jar = source == null ? null : source.getLocation();
      return jar == null ? List.of() : of(jar, fileName);
    } catch (MalformedURLException | SecurityException unknowable) {
      return List.of();
    }
  }

  static List<URL> of(URL jar, String fileName) throws MalformedURLException {
    // A server that has opened the jar as a folder ends its address with a slash.
    boolean opened = jar.getPath().endsWith("/");
    if (!(jar.getProtocol().equals("vfs") || (jar.getProtocol().equals("file") && !opened))) {
      return List.of();
    }
    String folder = opened ? "../" : "";
    return List.of(new URL(jar, folder + fileName), new URL(jar, folder + "lib/" + fileName));
  }
}
