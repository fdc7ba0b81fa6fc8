package io.pickpath.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times the whole command on a history of 300,000 orders and 1,000,000 lines in a heap of 1.5 GB,
 * and first on a tenth of that. The arguments, if any, are other sizes in tenths.
 *
 * <p>A tenth is 3 days, each with 10,000 orders between 6:00 and 20:00 for cut-offs at 12:00, 17:00
 * and 22:00. Their lines follow Zipf's law on a floor of 3 blocks, 20 aisles and 40 bays. There are
 * 40 pickers with 12 totes. The history has no lists, so today's carts are filled too.
 */
final class ReplayReport {
  private static final int DAYS_PER_TENTH = 3;
  private static final int ORDERS_A_DAY = 10_000;
  private static final int SECONDS_OF_ARRIVALS = 14 * 3600;

  private ReplayReport() {}

  static void run(String[] arguments) throws IOException, InterruptedException {
    System.out.println(
        "| orders | lines | time | most memory | saved | late |\n"
            + "| --- | --- | --- | --- | --- | --- |");
    try (CommandFiles files = CommandFiles.write(BenchWarehouse.parse("3x20x40/50"))) {
      Path layout = files.folder().resolve("layout.json");
      String times = "{\"times\": {\"speed\": 1, \"list\": 120, \"stop\": 10, \"line\": 8},";
      Files.writeString(layout, Files.readString(layout).replaceFirst("\\{", times));
      for (String tenths : arguments.length == 0 ? new String[] {"1", "10"} : arguments) {
        time(files, DAYS_PER_TENTH * Integer.parseInt(tenths));
      }
    }
  }

  private static void time(CommandFiles files, int days) throws IOException, InterruptedException {
    int lines = writeHistory(files, days);
    Path output = files.folder().resolve("replay.csv");
    ProcessBuilder command =
        files
            .command(
                "replay --layout layout.json --locations locations.csv --orders history.csv --totes"
                    + " 12 --pickers 40 --format csv")
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("JAVA_OPTS", "-Xmx1500m");
    long start = System.nanoTime();
    Process process = command.start();
    long megabytes = 0;
    while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
      megabytes = Math.max(megabytes, peakMegabytes(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException("the replay failed with exit code " + process.exitValue());
    }
    List<List<String>> rows =
        Files.readAllLines(output).stream().map(row -> List.of(row.split(",", -1))).toList();
    int hours = rows.get(0).indexOf("hours");
    System.out.printf(
        Locale.ROOT,
        "| %,d | %,d | %.0f s | %,d MB | %.1f%% | %s |%n",
        days * ORDERS_A_DAY,
        lines,
        seconds,
        megabytes,
        100
            * (1
                - Double.parseDouble(rows.get(3).get(hours))
                    / Double.parseDouble(rows.get(1).get(hours))),
        rows.get(3).get(rows.get(0).indexOf("late")));
  }

  /** The whole process's, as Linux tells it; 0 elsewhere, or if it has just ended. */
  private static long peakMegabytes(Process process) {
    try (Stream<String> status = Files.lines(Path.of("/proc/" + process.pid() + "/status"))) {
      return status
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
          .sum();
    } catch (IOException | UncheckedIOException e) {
      return 0;
    }
  }

  /** Returns the number of lines: 10 for every 3 orders. */
  private static int writeHistory(CommandFiles files, int days) throws IOException {
    Random random = new Random(1);
    List<String> codes = new ArrayList<>(files.shape().warehouse().codes());
    Collections.shuffle(codes, random);
    int[] sizes = new int[days * ORDERS_A_DAY];
    Arrays.fill(sizes, 1);
    for (int more = sizes.length * 7 / 3; more > 0; more--) {
      sizes[random.nextInt(sizes.length)]++;
    }
    try (Writer out = Files.newBufferedWriter(files.folder().resolve("history.csv"))) {
      out.write("order,location,release,due\n");
      for (int order = 0; order < sizes.length; order++) {
        LocalDateTime morning = LocalDateTime.of(2026, 3, 1, 6, 0).plusDays(order / ORDERS_A_DAY);
        LocalDateTime release =
            morning.plusSeconds((long) (order % ORDERS_A_DAY) * SECONDS_OF_ARRIVALS / ORDERS_A_DAY);
        LocalDateTime due =
            morning.withHour(release.getHour() < 10 ? 12 : release.getHour() < 15 ? 17 : 22);
        for (int line = 0; line < sizes[order]; line++) {
          String code = codes.get((int) Math.pow(codes.size(), random.nextDouble()) - 1);
          out.write("O" + order + "," + code + "," + release + "," + due + "\n");
        }
      }
    }
    return Arrays.stream(sizes).sum();
  }
}
