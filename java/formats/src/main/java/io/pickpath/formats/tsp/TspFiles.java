package io.pickpath.formats.tsp;

import io.pickpath.formats.Source;
import io.pickpath.formats.internal.output.OutputFiles;
import io.pickpath.formats.internal.text.InputFile;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.internal.HostLog;
import io.pickpath.spi.DistanceMatrix;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Reads and writes TSPLIB and {@code .graph} files. A fault in one is an {@link
 * io.pickpath.InvalidInputException} that names the file and the line.
 */
public final class TspFiles {
  private static final long MAX_BYTES = 512L << 20;

  private TspFiles() {}

  /** Reads either format. Warnings go to {@link System.Logger}. */
  public static TspInstance read(Path file) {
    return read(file, HostLog::warn);
  }

  /** Reads a graph if the file starts with {@code #} or is named as one, and TSPLIB otherwise. */
  public static TspInstance read(Path file, Consumer<String> warnings) {
    return read(Source.of(file), warnings);
  }

  /** As {@link #read(Path, Consumer)}, from a URL, a resource or a stream. */
  public static TspInstance read(Source file, Consumer<String> warnings) {
    try (InputFile input = InputFile.open(file, MAX_BYTES)) {
      // Only names and comments can hold letters beyond ASCII, so a guessed code page does no harm.
      Words words = new Words(file, input.text(null, guessed -> {}));
      if (words.isAtEnd()) {
        throw words.error("the file is empty. Check that it is the right file.");
      }
      String name =
          file.file()
              .map(path -> String.valueOf(path.getFileName()))
              .orElse(file.toString().replaceFirst(".*[/:]", ""));
      Numbers numbers = new Numbers(words, warnings);
      return words.startsWith('#') || name.toLowerCase(Locale.ROOT).endsWith(".graph")
          ? new GraphReader(words, numbers).read(name)
          : new TsplibReader(words, numbers, name).read();
    } catch (IOException e) {
      throw Messages.unreadable(file, e);
    }
  }

  /**
   * Writes a full matrix of type TSP or ATSP, with nodes from 1. TSPLIB has whole numbers only, so
   * distances stand multiplied by the instance's scale, and a comment says so.
   */
  public static void writeTsplib(TspInstance instance, Path file) {
    OutputFiles.write(file, out -> writeTsplib(instance, out));
  }

  private static void writeTsplib(TspInstance instance, Writer out) throws IOException {
    DistanceMatrix matrix = instance.matrix();
    out.write("NAME: " + Messages.printable(instance.name()) + "\n");
    out.write("TYPE: " + (matrix.isSymmetric() ? "TSP" : "ATSP") + "\n");
    if (instance.scale() > 1) {
      out.write("COMMENT: distances are multiplied by " + instance.scale() + "\n");
    }
    out.write("DIMENSION: " + matrix.size() + "\n");
    out.write("EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
    for (int from = 0; from < matrix.size(); from++) {
      for (int to = 0; to < matrix.size(); to++) {
        out.write(Long.toString(matrix.distance(from, to)));
        out.write(to + 1 < matrix.size() ? ' ' : '\n');
      }
    }
    out.write("EOF\n");
  }

  /** Writes a graph with nodes from 0: each pair once, or both ways if distances are directed. */
  public static void writeGraph(TspInstance instance, Path file) {
    OutputFiles.write(file, out -> writeGraph(instance, out));
  }

  private static void writeGraph(TspInstance instance, Writer out) throws IOException {
    DistanceMatrix matrix = instance.matrix();
    int size = matrix.size();
    out.write("#Nodes\n" + size + "\n");
    for (int node = 0; node < size; node++) {
      out.write(node + "\n");
    }
    out.write("#Edges\n" + size * (size - 1) / (matrix.isSymmetric() ? 2 : 1) + "\n");
    BigDecimal scale = BigDecimal.valueOf(instance.scale());
    for (int from = 0; from < size; from++) {
      for (int to = matrix.isSymmetric() ? from + 1 : 0; to < size; to++) {
        if (to != from) {
          BigDecimal distance = BigDecimal.valueOf(matrix.distance(from, to)).divide(scale);
          out.write(from + " " + to + " " + distance.toPlainString() + "\n");
        }
      }
    }
  }
}
