package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.formats.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The floor is one aisle, with a bin Bn at n metres from the depot. Pickers walk 1 m/s, and take 60
 * s for a cart and 10 s for a line. So a cart takes 60 s, twice its deepest bin, and 10 s a line.
 */
class ReplayCommandIT extends CommandFixture {
  private static final String TIMES = ", \"times\": {\"speed\": 1, \"list\": 60, \"line\": 10}";
  private static final String HEADER = "order,location,release,due\n";

  private Path floor(String name, int depot, String more) throws IOException {
    return file(
        name,
        """
        {"version": 1, "aisles": [{"name": "A", "x": 0}],
         "crossAisles": [{"name": "front", "y": 0}, {"name": "back", "y": 100}],
         "depot": {"aisle": "A", "y": %d}%s}
        """
            .formatted(depot, more));
  }

  private Result onFloor(String command, String more, String orders, Object... flags)
      throws IOException {
    String bins =
        IntStream.rangeClosed(1, 100)
            .mapToObj(y -> "B" + y + ",A," + y + "\n")
            .collect(Collectors.joining());
    return run(
        command,
        "--layout",
        floor("layout.json", 0, more),
        "--locations",
        file("locations.csv", "location,aisle,y\n" + bins),
        "--orders",
        file("orders.csv", orders),
        "--effort",
        0.02,
        flags);
  }

  private JsonValue replay(String orders, Object... flags) throws IOException {
    return json(onFloor("replay", TIMES, orders, "--format", "json", "--details", flags).exits(0));
  }

  /** Each cart of a scenario as its orders, its picker, its beginning and its seconds. */
  private static List<String> carts(JsonValue replay, int scenario) {
    return replay.get("scenarios").elements().get(scenario).get("batches").elements().stream()
        .map(
            cart ->
                (cart.get("orders").elements().stream().map(JsonValue::name).sorted().toList()
                        + " ")
                    + (cart.get("picker").name()
                        + " "
                        + cart.get("begins").name()
                        + " "
                        + cart.get("seconds").name()))
        .toList();
  }

  @Test
  void aSpreadsheetsDayNumbersAreNotTakenForSecondsInSilence() throws IOException {
    onFloor("replay", TIMES, HEADER + "a,B10,46083.3,46083.5\n", "--totes", 2, "--pickers", 1)
        .exits(0, "taken as seconds", "format the cells as dates");
  }

  @Test
  void eachLeverGainsOnTheLast() throws IOException {
    JsonValue replay =
        replay(
            """
            list,order,location,release,due
            L1,a,B90,2026-03-02 08:00,2026-03-02 12:00
            L1,b,B10,2026-03-02 08:01,2026-03-02 12:00
            L1,a,B80,2026-03-02 08:00,2026-03-02 12:00
            L2,c,B100,2026-03-02 08:02,2026-03-02 12:00
            L2,d,B20,2026-03-02 08:03,2026-03-02 12:00
            """,
            "--totes",
            2,
            "--pickers",
            1,
            "--wage",
            36);
    JsonValue scenarios = replay.get("scenarios");

    assertEquals(List.of("today", "sequence", "carts"), each(scenarios, "name"));
    // L1 is walked 90 + 80 + 70 + 80 m today, and could be 180. It begins when b has come.
    assertEquals(List.of("[a, b] 1 60 410", "[c, d] 1 470 280"), carts(replay, 0));
    assertEquals(List.of("[a, b] 1 60 270", "[c, d] 1 330 280"), carts(replay, 1));
    // The deep orders share a cart, and the shallow ones: 200 + 40 m.
    assertEquals(List.of("520", "380", "240"), each(scenarios, "length"));
    assertEquals(List.of("690", "550", "410"), each(scenarios, "seconds"));
    // 280 s at 36 an hour, on each of 260 days.
    assertEquals(List.of("0", "364", "728"), each(scenarios, "wagesSavedPerYear"));
  }

  @Test
  void pickersWaitForMoreOrdersButMakeNoneLate() throws IOException {
    JsonValue replay =
        replay(
            HEADER + "a,B50,0,3600\nb,B60,1800,3600\nc,B70,3590,7200\n",
            "--totes",
            3,
            "--pickers",
            1);

    List<JsonValue> carts = replay.get("scenarios").elements().get(2).get("batches").elements();
    assertEquals(
        List.of("200", "210"), carts.stream().map(cart -> cart.get("seconds").name()).toList());
    assertTrue(
        carts.get(0).get("begins").number() > 3000 && carts.get(0).get("ends").number() <= 3600);
    assertEquals(List.of("0", "0", "0"), each(replay.get("scenarios"), "late"));
  }

