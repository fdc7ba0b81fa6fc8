package io.pickpath.internal.natives;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Starts the JNA that pickpath calls through: the plugin jar's hidden copy, or the class path's.
 */
final class Jna {
  private static final String ENTRY_CLASS = "com.sun.jna.Native";
  private static final String HIDDEN_JAR = "META-INF/pickpath/jna.jar";

  private final @Nullable Dispatcher dispatcher;

  private Jna(@Nullable Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  static Jna start() throws IOException, ReflectiveOperationException {
    try (InputStream hidden = Jna.class.getResourceAsStream("/" + HIDDEN_JAR)) {
      if (hidden != null && !hostSuppliesDispatchLibrary()) {
        try (HiddenJarLoader loader = new HiddenJarLoader(hidden)) {
          return new Jna(new Dispatcher(Class.forName(ENTRY_CLASS, true, loader)));
        }
      }
    }
    Class<?> entry = Class.forName(ENTRY_CLASS);
    try {
      return new Jna(new Dispatcher(entry));
    } catch (ReflectiveOperationException | InaccessibleObjectException changedOrSealed) {
      return new Jna(null);
    }
  }

  Link open(Path file) {
    return dispatcher != null ? dispatcher.open(file) : new PublicLink(file);
  }

  /** These settings would hand the hidden copy a library of the host's version of JNA. */
  private static boolean hostSuppliesDispatchLibrary() {
    boolean configured =
        System.getProperty("jna.boot.library.path") != null
            || Boolean.getBoolean("jna.noclasspath")
            || !Boolean.parseBoolean(System.getProperty("jna.nosys", "true"));
    return configured && Jna.class.getResource("/com/sun/jna/Native.class") != null;
  }
}
