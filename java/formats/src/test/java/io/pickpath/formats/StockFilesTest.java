package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.pickpath.Stock;
import io.pickpath.Warehouse;
import org.junit.jupiter.api.Test;

class StockFilesTest extends FileFixture {
  private final Warehouse warehouse =
      WarehouseFiles.read(EXAMPLES.resolve("layout.json"), EXAMPLES.resolve("locations.csv"));

  private Stock stock(String content) {
    return StockFiles.read(Source.of(file("stock.csv", content)), warehouse, options().build());
  }

  @Test
  void theRowsOfABinAddUpInAnyLetterCase() {
    assertEquals(1, stock("item,location,quantity\nx,h-11,5\nx,H-11,-4\n").quantity("x"));
  }

  @Test
  void aMergedQuantityIsThereOnce() {
    String table =
        "<html><table><tr><td>item<td>location<td>quantity<td>serial"
            + "<tr><td rowspan=2>x<td rowspan=2>A-01<td rowspan=2>5<td>S1<tr><td>S2</table></html>";
    assertEquals(5, stock(table).quantity("x"));
  }

  @Test
  void aColumnOfWhatIsAvailableIsNotPassedOverInSilence() {
    assertEquals(9, stock("item,location,Quantity,Available Quantity\nx,A-01,9,2\n").quantity("x"));
    assertWarned("whatever stands under 'Available Quantity'");
  }
}
