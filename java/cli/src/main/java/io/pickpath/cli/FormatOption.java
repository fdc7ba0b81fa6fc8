package io.pickpath.cli;

import io.pickpath.formats.internal.output.Format;
import picocli.CommandLine.Option;

/** The {@code --format} flag. */
final class FormatOption {
  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), json or csv.")
  private Format format = Format.TABLE;

  Format format() {
    return format;
  }
}
