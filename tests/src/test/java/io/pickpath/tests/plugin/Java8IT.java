package io.pickpath.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The converted jar on a real Java 8, which {@code .ci/tool java8} fetches. */
class Java8IT {
  private static final int JAVA_8_CLASS_VERSION = 52;

  /** The converter's stand-ins that only throw, garble messages, or draw other random numbers. */
  private static final String FAULTY_STAND_INS = ".*jvmdg.*(StubError|Logger|RandomGenerator).*";

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compileAsAJava8Host() {
    Path sources = Jvm.ROOT.resolve("tests/src/test/java/io/pickpath/tests/plugin");
    String[] arguments = {
      "--release=8",
      "-cp",
      Jvm.JAVA8_JAR.toString(),
      "-d",
      classes.toString(),
      sources.resolve("Answers.java").toString(),
      sources.resolve("Samples.java").toString()
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
  }

  @Test
  void givesTheSameAnswersNativelyAsOnJava17() throws Exception {
    Jvm.Result on8 = answers(new Jvm(folder, classes).release(8), Jvm.JAVA8_JAR);
    Jvm.Result on17 = answers(new Jvm(folder, classes), Jvm.PLUGIN_JAR);
    assertEquals("NATIVE", on8.fact("engine"), on8.err());
    assertEquals("", on8.err());
    assertEquals(on17.out(), on8.out());
    assertTrue(on8.out().lines().count() > 150, on8.out());
    // From Java 9 on, the JDK's modules are closed to the stand-ins.
    assertEquals(on17, answers(new Jvm(folder, classes), Jvm.JAVA8_JAR));
  }

  @Test
  void warnsAndRunsInJavaWhenNothingCanBeUnpacked() throws Exception {
    Jvm jvm = new Jvm(folder, classes).release(8).options("-Djna.tmpdir=" + Jvm.JAVA8_JAR);
    Jvm.Result result = answers(jvm, Jvm.JAVA8_JAR);
    assertEquals("JAVA", result.fact("engine"));
    assertTrue(result.err().contains("WARNING: pickpath runs in Java"), result.err());
  }

  @Test
  void holdsNoNewerClassAndNoFaultyStandIn() throws IOException {
    assertTrue(Files.size(Jvm.JAVA8_JAR) < 8_000_000, Files.size(Jvm.JAVA8_JAR) + " bytes");
    try (ZipFile jar = new ZipFile(Jvm.JAVA8_JAR.toFile())) {
      List<? extends ZipEntry> entries = Collections.list(jar.entries());
      for (ZipEntry entry : entries) {
        String name = entry.getName();
        if (name.endsWith(".class")) {
          assertTrue(name.startsWith("io/pickpath/"), name);
          assertFalse(name.matches(FAULTY_STAND_INS), name + "; use an API that Java 8 has");
          try (DataInputStream code = new DataInputStream(jar.getInputStream(entry))) {
            assertTrue((char) code.readLong() <= JAVA_8_CLASS_VERSION, name);
          }
        }
      }
      assertTrue(entries.stream().anyMatch(entry -> entry.getName().endsWith("/LGPL-2.1.txt")));
    }
  }

  private static Jvm.Result answers(Jvm jvm, Path jar) throws Exception {
    String examples = Jvm.ROOT.resolve("examples").toString();
    return jvm.classPath(jar).run(Answers.class, examples).succeeded();
  }
}
