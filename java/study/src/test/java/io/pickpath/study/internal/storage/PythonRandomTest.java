package io.pickpath.study.internal.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PythonRandomTest {
  /** The expected values were printed by CPython 3.11 for the same calls. */
  @ParameterizedTest
  @CsvSource({
    "0, 6, 21, 1, 548977049, 0.48592769656281265",
    "7, 2, 203, 0, 77777869, 0.8212742919913083",
    "1099511627781, 0, 272, 0, 177662635, 0.07952104357269352",
    "-3, 2, 190, 1, 671862058, 0.5808520843500559"
  })
  void drawsWhatPythonDraws(long seed, int aisle, int row, int side, int large, double fraction) {
    PythonRandom random = new PythonRandom(seed);
    assertEquals(
        List.of(0, aisle, row, side, large),
        List.of(
            random.randint(0, 0),
            random.randint(0, 7),
            random.randint(1, 500),
            random.randint(0, 1),
            random.randint(1, 1_000_000_000)));
    assertEquals(fraction, random.random());
  }
}
