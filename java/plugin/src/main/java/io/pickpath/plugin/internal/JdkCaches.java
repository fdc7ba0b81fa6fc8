package io.pickpath.plugin.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Java 17 remembers the last record whose {@code equals}, {@code hashCode} or {@code toString} it
 * generated, and so keeps that record's class loader after the application is undeployed.
 */
final class JdkCaches {
  private JdkCaches() {}

  /** Has it generate the three for a class of its own. By reflection, for the sake of Java 8. */
  static void forgetOurClasses() {
    if (!"17".equals(System.getProperty("java.specification.version"))) {
      return;
    }
    try {
      if (JdkCaches.class.getClassLoader() == ClassLoader.getSystemClassLoader()) {
        return;
      }
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      MethodHandle[] getters = {
        lookup.findVirtual(Enum.class, "name", MethodType.methodType(String.class))
      };
      Method generate =
          Class.forName("java.lang.runtime.ObjectMethods")
              .getMethod(
                  "bootstrap",
                  MethodHandles.Lookup.class,
                  String.class,
                  Class.forName("java.lang.invoke.TypeDescriptor"),
                  Class.class,
                  String.class,
                  MethodHandle[].class);
      for (String method : List.of("equals", "hashCode", "toString")) {
        generate.invoke(null, lookup, method, MethodHandle.class, Enum.class, "name", getters);
      }
    } catch (ReflectiveOperationException | SecurityException outOfReach) {
      // The loader then stays until another application uses a record.
    }
  }
}
