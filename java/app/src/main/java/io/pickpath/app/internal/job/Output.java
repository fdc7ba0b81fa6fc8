package io.pickpath.app.internal.job;

import io.pickpath.formats.internal.output.OutputFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a picture, a page or a workbook goes: into a file, or into an adapter's answer. */
public final class Output {
  private final @Nullable Path file;
  private final Consumer<byte[]> receiver;

  private Output(@Nullable Path file, Consumer<byte[]> receiver) {
    this.file = file;
    this.receiver = receiver;
  }

  public static Output to(Path file) {
    return new Output(file, bytes -> OutputFiles.writeBytes(file, out -> out.write(bytes)));
  }

  public static Output to(Consumer<byte[]> receiver) {
    return new Output(null, receiver);
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  void write(byte[] bytes) {
    receiver.accept(bytes);
  }

  @Override
  public String toString() {
    return file == null ? "the answer" : file.toString();
  }
}
