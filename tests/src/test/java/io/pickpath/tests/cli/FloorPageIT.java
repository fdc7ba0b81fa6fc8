package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.formats.internal.json.JsonValue;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page of {@code check} in a real browser. */
class FloorPageIT extends CommandFixture {
  @TempDir static Path browserFolder;
  private static Browser browser;

  @BeforeEach
  void startBrowser() throws Exception {
    if (browser == null) {
      browser = Browser.start(browserFolder);
    }
  }

  @AfterAll
  static void stopBrowser() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void amongAHundredThousandBinsOneIsFoundPointedAtAndZoomedTo() throws Exception {
    Path layout =
        file(
            "large.json",
            """
            {"aisles": {"name": "001", "count": 100, "pitch": 3},
             "crossAisles": {"names": ["front", "middle", "back"], "pitch": 126},
             "depot": {"aisle": "001", "y": 0}}
            """);
    StringBuilder bins = new StringBuilder("location,aisle,y\n");
    for (int i = 0; i < 100_000; i++) {
      int aisle = i / 1000 + 1;
      int bay = i / 4 % 250 + 1;
      bins.append("%03d-%03d-%c,%03d,%d\n".formatted(aisle, bay, 'A' + i % 4, aisle, bay));
    }
    open("--layout", layout, "--locations", file("bins.csv", bins.toString()));
    double whole = viewBox("width");

    String codes = "057-093-A, 057-093-B, 057-093-C, 057-093-D";
    assertEquals(codes + ": x 168, y 93", find("57-93-c"));
    double near = viewBox("width");
    assertTrue(near < whole / 5, "the view goes to the bin");
    int[] at = markOnScreen(0);
    assertEquals(codes + " | x 168, y 93", pointAt(at[0], at[1]));

    browser.turnWheel(at[0], at[1], -200);
    assertTrue(viewBox("width") < near, "the wheel zooms in");
    assertEquals(codes + " | x 168, y 93", pointAt(at[0] + 1, at[1]));
    browser.drag(at[0], at[1], at[0] - 200, at[1] + 70);
    assertEquals(codes + " | x 168, y 93", pointAt(at[0] - 201, at[1] + 70));

    assertEquals("Found at 250 points.", find("099-"));
    assertEquals("No bin has a code with “101-001-A”.", find("101-001-A"));
    browser.click("button[value='0']");
    assertEquals(whole, viewBox("width"));
    browser.click("button[value='2']");
    assertEquals(whole / 2, viewBox("width"));
    assertEquals(0, browser.value("performance.getEntriesByType('resource').length").number());
  }

  @Test
  void aCodeOfARuleIsFoundWhereCheckLocatesIt() throws Exception {
    Result result = open("--layout", EXAMPLES.resolve("rules/layout.json"), "--locate", "03-22-2");
    assertContains(result.out(), "x 6, y 17.1");
    for (String typed : List.of("03-22-2", "3-022-b", "03-22")) {
      assertEquals("03-21-*, 03-22-*: x 6, y 17.1", find(typed));
    }
    assertEquals("03-1-*, 03-2-*: x 6, y 2.1", find("03-02"));
    assertEquals("PACKING: x 27, y 0", find("packing"));
    assertEquals("No bin has a code with “03-41-1”.", find("03-41-1"));
  }

  @Test
  void aCodeIsFoundOnItsOwnStorey() throws Exception {
    String storey =
        """
        {"name": "%s", "aisles": [{"name": "A", "x": 0}, {"name": "B", "x": 3}],
         "crossAisles": [{"name": "front", "y": 0}, {"name": "back", "y": 9}],
         "locationRules": {"pattern": "%s{aisle:1}{bay:2}{level:1}", "bays": [{"bay": 1, "y": 1}], "bayPitch": 1}}
        """;
    String layout =
        """
        {"storeys": [%s, %s], "depot": {"storey": "ground", "aisle": "A", "y": 0},
         "links": [{"name": "lift", "length": 4, "from": {"storey": "ground", "aisle": "A", "y": 9},
                    "to": {"storey": "loft", "aisle": "A", "y": 9}}]}
        """;
    open(
        "--layout",
        file(
            "two.json",
            layout.formatted(storey.formatted("ground", "0"), storey.formatted("loft", "1"))));
    assertEquals("1B04?: loft, x 3, y 4", find("1B042"));
    int[] at = markOnScreen(1);
    assertEquals("1B04? | loft, x 3, y 4", pointAt(at[0], at[1]));
    assertEquals("0B04?: ground, x 3, y 4", find("0B042"));
  }

  @Test
  void codesStayText() throws Exception {
    String code = "</template><img src=x>&amp;(";
    open(
        "--layout", LAYOUT, "--locations", file("odd.csv", "location,aisle,y\n" + code + ",A,3\n"));
    assertEquals(code + ": x 0, y 3", find(code));
    int[] at = markOnScreen(0);
    assertEquals(code + " | x 0, y 3", pointAt(at[0], at[1]));
    assertEquals(0, browser.value("document.images.length").number());
  }

  private Result open(Object... flags) throws Exception {
    Path page = folder.resolve("floor.html");
    Result result = run("check", flags, "--html", page).exits(0);
    browser.open(page);
    return result;
  }

  private static String find(String code) throws Exception {
    browser.enter("#find input", code);
    return browser.value("$('output').value").name();
  }

  private static String pointAt(int x, int y) throws Exception {
    browser.pointAt(x, y);
    return browser
        .value("$('#tip').hidden ? 'none' : $('#tip').textContent.replace('\\n', ' | ')")
        .name();
  }

  private static int[] markOnScreen(int storey) throws Exception {
    JsonValue box =
        browser.value(
            "document.querySelectorAll('.found')[" + storey + "].getBoundingClientRect().toJSON()");
    return new int[] {
      (int) (box.get("x").number() + box.get("width").number() / 2),
      (int) (box.get("y").number() + box.get("height").number() / 2)
    };
  }

  private static double viewBox(String part) throws Exception {
    return browser.value("$('.map svg').viewBox.baseVal." + part).number();
  }
}