  @Test
  void theFewestPickersAreFoundAndAHopelessOrderDoesNotCount() throws IOException {
    // Three carts of 270 s are due within 300 s. The fourth takes 90 s and has 50.
    String orders = HEADER + "a,B100,0,300\nb,B100,0,300\nc,B100,0,300\nd,B10,1000,1050\n";

    JsonValue range = replay(orders, "--totes", 1, "--pickers", "1..4");
    assertEquals(
        List.of("3", "3", "2", "2", "1", "1", "1", "1"), each(range.get("staffing"), "late"));
    // Three pickers from 0 to 1,090 s, of which 900 s are work.
    assertEquals(
        (3 * 1090 - 900) / 3600.0,
        range.get("scenarios").elements().get(2).get("idleHours").number(),
        0.001);
    assertEquals("3", range.get("fewestPickers").name());
    assertContains(
        onFloor("replay", TIMES, orders, "--totes", 1).exits(0).out(),
        "3 pickers are the fewest that meet every cut-off, but for 1 order that no number could");
  }

  @Test
  void aCartIsMadeSmallerIfThatKeepsItsOrdersInTime() throws IOException {
    // Alone they take 90 and 270 s, and together 280.
    JsonValue replay = replay(HEADER + "a,B10,0,100\nb,B100,0,280\n", "--totes", 2, "--pickers", 2);

    assertEquals(List.of("[a] 1 0 90", "[b] 2 0 270"), carts(replay, 2));
  }

  @Test
  void nothingIsPickedOutsideWorkingHours() throws IOException {
    // Friday: a's 270 s begin a minute before the end, and go on after the weekend. b comes on
    // Sunday.
    JsonValue replay =
        replay(
            """
            list,order,location,release,due
            L1,a,B100,2026-03-06 16:59,2026-03-07 12:00
            L2,b,B10,2026-03-08 10:00,2026-03-09 12:00
            """,
            "--pickers",
            1,
            "--hours",
            "Mon-Fri 8:00-12:00, 13-17");

    int monday = 60 + (7 + 48 + 8) * 3600;
    assertEquals(List.of("[a] 1 0 270", "[b] 1 " + (monday + 210) + " 90"), carts(replay, 0));
    assertEquals(List.of("1", "1"), each(replay.get("scenarios"), "late"));
    onFloor("replay", TIMES, HEADER, "--hours", "9 to 5").exits(2, "gives no working hours");
  }

  @Test
  void changingAnOrderAltersNoCartThatBeganBeforeItsRelease() throws IOException {
    Random random = new Random(3);
    List<String> rows = new ArrayList<>();
    for (int order = 0; order < 120; order++) {
      int release = 90 * order;
      int due = order % 7 == 0 ? release + 900 : (release / 3600 + 1) * 3600 + 1200;
      rows.add("o" + order + ",B" + (1 + random.nextInt(100)) + "," + release + "," + due);
    }
    JsonValue before = replay(HEADER + String.join("\n", rows), "--totes", 4, "--pickers", 2);

    for (int changed : new int[] {45, 80, 119}) {
      int release = 90 * changed;
      for (String change :
          List.of(
              ",B100," + release + "," + (release + 300), ",B1," + (release + 5000) + ",99999")) {
        List<String> others = new ArrayList<>(rows);
        others.set(changed, "o" + changed + change);
        JsonValue after = replay(HEADER + String.join("\n", others), "--totes", 4, "--pickers", 2);
        for (int scenario = 0; scenario < 3; scenario++) {
          Predicate<String> isEarlier =
              cart -> Double.parseDouble(cart.split("] ", -1)[1].split(" ", -1)[1]) < release;
          List<String> earlier = carts(before, scenario).stream().filter(isEarlier).toList();
          assertFalse(earlier.isEmpty());
          assertEquals(earlier, carts(after, scenario).stream().filter(isEarlier).toList());
          assertNotEquals(carts(before, scenario), carts(after, scenario));
        }
      }
    }
  }

  @Test
  void pickListsAloneGetTodayAndSequenceAtTheWalkingSpeed() throws IOException {
    String lists = "Pick list;Bin\n1;B90\n1;B10\n1;B80\n2;B5\n";
    JsonValue replay =
        json(onFloor("replay", "", lists, "--totes", 4, "--speed", 2, "--format", "json").exits(0));

    assertEquals(List.of("today", "sequence"), each(replay.get("scenarios"), "name"));
    assertEquals(List.of("165", "95"), each(replay.get("scenarios"), "seconds"));
    assertContains(
        onFloor("replay", "", lists).exits(0).out(),
        "walk 1 layout unit a second",
        "Better carts are not tried",
        "do not hinder");
  }

  @Test
  void binsAndSlotsComeOnTopAndLoseNoLine() throws IOException {
    String orders =
        """
        order,item,quantity,location,release,due
        a,glue,2,B90,0,900
        b,glue,2,B90,2000,2900
        c,rope,1,B50,4000,4900
        d,nails,1,B30,6000,6900
        """;
    Path stock = file("stock.csv", "item,location,quantity\nglue,B90,9\nglue,B20,2\nrope,B50,5\n");
    Path slots = file("slots.csv", "location,item\nB90,glue\nB20,glue\nB5,rope\nB50,\n");

    JsonValue replay = replay(orders, "--totes", 2, "--stock", stock, "--slots", slots);

    assertEquals(
        List.of("today", "sequence", "carts", "bins", "slots"),
        each(replay.get("scenarios"), "name"));
    // Both carts find glue in B20, the stock has no nails, and the rope moves to B5.
    assertEquals(
        List.of("520", "520", "520", "240", "150"), each(replay.get("scenarios"), "length"));
  }

