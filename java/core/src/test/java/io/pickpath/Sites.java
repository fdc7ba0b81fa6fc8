package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Small fixed warehouses, and checks of error messages. */
final class Sites {
  private Sites() {}

  /** Aisles A, B and C at x = 0, 3 and 6 between y = 0, 10 and 20, with the depot at the origin. */
  static AisleLayout.Builder threeAisles() {
    return crossAisles().aisle("A", 0).aisle("B", 3).aisle("C", 6);
  }

  static AisleLayout.Builder crossAisles() {
    return AisleLayout.builder()
        .crossAisle("front", 0)
        .crossAisle("mid", 10)
        .crossAisle("back", 20)
        .depot("A", 0);
  }

  /** Locations such as B7: the aisle, and y from 0 to 20. */
  static Warehouse stocked(AisleLayout layout) {
    Warehouse.Builder warehouse = Warehouse.builder(layout);
    for (Aisle aisle : layout.aisles()) {
      for (int y = 0; y <= 20; y++) {
        warehouse.location(aisle.name() + y, aisle.name(), y);
      }
    }
    return warehouse.build();
  }

  static List<String> locations(Route route) {
    return route.stops().stream().map(Stop::location).toList();
  }

  static void assertRefused(Executable call, String... inMessage) {
    assertRefused(InvalidInputException.class, call, inMessage);
  }

  static <T extends Throwable> T assertRefused(
      Class<T> type, Executable call, String... inMessage) {
    T error = assertThrows(type, call);
    for (String part : inMessage) {
      assertTrue(
          error.getMessage().contains(part), "'" + part + "' is not in: " + error.getMessage());
    }
    return error;
  }
}
