package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitArray;
import com.google.zxing.oned.Code128Reader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PickSheetsIT extends CommandFixture {
  private static final String LONG_CODE = "WH/Stock/Shelf 2-a";

  private Path sheets() {
    return folder.resolve("sheets.html");
  }

  /** Returns the text of each table row, with "|" between its cells. */
  private List<String> rows() throws IOException {
    return Files.readAllLines(sheets()).stream()
        .filter(line -> line.startsWith("<tr><td"))
        .map(
            line ->
                line.replace("</td>", "|")
                    .replaceAll("<small>|<br>", " ")
                    .replaceAll("<[^>]*>", ""))
        .toList();
  }

  @Test
  void aSheetHasEachLineWithItsLotsAndTheRestApart() throws IOException {
    Path stock =
        file(
            "stock.csv",
            """
            item,location,quantity,Lot No.
            Glue,B-01,2,L1
            Glue,B-01,3,L2
            Tape,C-04,3,
            Rope,D-05,9,R
            """);
    Path picks =
        picks(
            """
            list,item,quantity,location,Description
            <i>,Glue,5,,<script>
            <i>,Tape,8,,
            <i>,Rope,1,,
            <i>,Nails,2,Z-9,
            Lü,Rope,x,,
            """);
    route(
            picks,
            "--stock",
            stock,
            "--allow-shortages",
            "--keep-unknown",
            "--close-aisle",
            "D",
            "--end",
            "anywhere",
            "--sheets",
            sheets())
        .exits(2, "no barcode for 'Lü'");
    assertEquals(
        List.of(
            "|1|B-01||Glue &lt;script&gt;|2 of L1 3 of L2|5|",
            "|2|C-04||Tape||3 short|",
            "UNKNOWN LOCATION|Z-9|Nails|2|",
            "SHORT||Tape|5|",
            "BLOCKED: closure of aisle &#39;D&#39;||Rope|1|",
            "NOT ROUTED|Rope|"),
        rows());
    assertContains(
        Files.readString(sheets()), "<h2>List &lt;i&gt;</h2>", "aria-label=\"&lt;i&gt;\"");
  }

  @Test
  void eachCartPrintsOnOnePageWhoseBarcodesScan() throws Exception {
    assumeTrue(
        Browser.onPath("pdftoppm").isPresent(),
        "needs pdftoppm on the PATH (Debian: poppler-utils)");
    StringBuilder orders = new StringBuilder("order,location,item,Qty,lot,carrier\n");
    Set<String> ofFirst = new TreeSet<>();
    for (int line = 0; line < 24; line++) {
      String order = "SO-100" + line % 4;
      String bin = (char) ('A' + line % 8) + "-0" + (1 + line / 8);
      orders.append(order + "," + bin + ",Wood screws,2,L7,post\n");
      ofFirst.addAll(List.of(order, bin));
    }
    orders.append("7," + LONG_CODE + ",Galvanised joist hanger with nails,1200,2026-11-30/B,van\n");
    orders.append("8,nowhere,Tape,1,,van\n");
    Path locations = file("locations.csv", Files.readString(LOCATIONS) + LONG_CODE + ",A,3\n");
    run(
            "batch",
            "--layout",
            LAYOUT,
            "--locations",
            locations,
            "--orders",
            file("orders.csv", orders.toString()),
            "--totes",
            4,
            "--group-by",
            "carrier",
            "--effort",
            0.01,
            "--sheets",
            sheets())
        .exits(2, "nowhere");
    assertEquals(26, rows().size());

    try (Browser browser = Browser.start(folder)) {
      browser.open(sheets());
      for (double[] paperCm : new double[][] {{21, 29.7}, {21.59, 27.94}}) {
        List<Set<String>> pages = scan(browser.print(paperCm[0], paperCm[1]));
        assertEquals(3, pages.size(), "two carts, and the order on none");
        assertEquals(Set.of(ofFirst, Set.of("7", LONG_CODE), Set.of()), Set.copyOf(pages));
      }
    }
  }

  /** Returns the barcodes on each page, as a printer of 300 dpi would set them. */
  private List<Set<String>> scan(byte[] pdf) throws Exception {
    Path pages = Files.createTempDirectory(folder, "pages");
    Path file = Files.write(folder.resolve("sheets.pdf"), pdf);
    Process render =
        new ProcessBuilder("pdftoppm", "-r", "300", "-gray", file.toString(), pages + "/page")
            .start();
    assertEquals(0, render.waitFor());
    List<Set<String>> found = new ArrayList<>();
    try (Stream<Path> images = Files.list(pages)) {
      for (Path image : images.toList()) {
        found.add(scanPage(Files.readAllBytes(image)));
      }
    }
    return found;
  }

  /** Takes a PGM image: a short header, and then a byte for each dot. */
  private static Set<String> scanPage(byte[] image) {
    String[] header = new String(image, 0, 20, StandardCharsets.ISO_8859_1).split("\\s", -1);
    int width = Integer.parseInt(header[1]);
    int height = Integer.parseInt(header[2]);
    int first = image.length - width * height;
    Set<String> texts = new TreeSet<>();
    for (int y = 0; y < height; y += 30) {
      BitArray row = new BitArray(width);
      for (int x = 0; x < width; x++) {
        if (Byte.toUnsignedInt(image[first + y * width + x]) < 128) {
          row.set(x);
        }
      }
      // The reader finds the first barcode of a row, so the row is wiped from the left.
      for (int wiped = 0; wiped < row.getSize() / 32; wiped++) {
        decode(row).ifPresent(texts::add);
        row.setBulk(32 * wiped, 0);
      }
    }
    return texts;
  }

  private static Optional<String> decode(BitArray row) {
    try {
      return Optional.of(new Code128Reader().decodeRow(0, row, null).getText());
    } catch (ReaderException noBarcode) {
      return Optional.empty();
    }
  }
}
