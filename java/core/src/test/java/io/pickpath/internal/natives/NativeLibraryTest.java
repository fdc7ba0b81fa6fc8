package io.pickpath.internal.natives;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class NativeLibraryTest {
  private static final Path ROOT = Path.of(System.getProperty("pickpath.root"));
  private static final Path LIBRARY =
      ROOT.resolve(
          "target/native/bundle/"
              + Platform.current().name()
              + "/"
              + System.mapLibraryName("pickpath"));

  private static final class Binding {
    static native int pp_subset_solve(
        long[] matrices, int cellCount, int[] sizes, int count, int[] orders, int nodeCount);
  }

  @Test
  void theBundledLibraryLoads() {
    assertTrue(NativeLibrary.isAvailable(), NativeLibrary.report());
    assertTrue(NativeLibrary.failure().isEmpty());
  }

  @Test
  void theHandshakeAsksForTheProjectsVersion() throws IOException {
    String version = Handshake.describe(Handshake.VERSION, 0).replace(" (ABI 0)", "");
    assertTrue(Files.readString(ROOT.resolve("pom.xml")).contains("\n  <version>" + version));
    assertTrue(Files.readString(ROOT.resolve("CMakeLists.txt")).contains("VERSION " + version));
  }

  @Test
  void bothWaysIntoJnaPassArraysAndFindBuffers() throws Exception {
    ByteBuffer buffer = ByteBuffer.allocateDirect(16);
    for (OpenedLibrary link : List.of(Jna.start().open(LIBRARY), new PublicLink(LIBRARY))) {
      link.bind(Binding.class);
      long[] ring = {0, 9, 1, 1, 0, 9, 9, 1, 0};
      int[] order = new int[3];
      assertEquals(0, Binding.pp_subset_solve(ring, 9, new int[] {3}, 1, order, 3));
      assertArrayEquals(new int[] {0, 2, 1}, order);
      assertEquals(NativeLibrary.address(buffer) + 4, link.address(buffer.slice(4, 4)));
    }
  }

  @Test
  void aCutOrAChangedByteIsNoticedAnywhere() throws IOException {
    byte[] image = Files.readAllBytes(LIBRARY);
    LibraryImage.check(image, Platform.current());
    int unsealed = image.length - "pickpath-crc32:00000000".length();
    LibraryImage.check(Arrays.copyOf(image, unsealed), Platform.current());
    for (int at = 0; at < unsealed; at += at < 64 || at > unsealed - 1000 ? 1 : 997) {
      byte[] cut = Arrays.copyOf(image, at);
      assertThrows(
          IOException.class, () -> LibraryImage.check(cut, Platform.current()), "cut at " + at);
      image[at] ^= 0x40;
      assertThrows(
          IOException.class, () -> LibraryImage.check(image, Platform.current()), "byte " + at);
      image[at] ^= 0x40;
    }
  }
}
