package io.pickpath.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoakIT {
  @Test
  void theShortSoakPasses(@TempDir Path folder) throws Exception {
    Jvm.Result result =
        new Jvm(folder)
            .classPath(Jvm.PLUGIN_JAR)
            .options("-Xms64m", "-Xmx64m", "-XX:+AlwaysPreTouch")
            .run(Soak.class, "200000")
            .succeeded();
    assertEquals("NATIVE", result.fact("engine"));
    assertEquals("200000", result.fact("routes"));
    assertTrue(Long.parseLong(result.fact("swaps")) > 20, result.out());
  }
}
