package io.pickpath.formats.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CodeListTest {
  @Test
  void givesBackWhatWasAddedWhetherSharedOrPacked() {
    List<String> added =
        new Random(1).ints(150_000, 0, 60_000).mapToObj(n -> n == 0 ? "" : "B-" + n).toList();
    CodeList codes = new CodeList();
    added.forEach(codes::add);
    assertEquals(added, IntStream.range(0, added.size()).mapToObj(codes::get).toList());
  }
}
