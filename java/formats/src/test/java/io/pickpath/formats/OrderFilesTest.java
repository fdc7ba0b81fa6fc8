package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.pickpath.PickRouter;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.batch.OrderFiles;
import io.pickpath.formats.batch.OrderTable;
import io.pickpath.formats.internal.batch.OrderFormat;
import io.pickpath.formats.internal.batch.OrderLines;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderFilesTest extends FileFixture {
  private OrderTable orders(String content) {
    return OrderFiles.read(file("orders.csv", content), options().build());
  }

  @Test
  void linesFindTheirOrderWhereverTheyStand() {
    OrderTable table = orders("order,location,weight,sku\n07,A,0.1,x\n7,B,5,y\n\n07,C,0.2, z\n");
    assertEquals("[07 [A, C], 7 [B]]", table.orders().toString());
    Order first = table.orders().get(0);
    assertEquals(0.3, first.weight());
    assertFalse(table.hasVolumes());
    assertEquals(List.of("weight", "sku"), table.columnNames());
    assertEquals(List.of("0.2", " z"), table.columns(first, 1));
    assertEquals(5, table.lineNumber(first, 1));
  }

  @Test
  void readsAnExportWithOtherHeadersAndDecimalCommas() {
    Order order =
        orders("Order No.;Bin;Weight [kg];Volumen\r\nS1;A;1,25;0,0004\r\n").orders().get(0);
    assertEquals(1.25, order.weight());
    assertEquals(0.0004, order.volume());
  }

  @Test
  void badRowsAreRefusedWithTheirLine() {
    String header = "order,location,weight\n";
    assertRefused(() -> orders(header + "1,A,-1\n"), "line 2", "'-1' is negative");
    assertRefused(() -> orders(header + "1,A,heavy\n"), "line 2", "'heavy'");

    assertRefused(() -> orders(header + "x".repeat(300) + ",A,1\n"), "line 2", "300 characters");
  }

  @ParameterizedTest
  @ValueSource(strings = {",B,1", "#N/A,B,1", "NULL,B,1", "2,B,heavy", "2,B,1,5"})
  void aBadRowCostsNoOtherOrder(String row) {
    Source file =
        Source.of(file("orders.csv", "ORD_NBR,bin,WGT\n1,A,1\n1,A,1\n" + row + "\n3,C,1"));
    OrderLines lines = OrderLines.read(file, options().build(), OrderFormat.AS_GIVEN);
    assertEquals("[1 [A, A], 3 [C]]", lines.orders().toString());
    assertEquals(
        List.of(4L), lines.faults().values().stream().map(f -> f.line().orElse(0)).toList());
  }

  @Test
  void aBadRowLeavesItsOrderOutWithAWarning() {
    OrderTable table = orders("order,location,weight\n1,A,1\n2,B,heavy\n2,C,1\n");
    assertEquals("[1 [A]]", table.orders().toString());
    assertEquals(3, table.problems().get("2").line().orElse(0));
    assertWarned("line 3", "The order '2' is left out");
  }

  @Test
  void readsOrdersThatNameItems() {
    Source file = Source.of(file("orders.csv", "order,item,quantity\n1,Glue,3\n2,Tape,x\n"));
    OrderTable table = OrderFiles.readItems(file, options().build());
    Stock stock = Stock.builder().add("Glue", "A-01", 5).build();
    Warehouse warehouse =
        WarehouseFiles.read(EXAMPLES.resolve("layout.json"), EXAMPLES.resolve("locations.csv"));
    BatchPlan plan =
        OrderBatcher.builder(PickRouter.builder(warehouse).build())
            .maxOrders(2)
            .stock(stock)
            .build()
            .plan(table.orders());
    assertEquals("A-01", plan.carts().get(0).route().stops().get(0).location());
    assertEquals(Set.of("2"), table.problems().keySet());
  }
}
