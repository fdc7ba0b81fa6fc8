package io.pickpath.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTablesTest {
  /** Sums over the used rows of their partitions that do not cross, times the even parities. */
  @ParameterizedTest
  @CsvSource({"2,7", "3,25", "4,113", "5,569", "6,3033", "7,16769", "8,95201"})
  void closedToursHaveTheKnownNumberOfStates(int rows, int states) {
    assertEquals(states, SweepTables.of(rows, false).states);
    assertEquals(states, SweepTables.closedStates(rows));
  }
}
