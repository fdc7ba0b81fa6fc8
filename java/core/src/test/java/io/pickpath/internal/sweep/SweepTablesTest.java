package io.pickpath.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTablesTest {
  /** Sums over the used rows of their partitions that do not cross, times the even parities. */
  @ParameterizedTest
  @CsvSource({"2,6", "3,24", "4,112", "5,568", "6,3032", "7,16768", "8,95200"})
  void closedToursHaveTheKnownNumberOfStates(int rows, int states) {
    int withDone = states + 1;
    assertEquals(withDone, Schedule.strip(rows).tables(false).mostStates(0));
    assertEquals(withDone, Schedule.strip(rows).work(1));
  }
}
