package io.pickpath.internal.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JNA's own jar is the reference: it has a folder and a real library for each platform. */
class PlatformTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, libjnidispatch.so, 2",
    "Linux, aarch64, libjnidispatch.so, 2",
    "Windows Server 2022, amd64, jnidispatch.dll, -1",
    "Windows 11, amd64, jnidispatch.dll, -1",
    "Mac OS X, x86_64, libjnidispatch.jnilib, 6",
    "Mac OS X, aarch64, libjnidispatch.jnilib, 6"
  })
  void namesItsFolderAsJnaDoesAndKnowsItsLibraries(
      String osName, String osArch, String file, int openFlags) throws IOException {
    Platform platform = Platform.of(osName, osArch);
    assertEquals(openFlags, platform.openFlags());
    byte[] image;
    try (InputStream library =
        ClassLoader.getSystemResourceAsStream("com/sun/jna/" + platform.name() + "/" + file)) {
      assertNotNull(library, platform.name());
      image = library.readAllBytes();
    }
    LibraryImage.check(image, platform);
    for (int length : new int[] {0, 3, 70, 500, image.length / 2}) {
      byte[] cut = Arrays.copyOf(image, length);
      assertThrows(IOException.class, () -> LibraryImage.check(cut, platform), "cut at " + length);
    }
    for (String system : List.of("linux", "darwin")) {
      for (String processor : List.of("x86-64", "aarch64")) {
        Platform other = new Platform(system, processor);
        if (!other.equals(platform)) {
          assertThrows(IOException.class, () -> LibraryImage.check(image, other), other.name());
        }
      }
    }
  }
}
