package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.pickpath.PickRouter;
import io.pickpath.Warehouse;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.batch.CartFiles;
import io.pickpath.formats.batch.OrderFiles;
import io.pickpath.formats.batch.OrderTable;
import io.pickpath.formats.internal.batch.OrderFormat;
import io.pickpath.formats.internal.batch.OrderLines;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest extends FileFixture {
  private OrderTable orders(String table) {
    return OrderFiles.read(file("orders.csv", table), options().build());
  }

  /** Returns how many carts three orders of 6 need. */
  private int carts(String weightHeader, String limitHeader, String limit) {
    String rows = "order;location;" + weightHeader + "\n1;A-01;6\n2;A-02;6\n3;A-03;6\n";
    OrderTable orders =
        OrderFiles.read(file("orders.csv", rows), options().column("weight", weightHeader).build());
    Source carts = Source.of(file("carts.csv", "cart;" + limitHeader + "\nkärry;" + limit + "\n"));
    Warehouse warehouse =
        WarehouseFiles.read(EXAMPLES.resolve("layout.json"), EXAMPLES.resolve("locations.csv"));
    OrderBatcher.Builder batcher = OrderBatcher.builder(PickRouter.builder(warehouse).build());
    CartFiles.read(carts, options().column("maxWeight", limitHeader).build(), orders)
        .forEach(batcher::cart);
    return batcher.build().plan(orders.orders()).carts().size();
  }

  @ParameterizedTest
  @CsvSource({
    "Paino (kg), Kantavuus (g), 12000, 2",
    "Paino (kg), Kantavuus (g), 11999, 3",
    "PAINO_G, Kantavuus [kg], '0,018', 1",
    "painoKg, Kantavuus lbs, 27, 2",
    "Paino (斤), Kantavuus (斤), 12, 2",
    "Paino (net), Kantavuus (kg), 12, 2"
  })
  void convertsALimitToTheUnitOfTheOrders(String weight, String header, String limit, int carts) {
    assertEquals(carts, carts(weight, header, limit));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Kantavuus (st)", "Kantavuus (m³)"})
  void refusesAUnitThatCannotBeConverted(String header) {
    assertRefused(() -> carts("Paino (kg)", header, "12"), header, "'Paino (kg)'");
  }

  @ParameterizedTest
  @CsvSource({
    "Unit weight, 0.3",
    "Weight (kg/kpl), 0.3",
    "Weight per piece, 0.3",
    "Weight （kg/ea）, 0.3",
    "UNIT_WEIGHT_KG, 0.3",
    "Weight (kg/line), 0.1",
    "Weight (kg), 0.1"
  })
  void multipliesTheWeightOfOnePiece(String header, double weight) {
    assertEquals(
        weight, orders("order,bin,qty," + header + "\n1,A,3,0.1\n").orders().get(0).weight());
    assertEquals(List.of(), warnings);
  }

  @Test
  void theWeightOfTheLineWinsOverThatOfAPiece() {
    assertEquals(
        7, orders("order,bin,qty,Unit weight,Weight\n1,A,3,2,7\n").orders().get(0).weight());
  }

  @Test
  void namesAWeightThatLooksLikeThatOfAPiece() {
    Path file = file("orders.csv", "order;bin;qty;Paino (kg/kpl)\n1;A;3;2\n");
    OrderFiles.read(file, options().column("weight", "Paino (kg/kpl)").build());
    assertWarned("'Paino (kg/kpl)' is taken as the weight of the whole line");
    assertEquals(
        6,
        OrderFiles.read(file, options().column("unitWeight", "Paino (kg/kpl)").build())
            .orders()
            .get(0)
            .weight());
    Path slashed = file("orders.csv", "order;bin;qty;Paino/kpl\n1;A;3;2\n");
    OrderFiles.read(slashed, options().column("weight", "Paino/kpl").build());
    assertWarned("'Paino/kpl' is taken as the weight of the whole line");
    orders("order,bin,qty,weight\n1,A,3,2\n2,A,5,2\n2,B,1,4\n");
    assertWarned("'weight' is taken as the weight of the whole line");
    orders("order,bin,Weight (each)\n1,A,1\n");
    assertWarned("every line counts as one piece");
  }

  @Test
  void aMergedWeightCountsOnceForEachOrder() {
    String table =
        "<table><tr><td>order<td>bin<td>weight<tr><td>1<td>A<td"
            + " rowspan=3>5<tr><td>1<td>B<tr><td>2<td>C</table>";
    assertEquals(List.of(5.0, 5.0), orders(table).orders().stream().map(Order::weight).toList());
    assertWarned("counts once");
  }

  @Test
  void saysWhenALimitMeetsOnlyZeros() {
    Source file = Source.of(file("orders.csv", "order;bin;Paino\n1;A;0\n2;B;0,00\n"));
    OrderFormat limited =
        new OrderFormat(
            OrderFormat.Use.REQUIRED,
            OrderFormat.Use.CARRIED,
            false,
            false,
            List.of(),
            OrderFormat.AS_GIVEN.terminals());
    OrderLines.read(file, options().column("weight", "Paino").build(), limited);
    assertWarned("every weight under 'Paino' is 0");
  }
}
