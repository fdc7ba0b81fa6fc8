package io.pickpath.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * What one more list costs the whole command, files in and JSON out: the time of a long file less
 * that of a short one, over the lists between them.
 */
final class CommandReport {
  private CommandReport() {}

  /** Takes the number of rounds, 3 by default. */
  static void run(String[] arguments) throws IOException, InterruptedException {
    int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
    try (CommandFiles files = CommandFiles.write(BenchWarehouse.parse("3x8x100/50"))) {
      System.out.println(
          "| threads | `ortools` | `auto` | times faster |\n| --- | --- | --- | --- |");
      for (int threads : new int[] {1, Runtime.getRuntime().availableProcessors()}) {
        double peer = microsPerList(files, "ortools --threads " + threads, 20, 220, rounds);
        double own = microsPerList(files, "auto --threads " + threads, 2_000, 42_000, rounds);
        System.out.printf(
            Locale.ROOT, "| %d | %,.0f | %.1f | %.0f |%n", threads, peer, own, peer / own);
      }
    }
  }

  private static double microsPerList(
      CommandFiles files, String solver, int few, int many, int rounds)
      throws IOException, InterruptedException {
    String[] picks = {files.picks(few), files.picks(many)};
    long[] fastest = {Long.MAX_VALUE, Long.MAX_VALUE};
    for (int run = 0; run < 2 * rounds; run++) {
      Path routes = files.folder().resolve("routes.json");
      Files.deleteIfExists(routes);
      ProcessBuilder command =
          files
              .command(
                  "route --layout layout.json --locations locations.csv --format json --picks "
                      + picks[run % 2]
                      + " --solver "
                      + solver)
              .redirectOutput(routes.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      long start = System.nanoTime();
      if (command.start().waitFor() != 0) {
        throw new IllegalStateException("the command failed with " + solver);
      }
      fastest[run % 2] = Math.min(fastest[run % 2], System.nanoTime() - start);
    }
    return (fastest[1] - fastest[0]) / 1e3 / (many - few);
  }
}
