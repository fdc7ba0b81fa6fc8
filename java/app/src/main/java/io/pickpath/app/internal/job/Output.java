package io.pickpath.app.internal.job;

import io.pickpath.formats.internal.output.OutputFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a picture or a page goes: into a file, or into an adapter's answer. */
public final class Output {
  private final @Nullable Path file;
  private final Consumer<String> receiver;

  private Output(@Nullable Path file, Consumer<String> receiver) {
    this.file = file;
    this.receiver = receiver;
  }

  public static Output to(Path file) {
    return new Output(file, text -> OutputFiles.write(file, out -> out.write(text)));
  }

  public static Output to(Consumer<String> receiver) {
    return new Output(null, receiver);
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public void write(String text) {
    receiver.accept(text);
  }

  @Override
  public String toString() {
    return file == null ? "the answer" : file.toString();
  }
}
