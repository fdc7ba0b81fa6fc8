package io.pickpath.study.internal.instance;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.text.Messages;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Output folders. */
public final class Folders {
  private Folders() {}

  /** Creates the folder and its parents where they are missing. */
  public static Path create(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      String reason =
          e instanceof FileAlreadyExistsException ? "a file is in the way" : Messages.reason(e);
      throw new InvalidInputException(
          folder + ": the folder cannot be made (" + reason + "); choose another --out folder", e);
    }
  }
}
