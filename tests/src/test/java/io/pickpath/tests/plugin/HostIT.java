package io.pickpath.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import jakarta.annotation.PostConstruct;
import java.nio.file.Path;
import java.util.List;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void twoApplicationsAreRedeployedAndLeaveNothingBehind(int release) throws Exception {
    Jvm.Result result =
        new Jvm(folder)
            .release(release)
            .classPath(Jvm.origin(Tomcat.class), Jvm.origin(PostConstruct.class), Jvm.HOST_JNA)
            .options("--enable-native-access=ALL-UNNAMED")
            .run(StandInServer.class, Jvm.DIST.toString())
            .succeeded();

    for (String name : List.of("beside", "bundled")) {
      String answer = name + ": NATIVE " + name + (" " + SmallSite.SHORTEST).repeat(3);
      assertEquals(
          1 + 2 * StandInServer.REDEPLOYS,
          result.out().lines().filter(answer::equals).count(),
          result.out());
    }
    assertEquals("2", result.fact("after.loaders"));
    assertEquals("0", result.fact("undeployed.loaders"));
    assertEquals("4", result.fact("after.libraries"));
    assertEquals(result.fact("before.threads"), result.fact("after.threads"));
    assertEquals("[]", result.fact("after.files"));
    assertFalse(result.err().matches("(?s).*(WARNING|SEVERE|Illegal access).*"), result.err());
  }
}
