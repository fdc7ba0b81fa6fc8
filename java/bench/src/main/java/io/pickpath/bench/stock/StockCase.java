package io.pickpath.bench.stock;

import io.pickpath.AisleLayout;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.Source;
import io.pickpath.formats.StockFiles;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.WarehouseFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A published list with its stock, its optimum, and the seconds that it took its authors or 0. */
record StockCase(
    String name, PickRouter router, PickList list, Stock stock, double optimum, double seconds) {

  /** Reads each folder that has a layout, locations, stock, picks and {@code expected.csv}. */
  static List<StockCase> readAll(Path root) throws IOException {
    List<StockCase> cases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path expected : files.filter(file -> file.endsWith("expected.csv")).sorted().toList()) {
        read(expected, cases);
      }
    }
    return cases;
  }

  private static void read(Path expected, List<StockCase> cases) throws IOException {
    Warehouse warehouse =
        WarehouseFiles.read(
            expected.resolveSibling("layout.json"), expected.resolveSibling("locations.csv"));
    PickRouter router = PickRouter.of(warehouse);
    Stock stock = StockFiles.read(expected.resolveSibling("stock.csv"), warehouse);
    Source picks = Source.of(expected.resolveSibling("picks.csv"));
    Map<String, NamedList> lists = new HashMap<>();
    PickFiles.readItems(picks, TableOptions.defaults())
        .lists()
        .forEach(list -> lists.put(list.name(), list));
    for (String line : Files.readAllLines(expected)) {
      String[] cells = (line + ",").split(",", -1);
      NamedList list = lists.get(cells[0]);
      if (list != null) {
        double seconds = cells[2].isEmpty() ? 0 : Double.parseDouble(cells[2]);
        double optimum = Double.parseDouble(cells[1]);
        cases.add(
            new StockCase(cells[0], router, list.toBuilder().build(), stock, optimum, seconds));
      }
    }
  }

  int blocks() {
    return ((AisleLayout) router.warehouse().layout()).crossAisles().size() - 1;
  }

  /** Routes the list, and leaves the stock as it was. */
  Route route(PickRouter with) {
    Route route = with.route(list, stock);
    stock.putBack(route);
    if (route.length() < optimum || route.lowerBound().orElse(0) > optimum) {
      throw new IllegalStateException(name + " contradicts its published optimum");
    }
    return route;
  }
}