  @Test
  void withoutReleasesTheBinsAreChosenForTodaysCarts() throws IOException {
    Path stock = file("stock.csv", "item,location,quantity\nglue,B90,9\nglue,B20,9\n");

    JsonValue replay =
        replay("list,item,location\n1,glue,B90\n2,glue,B90\n", "--totes", 2, "--stock", stock);

    assertEquals(List.of("today", "sequence", "bins"), each(replay.get("scenarios"), "name"));
    assertEquals(List.of("360", "360", "80"), each(replay.get("scenarios"), "length"));
  }

  @Test
  void floorsAreComparedAndUsersTextStaysText() throws IOException {
    Path moved = floor("moved.json", 50, TIMES + ", \"name\": \"=<script>alert(1)</script>\"");
    Path page = folder.resolve("page.html");
    String orders = HEADER + "<i>a,B50,2026-03-02 08:00,16:00\nb,B60,2026-03-02 17:00,16:00\n";

    Result result =
        onFloor(
                "replay",
                TIMES + ", \"name\": \"<b>Hall & co\"",
                orders,
                "--layout",
                moved,
                "--totes",
                2,
                "--html",
                page,
                "--format",
                "csv")
            .exits(0);

    // b is due on the next day, so a does not wait for it.
    assertContains(result.out(), "<b>Hall & co,carts,220,360,0,", "</script>,carts,20,160,0,");
    String html = Files.readString(page);
    assertContains(
        html,
        "&lt;b&gt;Hall &amp; co",
        "=&lt;script&gt;",
        "The floors compared",
        "busiest day, 2026-03-03",
        "times walked");
    assertFalse(html.contains("<script") || html.contains("<b>Hall") || html.contains("<i>a"));
  }

  @Test
  void anOrderThatCannotBePickedIsLeftOutOfEveryScenario() throws IOException {
    String orders =
        """
        list,order,location,release,due
        L1,a,B10,0,900
        L1,b,B101,0,900
        L1,b,B90,0,900
        L1,c,B80,soon,900
        """;

    JsonValue replay =
        json(
            onFloor("replay", TIMES, orders, "--totes", 3, "--format", "json")
                .exits(
                    2,
                    "order 'b' is left out",
                    "unknown location 'B101'",
                    "order 'c' is left out"));

    assertEquals(List.of("20", "20", "20"), each(replay.get("scenarios"), "length"));
    assertEquals(2, replay.get("leftOut").elements().size());
  }

  @Test
  void batchKeepsAnOrderFromThoseThatAreDueBeforeItsRelease() throws IOException {
    String rows =
        """
        a,B100,2026-03-02 08:00,2026-03-02
        b,B1,2026-03-02 09:00,2026-03-02
        c,B99,2026-03-05 08:00,2026-03-05
        d,B2,2026-03-05 09:00,2026-03-05
        """;

    Result withReleases =
        onFloor("batch", "", HEADER + rows, "--totes", 2, "--format", "json").exits(0);
    assertEquals("", withReleases.err());
    assertEquals(List.of("200", "198"), each(json(withReleases).get("batches"), "length"));
    Result without =
        onFloor(
            "batch", "", HEADER + rows, "--totes", 2, "--format", "json", "--column", "release=");
    assertEquals(
        "204",
        json(without.exits(0, "on 2 carts the due times are more than a day apart"))
            .get("length")
            .name());
    String ahead = HEADER + rows.replace("2026", "2126");
    assertEquals(
        "", onFloor("batch", "", ahead, "--totes", 2, "--column", "release=").exits(0).err());
  }

  @Test
  void batchOffersToPickTheOtherLinesOfABlockedOrder() throws IOException {
    Path orders =
        file(
            "orders.csv",
            "order,location,note\na,C-02,first\na,B-02,second\nb,C-03,third\nc,A-02,fourth\n");
    Object[] batch = {
      "batch",
      "--layout",
      LAYOUT,
      "--locations",
      LOCATIONS,
      "--orders",
      orders,
      "--totes",
      4,
      "--close-aisle",
      "C:front:middle"
    };

    String offers = run(batch).exits(2, "pick its other lines with --skip-blocked").err();
    assertEquals(1, offers.lines().filter(line -> line.contains("--skip-blocked")).count());
    JsonValue plan =
        json(
            run(batch, "--skip-blocked", "--format", "json")
                .exits(2, "order 'a' goes without 'C-02'"));
    JsonValue cart = plan.get("batches").elements().get(0);
    assertEquals(
        Set.of("second", "fourth"),
        cart.get("stops").elements().stream()
            .map(stop -> stop.get("columns").get("note").name())
            .collect(Collectors.toSet()));
    assertEquals(List.of("2"), each(cart.get("blocked"), "line"));
    assertEquals(List.of("b"), each(plan.get("unbatched"), "order"));
    assertContains(
        run(batch, "--skip-blocked", "--format", "csv").out(), "1,,C-02,a,,,", "blocked,first");
    assertContains(run(batch, "--skip-blocked").out(), "BLOCKED C-02");
  }
}
