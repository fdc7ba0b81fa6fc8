package io.pickpath.formats.internal.output;

import io.pickpath.InvalidInputException;
import io.pickpath.PickpathException;
import io.pickpath.formats.internal.text.Messages;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes UTF-8 files and names the file when that fails. */
public final class OutputFiles {
  private OutputFiles() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** The bytes that go into a file. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Creates or replaces the file. A path that cannot be opened is bad input; a failure after that,
   * such as a full disk, is not.
   */
  public static void write(Path file, Content content) {
    writeBytes(
        file,
        stream -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }

  /** As {@link #write}, for what is not text. */
  public static void writeBytes(Path file, Bytes content) {
    OutputStream stream;
    try {
      stream = Files.newOutputStream(file);
    } catch (IOException e) {
      throw new InvalidInputException(failure(file, e) + " Check the path.", e);
    }
    try (stream) {
      content.writeTo(stream);
    } catch (IOException e) {
      throw new PickpathException(failure(file, e), e);
    } catch (UncheckedIOException e) {
      throw new PickpathException(failure(file, Objects.requireNonNull(e.getCause())), e);
    }
  }

  /** Refuses a path that is a folder, has no folder, or is one of the {@code others}. */
  public static void requireWritable(Path file, List<Path> others) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder == null) {
      throw Messages.error(file, "this is a folder. Name a file in it.");
    }
    if (!Files.isDirectory(folder)) {
      throw Messages.error(file, "its folder does not exist. Create it, or check the path.");
    }
    for (Path other : others) {
      if (isSame(file, other)) {
        throw Messages.error(file, "the command also uses this file otherwise. Name another.");
      }
    }
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException oneIsMissing) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }

  private static String failure(Path file, IOException cause) {
    return file + ": cannot be written (" + Messages.reason(cause) + ").";
  }
}
