package io.pickpath.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What depends on the process: its locale, its heap and its streams. */
class ProcessIT extends CommandFixture {
  /** Runs the packaged jar in the C locale and returns the file that holds its output. */
  private Path routeWithJar(String jvmFlags, String input, Object... args) throws Exception {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(
            words(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                jvmFlags.split(" ", -1),
                "-jar",
                Path.of(System.getProperty("pickpath.dist"), "pickpath-cli.jar"),
                "route",
                "--layout",
                LAYOUT,
                "--locations",
                LOCATIONS,
                args));
    builder.environment().put("LC_ALL", "C");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      try (OutputStream stdin = process.getOutputStream()) {
        stdin.write(input.getBytes(UTF_8));
      }
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "still running");
      assertEquals(0, process.exitValue(), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
    return out;
  }

  @Test
  void readsAPipeAndWritesUtf8WithPointsInAnyLocale() throws Exception {
    Path out =
        routeWithJar(
            "-Duser.language=tr -Duser.country=TR",
            "LIST,LOCATION,ITEM\nÅ,B-02,棚\n",
            "--picks",
            "/dev/stdin",
            "--format",
            "CSV",
            "--engine",
            "native");
    assertContains(Files.readString(out), "\nÅ,1,B-02,5.95,11.9,true,routed,棚\n");
  }

  /** The heap is a quarter of the 512 MB that the documentation promises to be enough. */
  @Test
  void routesAHundredThousandScatteredListsInASmallHeap() throws Exception {
    int lists = 100_000;
    Path picks = folder.resolve("wave.csv");
    Random random = new Random(1);
    try (Writer writer = Files.newBufferedWriter(picks)) {
      writer.write("list,location,line\n");
      for (int line = 0; line < 20 * lists; line++) {
        String code = (char) ('A' + random.nextInt(8)) + "-0" + (1 + random.nextInt(9));
        writer.write(line % lists + "," + code + "," + line + "\n");
      }
    }
    Path out = routeWithJar("-Xmx128m", "", "--picks", picks, "--format", "csv");
    BitSet seen = new BitSet();
    try (Stream<String> rows = Files.lines(out)) {
      rows.skip(1)
          .forEach(
              row -> {
                int line = Integer.parseInt(row.substring(row.lastIndexOf(',') + 1));
                assertTrue(!seen.get(line) && row.startsWith(line % lists + ","), row);
                seen.set(line);
              });
    }
    assertEquals(20 * lists, seen.cardinality());
  }

  @Test
  void aFailedWriteExitsWithOne() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("disk full");
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = words("route", "--layout", LAYOUT, "--locations", LOCATIONS, "--picks", PICKS);
    assertEquals(1, Main.run(full, err, args));
    assertContains(err.toString(UTF_8), "disk full", "incomplete");
  }
}
