package io.pickpath.internal.natives;

import io.pickpath.PickpathException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Starts the JNA that pickpath calls through: the plugin jar's hidden copy, or the class path's.
 */
final class Jna {
  private static final String ENTRY_CLASS = "com.sun.jna.Native";
  private static final String HIDDEN_JAR = "/META-INF/pickpath/jna.jar";

  private final @Nullable Dispatcher dispatcher;

  private Jna(@Nullable Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  static Jna start() throws IOException {
    try (InputStream hidden = Jna.class.getResourceAsStream(HIDDEN_JAR)) {
      if (hidden != null && !hostSuppliesDispatchLibrary()) {
        return startHidden(hidden.readAllBytes());
      }
    }
    Class<?> entry = hostsJna();
    try {
      return new Jna(new Dispatcher(entry));
    } catch (ReflectiveOperationException | RuntimeException changedOrSealed) {
      return new Jna(null);
    }
  }

  OpenedLibrary open(Path file) {
    return dispatcher != null ? dispatcher.open(file) : new PublicLink(file);
  }

  /** A class that failed to start stays broken, so each folder is tried in a loader of its own. */
  private static Jna startHidden(byte[] jar) throws IOException {
    return new Unpacking<Jna>() {
      @Override
      protected Jna loadFrom(Path folder) throws IOException {
        try (HiddenJarLoader loader = new HiddenJarLoader(jar, folder)) {
          return new Jna(new Dispatcher(Class.forName(ENTRY_CLASS, true, loader)));
        } catch (ReflectiveOperationException damaged) {
          throw new PickpathException("the JNA inside the jar is damaged", damaged);
        }
      }
    }.load();
  }

  /** This JNA unpacks its native half by its own rules, and only once. */
  private static Class<?> hostsJna() throws IOException {
    try {
      return Class.forName(ENTRY_CLASS);
    } catch (ClassNotFoundException absent) {
      throw new IOException("it is not on the class path; add net.java.dev.jna:jna, 5.13 or later");
    } catch (UnsatisfiedLinkError failure) {
      String message = LoadFailure.explain(failure);
      if (Unpacking.isRefusal(failure) || message.contains("temporary")) {
        throw new IOException(message + "; " + Unpacking.REMEDY);
      }
      throw failure;
    }
  }

  /** These settings would hand the hidden copy a library of the host's version of JNA. */
  private static boolean hostSuppliesDispatchLibrary() {
    boolean configured =
        System.getProperty("jna.boot.library.path") != null
            || Boolean.getBoolean("jna.noclasspath")
            || !Boolean.parseBoolean(System.getProperty("jna.nosys", "true"));
    ClassLoader loader = Jna.class.getClassLoader();
    return configured && loader != null && loader.getResource("com/sun/jna/Native.class") != null;
  }
}
