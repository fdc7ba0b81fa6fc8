package io.pickpath.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is read, or refused in one line that names it. -Dfuzz.rounds runs longer. */
class ReaderFuzzTest extends FileFixture {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
  private static final List<String> TOKENS =
      List.of(
          "\"",
          "\"\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          "{",
          "}",
          "[",
          "]",
          ":",
          "null",
          "true",
          "-",
          "0",
          "-1",
          "1e308",
          "1e-400",
          "99999999999",
          "0.0001",
          "\\",
          "\0",
          "ÿ",
          "=\"",
          "<",
          "&",
          "'",
          "{bay}",
          "{aisle:0}",
          "anywhere",
          "location",
          "[]",
          "{}");

  private static String mutate(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(2); edits > 0 && !result.isEmpty(); edits--) {
      int from = random.nextInt(result.length());
      int to = from;
      while (to < result.length() && Character.isLetterOrDigit(result.charAt(to))) {
        to++;
      }
      int far = Math.min(result.length(), from + random.nextInt(40));
      switch (random.nextInt(6)) {
        case 0 -> result.delete(from, far);
        case 1 -> result.insert(random.nextInt(result.length()), result.substring(from, far));
        case 2 -> result.setCharAt(from, (char) random.nextInt(256));
        default -> result.replace(from, to, TOKENS.get(random.nextInt(TOKENS.size())));
      }
    }
    return result.toString();
  }

  private static Function<Random, byte[]> mutationsOf(byte[] original) {
    return random -> mutate(new String(original, ISO_8859_1), random).getBytes(ISO_8859_1);
  }

  private static Function<Random, byte[]> mutationsOf(String example) throws IOException {
    return mutationsOf(Files.readAllBytes(EXAMPLES.resolve(example)));
  }

  private void fuzz(Function<Random, byte[]> damage, Consumer<Path> reader) {
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Path file = file("fuzzed", damage.apply(new Random(seed * 0x9e3779b97f4a7c15L)));
      try {
        reader.accept(file);
      } catch (InvalidInputException e) {
        String message = e.getMessage();
        String context = "seed " + seed + ": " + message;
        assertTrue(message.startsWith(file.toString()) && message.length() < 2_000, context);
        assertFalse(
            message.matches("(?s).*(Exception|java\\.|Feature|REDACTED|\\p{Cntrl}).*"), context);
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertTrue(refused > 0 && refused < ROUNDS, "both outcomes should occur: " + refused);
  }

  private void readPicks(Path file) {
    PickTable table = PickFiles.read(file, options().build());
    for (NamedList list : table.lists()) {
      for (int i = 0; i < list.size(); i++) {
        assertEquals(table.columnNames().size(), list.columns(i).size());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"layout.json", "rules/layout.json", "graph/layout.json"})
  void layouts(String example) throws IOException {
    fuzz(mutationsOf(example), file -> WarehouseFiles.read(file, null, options().build()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "graph/"})
  void locations(String example) throws IOException {
    Path layout = EXAMPLES.resolve(example + "layout.json");
    fuzz(
        mutationsOf(example + "locations.csv"),
        file -> WarehouseFiles.read(layout, file, options().build()));
  }

  @Test
  void pickLists() throws IOException {
    fuzz(mutationsOf("rules/picks.csv"), this::readPicks);
  }

  @Test
  void workbookContainers() {
    fuzz(mutationsOf(Workbooks.of(WorkbookTest.ROWS)), this::readPicks);
  }

  @Test
  void workbookXml() {
    fuzz(
        random -> {
          Map<String, String> parts = Workbooks.parts(WorkbookTest.ROWS);
          String name = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
          parts.put(name, mutate(parts.get(name), random));
          return Workbooks.zip(parts);
        },
        this::readPicks);
  }
}
