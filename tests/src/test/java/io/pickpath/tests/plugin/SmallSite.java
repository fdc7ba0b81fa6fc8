package io.pickpath.tests.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Four aisles, 3 apart and 20 long, with locations A-01 to D-19. */
final class SmallSite {
  /** Enough stops that no shortcut for tiny lists keeps them from the native library. */
  static final String PICKS = "D-18,A-02,D-03,A-17,A-09,D-10,A-13,D-06,A-05,D-14,A-19,D-01";

  /** Up the first aisle, along the back, down the last and home: 20 + 9 + 20 + 9. */
  static final String SHORTEST = "58.0";

  private SmallSite() {}

  /** Returns the service's configuration file. */
  static Path write(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("layout.json"),
        """
        {"version": 1,
         "aisles": [{"name": "A", "x": 0}, {"name": "B", "x": 3},
                    {"name": "C", "x": 6}, {"name": "D", "x": 9}],
         "crossAisles": [{"name": "front", "y": 0}, {"name": "back", "y": 20}],
         "depot": {"aisle": "A", "y": 0}}
        """);
    StringBuilder locations = new StringBuilder("location,aisle,y\n");
    for (String aisle : List.of("A", "B", "C", "D")) {
      for (int y = 1; y < 20; y++) {
        locations.append(aisle + (y < 10 ? "-0" : "-") + y + "," + aisle + "," + y + "\n");
      }
    }
    Files.writeString(folder.resolve("locations.csv"), locations);
    return Files.writeString(
        folder.resolve("pickpath.json"),
        """
        {"version": 1,
         "warehouses": {"main": {"layout": "layout.json", "locations": "locations.csv"}}}
        """);
  }
}
