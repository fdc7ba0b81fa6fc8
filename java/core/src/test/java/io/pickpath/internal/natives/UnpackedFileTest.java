package io.pickpath.internal.natives;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackedFileTest {
  @TempDir Path folder;

  @Test
  void aTakenNameIsLeftAlone() throws IOException {
    Path second;
    try (UnpackedFile first = UnpackedFile.named(folder, "test", new byte[] {1});
        UnpackedFile again = UnpackedFile.named(folder, "test", new byte[] {2})) {
      second = again.path();
      assertArrayEquals(new byte[] {1}, Files.readAllBytes(first.path()));
      assertArrayEquals(new byte[] {2}, Files.readAllBytes(second));
    }
    assertTrue(Files.notExists(second));
  }

  @Test
  void aFileSystemNeedsNoPosixPermissions() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("z"), Map.of("create", true));
        UnpackedFile file = UnpackedFile.named(zip.getPath("/new"), "test", new byte[] {3})) {
      assertArrayEquals(new byte[] {3}, Files.readAllBytes(file.path()));
    }
  }

  @Test
  void onlyOurOwnOldFilesAreLeftovers() throws IOException {
    Path old = UnpackedFile.named(folder, "old", new byte[0]).path();
    Path fresh = UnpackedFile.named(folder, "fresh", new byte[0]).path();
    Path foreign = Files.createFile(folder.resolve("pickpath-notes.txt"));
    for (Path file : List.of(old, foreign)) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
    }
    UnpackedFile.removeLeftovers(folder);
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(fresh, foreign), left.sorted().toList());
    }
  }
}
