package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Closure;
import io.pickpath.GraphLayout;
import io.pickpath.Layout;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Point;
import io.pickpath.Warehouse;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class RoutePicturesTest {
  private static Document draw(Warehouse site, PickList list) throws Exception {
    String svg = RoutePictures.svg(site, PickRouter.of(site).route(list));
    assertFalse(svg.contains("NaN") || svg.contains("Infinity"));
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static List<Element> all(Document svg, String tag) {
    NodeList nodes = svg.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<String> texts(Document svg, String tag) {
    return all(svg, tag).stream().map(Element::getTextContent).toList();
  }

  private static boolean overlap(Element a, Element b, String start, String size) {
    double gap = number(b, start) - number(a, start);
    return gap < number(a, size) && -gap < number(b, size);
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  @ParameterizedTest
  @CsvSource({"-20, -15", "-20, 6", "3, -15", "7, 30"})
  void theWalkwaysThatADraftLeadsToTheDepotHaveNoRacks(double x, double y) throws Exception {
    Map<String, Point> bins = new LinkedHashMap<>();
    for (int rack = 0; rack < 8; rack++) {
      for (int bay = 1; bay <= 10; bay++) {
        bins.put(rack / 2 + "-" + rack % 2 + "-" + bay, Point.of(rack / 2 * 4 + rack % 2 * 3, bay));
      }
    }
    Warehouse site = LayoutDraft.of(bins, Point.of(x, y)).warehouse();

    String racks =
        all(draw(site, PickList.of(List.of("1-0-5"))), "path").stream()
            .filter(path -> path.getAttribute("fill").equals("#d9dfe8"))
            .findFirst()
            .orElseThrow()
            .getAttribute("d");

    assertEquals(4, racks.split("Z", -1).length - 1, "one pair of racks for each aisle");
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 200})
  void everyStopHasItsNumberAndNoNumberHidesAnother(int picks) throws Exception {
    AisleLayout.Builder layout = AisleLayout.builder().depot("a0", 0);
    IntStream.range(0, 23).forEach(a -> layout.aisle("a" + a, 2 * a));
    IntStream.range(0, 4).forEach(c -> layout.crossAisle("c" + c, 500 * c));
    Warehouse.Builder site = Warehouse.builder(layout.build());
    List<String> codes = new ArrayList<>();
    Random random = new Random(picks);
    for (int i = 0; i < picks; i++) {
      codes.add("p" + i);
      site.location("p" + i, "a" + random.nextInt(23), 1 + 1498 * random.nextDouble());
    }
    Document svg = draw(site.build(), PickList.of(codes));
    assertEquals(
        IntStream.rangeClosed(1, picks).mapToObj(String::valueOf).toList(),
        texts(svg, "text").stream().filter(text -> text.matches("\\d+")).toList());
    List<Element> badges =
        all(svg, "rect").stream().filter(rect -> rect.getAttribute("height").equals("17")).toList();
    assertEquals(picks + 1, badges.size());
    for (int i = 0; i < badges.size(); i++) {
      for (Element earlier : badges.subList(0, i)) {
        Element badge = badges.get(i);
        assertFalse(
            overlap(earlier, badge, "x", "width") && overlap(earlier, badge, "y", "height"),
            "badge " + i);
      }
    }
  }

  @Test
  void namesStayText() throws Exception {
    String code = "<script>alert('&\")</script>";
    AisleLayout layout =
        AisleLayout.builder()
            .aisle("<b>", 0)
            .crossAisle("f\1", 0)
            .crossAisle("b", 9)
            .depot("<b>", 0)
            .build();
    Warehouse site = Warehouse.builder(layout).location(code, "<b>", 4).build();
    Document svg = draw(site, PickList.builder().add(code).add(code).endAnywhere().build());
    assertEquals(List.of(), all(svg, "script"));
    assertTrue(texts(svg, "title").contains("1. " + code + "\n2. " + code));
    assertTrue(texts(svg, "text").containsAll(List.of("<b>", "1–2", "End", "Depot")));
  }

  @Test
  void drawsAFloorWithoutExtent() throws Exception {
    GraphLayout point = GraphLayout.builder().node("n", 5, 5).depot("n").build();
    Document svg = draw(Warehouse.builder(point).build(), PickList.of(List.of()));
    assertEquals(List.of("Depot"), texts(svg, "text"));
  }

  private static void assertClosed(Layout layout, Closure closure, String pieces) throws Exception {
    Warehouse site = Warehouse.builder(layout).build();
    PickList list = PickList.builder().close(closure).build();
    assertEquals(pieces, PickRouter.of(site).route(list).closedPieces().toString());
    assertTrue(texts(draw(site, list), "title").contains("Closed"));
    assertFalse(texts(draw(site, PickList.of(List.of())), "title").contains("Closed"));
  }

  @Test
  void marksClosedPiecesButNotMissingOnes() throws Exception {
    AisleLayout grid =
        AisleLayout.builder()
            .aisle("A", -2)
            .aisle("B", 3)
            .aisle(Aisle.at("C", 7).from("mid"))
            .crossAisle("front", 1)
            .crossAisle("mid", 5)
            .crossAisle("back", 9)
            .depot("A", 1)
            .build();
    assertClosed(grid, Closure.aisle("C"), "[[(7.0, 5.0), (7.0, 9.0)]]");
    assertClosed(
        grid, Closure.crossAisle("mid"), "[[(-2.0, 5.0), (3.0, 5.0)], [(3.0, 5.0), (7.0, 5.0)]]");
    GraphLayout graph =
        GraphLayout.builder()
            .node("a", 0, 0)
            .node("b", 3, 4)
            .node("c", 9, 4)
            .edge("a", "b")
            .edge("b", "c")
            .depot("a")
            .build();
    assertClosed(graph, Closure.edge("c", "b"), "[[(3.0, 4.0), (9.0, 4.0)]]");
  }
}
