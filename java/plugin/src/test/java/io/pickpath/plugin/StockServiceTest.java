package io.pickpath.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.pickpath.PickList;
import io.pickpath.ShortageException;
import io.pickpath.Stock;
import io.pickpath.formats.Source;
import io.pickpath.formats.StockFiles;
import io.pickpath.formats.TableOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StockServiceTest {
  @Test
  void aHostReadsItsStockAsTheConfigurationSays(@TempDir Path folder) throws IOException {
    ServiceFiles files = new ServiceFiles(folder).withAisleAt(3);
    String entry = ServiceFiles.ENTRY.replace("}", ", 'stockWhere': ['state=free']}");
    Path table = files.write("stock.csv", "item,bin,qty,state\nnut,A1,1,free\nnut,B1,2,held\n");
    try (RoutingService service = RoutingService.open(files.configure("'main': " + entry))) {
      // A put with options for the router must not lose the filter.
      service.put(
          "main", service.router("main").warehouse(), router -> router.allowShortages(true));
      TableOptions options = service.tableOptions("main", "stock").build();
      Stock stock = StockFiles.read(Source.of(table), service.router("main").warehouse(), options);
      assertEquals(1, stock.quantity("nut"));
    }
  }

  @Test
  void choosesBinsFromTheHostsStockAndCountsShortLists(@TempDir Path folder) throws IOException {
    String lenient = "{'layout': 'layout.json', 'locations': 'bins.csv', 'allowShortages': true}";
    Path configuration =
        new ServiceFiles(folder)
            .withAisleAt(3)
            .configure("'strict': " + ServiceFiles.ENTRY + ", 'lenient': " + lenient);
    Stock stock = Stock.builder().add("nut", "B9", 1).add("nut", "B1", 2).build();
    PickList list = PickList.builder().addItem("nut", 2).build();
    try (RoutingService service = RoutingService.open(configuration)) {
      assertEquals(8, service.route("strict", list, stock).length());
      assertThrows(ShortageException.class, () -> service.route("strict", list, stock));
      assertEquals(Map.of(0, 1.0), service.route("lenient", list, stock).shortages());
      assertEquals(0, stock.quantity("nut"));
      assertEquals(2, service.metrics().routes());
      assertEquals(1, service.metrics().failures());
    }
  }
}
