package io.pickpath.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.AisleLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.UnknownLocationException;
import io.pickpath.Warehouse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a host takes a route: as a comparator, or as numbers for its own lines. */
class HooksTest {
  /** Not serialisable, as a host's entity may not be. */
  private record Line(long id, String bin) {}

  /** Once round both aisles: 10 + 5 + 10 + 5. */
  private static final double SHORTEST = 30;

  private final List<Line> lines =
      List.of(
          new Line(70, "B9"),
          new Line(71, "A1"),
          new Line(72, "B1"),
          new Line(73, "A9"),
          new Line(74, "B9"));
  private RoutingService routing;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    ServiceFiles files = new ServiceFiles(folder).withAisleAt(5);
    routing = RoutingService.open(files.configure("'main': " + ServiceFiles.ENTRY));
  }

  @Test
  void aStoredComparatorSortsWithoutTheService() throws Exception {
    Comparator<Line> stored = throughBytes(routing.comparator("main", lines, Line::bin));
    List<Line> sorted = lines.stream().sorted(stored).toList();
    assertEquals(SHORTEST, lengthInOrder(sorted));
    routing.close();
    assertEquals(sorted, lines.stream().sorted(stored).toList());
  }

  @Test
  void aPlainFunctionGivesTheSameOrder() {
    Function<Line, String> bin = Line::bin;
    Comparator<Line> order = routing.comparator("main", lines, bin);
    assertEquals(SHORTEST, lengthInOrder(lines.stream().sorted(order).toList()));
  }

  @Test
  void aFixedOrderSortsListsThatItNeverSawAndPutsStrangersLast() throws Exception {
    Comparator<Line> order =
        throughBytes(routing.fixedOrder("main", List.of("A1", "B9", "A9", "B1"), Line::bin));
    Line stranger = new Line(1, "Z");
    List<Line> sorted = Stream.concat(Stream.of(stranger), lines.stream()).sorted(order).toList();
    assertEquals(stranger, sorted.get(5));
    assertEquals(SHORTEST, lengthInOrder(sorted.subList(0, 5)));
  }

  @Test
  void aFixedOrderTakesMoreBinsThanAListMayHold() {
    AisleLayout.Builder layout =
        AisleLayout.builder().crossAisle("front", 0).crossAisle("back", 101);
    for (int aisle = 0; aisle < 30; aisle++) {
      layout.aisle("a" + aisle, 3 * aisle);
    }
    Warehouse.Builder bins = Warehouse.builder(layout.depot("a0", 0).build());
    for (int bin = 0; bin < 30_000; bin++) {
      bins.location("b" + bin, "a" + bin % 30, 1 + bin / 30 % 100);
    }
    Warehouse warehouse = bins.build();
    routing.put("main", warehouse);
    Comparator<String> order = routing.fixedOrder("main", warehouse.codes(), code -> code);
    // Two of the ten levels, so that one list can hold them.
    List<String> walked = warehouse.codes().subList(24_000, 30_000).stream().sorted(order).toList();
    assertEquals(30 * 101 + 2 * 87, routing.route("main", walked).lengthAsGiven());
  }

  @Test
  void aFixedOrderRefusesAnUnknownBin() {
    assertThrows(
        UnknownLocationException.class,
        () -> routing.fixedOrder("main", List.of("A1", "Z"), Line::bin));
  }

  @Test
  void eachIdGetsANumberOfItsOwnInWalkingOrder() {
    Map<Long, Integer> numbers = routing.sequenceNumbers("main", lines, Line::id, Line::bin);
    assertEquals(List.of(1, 2, 3, 4, 5), List.copyOf(numbers.values()));
    Comparator<Line> byNumber = Comparator.comparing(line -> numbers.get(line.id()));
    assertEquals(SHORTEST, lengthInOrder(lines.stream().sorted(byNumber).toList()));
  }

  @Test
  void aRepeatedIdIsRefusedSinceALineWouldBeLost() {
    InvalidInputException refused =
        assertThrows(
            InvalidInputException.class,
            () -> routing.sequenceNumbers("main", lines, Line::bin, Line::bin));
    assertTrue(refused.getMessage().contains("'B9'"), refused.getMessage());
  }

  private double lengthInOrder(List<Line> walked) {
    return routing.route("main", walked.stream().map(Line::bin).toList()).lengthAsGiven();
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  private static Comparator<Line> throughBytes(Comparator<Line> comparator) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(comparator);
    }
    return (Comparator<Line>)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
