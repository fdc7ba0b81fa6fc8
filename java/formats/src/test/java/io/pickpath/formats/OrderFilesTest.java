package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.pickpath.batch.Order;
import io.pickpath.formats.batch.OrderFiles;
import io.pickpath.formats.batch.OrderTable;
import io.pickpath.formats.internal.batch.OrderFormat;
import io.pickpath.formats.internal.batch.OrderLines;
import java.util.List;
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
    assertRefused(() -> orders(header + "1,A,1\n1,A,1\n,B,1\n"), "line 4", "no order");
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
  void saysThatListsAreIgnoredAndThatAWeightIsOfTheWholeLine() {
    orders("order,bin,Weight (each),Pick List\n1,A,1,P\n");
    assertWarned(
        "ignores the column 'Pick List'", "'Weight (each)' is taken as the weight of the whole");
  }
}
