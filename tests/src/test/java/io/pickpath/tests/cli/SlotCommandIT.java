package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.formats.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlotCommandIT extends CommandFixture {
  private static final Path SLOTS = EXAMPLES.resolve("slotting/slots.csv");
  private static final Path HISTORY = EXAMPLES.resolve("slotting/history.csv");

  private static Result slot(Path slots, Path history, Object... flags) {
    return run(
        "slot",
        "--layout",
        LAYOUT,
        "--locations",
        LOCATIONS,
        "--slots",
        slots,
        "--picks",
        history,
        "--effort",
        0.02,
        flags);
  }

  @Test
  void theSlotsAfterTheMovesWalkWhatThePlanSaid() throws IOException {
    Path after = folder.resolve("after.csv");
    JsonValue plan =
        json(
            slot(SLOTS, HISTORY, "--moves", 12, "--format", "json", "--slots-after", after)
                .exits(0));
    JsonValue again =
        json(
            slot(after, HISTORY, "--moves", 0, "--format", "json").exits(0, "--moves allows none"));

    assertEquals(12, plan.get("moves").elements().size());
    assertEquals("40", plan.get("heldOut").get("lists").name());
    assertEquals(
        plan.get("history").get("after").name(), again.get("history").get("before").name());
    assertEquals(List.of(), again.get("moves").elements());
  }

  @Test
  void anExchangeSaysWhatToSetAsideAndWhenItPays() throws IOException {
    Path slots = file("slots.csv", "Bin;SKU;Qty\nA-01;<b>dust;4\nA-03;=glue;9\nDOCK;=glue;50\n");
    Path history = picks("list,item\n1,=glue\n2,=glue\n3,=glue\n3,rope\n4,=glue\n");
    Path page = folder.resolve("page.html");
    Path workbook = folder.resolve("moves.xlsx");

    Result table =
        slot(
                slots,
                history,
                "--moves",
                2,
                "--days",
                2,
                "--move-seconds",
                30,
                "--html",
                page,
                "--xlsx",
                workbook)
            .exits(
                0,
                "slots.csv",
                "'DOCK'",
                "1 of 5 lines",
                "no slot are left out: 'rope'",
                "only 1 of 4");

    assertContains(
        table.out(),
        "Move 2 items in 1 group, and expect routes with 70.6% less walking.",
        "from 8.5 m to 2.5 m",
        "6 s a list",
        "walk 1 m a second",
        "after 10 lists, which is 5 days");
    assertEquals(
        List.of(
            "group,move,item,from,to,note,saving",
            "1,1,<b>dust,A-01,A-03,first set =glue aside,",
            "1,2,'=glue,A-03,A-01,was set aside,24"),
        slot(slots, history, "--moves", 2, "--format", "csv").out().lines().toList());
    assertContains(Files.readString(page), "&lt;b&gt;dust", "Where to stop", "After the moves");
    assertFalse(Files.readString(page).contains("<b>dust"));
    assertTrue(Files.size(workbook) > 0);
  }

  @Test
  void theNewestListsAreHeldOutHoweverTheExportIsSorted() throws IOException {
    Path slots = file("slots.csv", "location,item\nA-01,\nA-03,glue\nH-12,tape\n");
    String lines = "4,tape,2026-03-20\n3,glue,2026-03-15\n2,glue,2026-03-14\n1,glue,2026-03-13\n";
    JsonValue plan =
        json(slot(slots, picks("list,item,Pick Date\n" + lines), "--moves", 1, "--format", "json"));
    assertEquals("82.3", plan.get("heldOut").get("before").name(), "the walk to the tape");

    slot(slots, picks("list,item\n1,glue\n2,glue\n3,glue\n1,tape\n2,tape\n"), "--moves", 1)
        .exits(0, "picks.csv", "sorted by item");
    slot(slots, picks("list,item,date\n" + lines + "1,tape,2026-03-21\n"), "--moves", 1)
        .exits(0, "line 6", "list '1' has lines that are days apart");
    slot(slots, picks("list,item,date\n" + lines + "5,tape,soon\n"), "--moves", 1)
        .exits(0, "line 6", "the file's order", "'soon'");
    slot(slots, picks("item\nglue\ntape\n"), "--moves", 1).exits(0, "taken as one list");
  }

  @Test
  void exportsAreReadAsTheyAreMeantOrDrawAWarning() throws IOException {
    Path history = picks("list,item,qty\n1,007,0\n2,007,-2\n3,007,a few\n4,007,1\n4,8,1\n");
    Path slots =
        file(
            "slots.csv",
            """
            location,item,Zone,Locked
            A-01,<<empty>>,dry,
            A-02,-,cold,X
            A-03,007,dry,
            A-04,008,cold,
            A-05,,dry,
            """);

    Result plan =
        slot(slots, history, "--moves", 1, "--format", "csv")
            .exits(0, "'qty' is 0", "leading zeros", "'Zone' is the type", "'Locked' is the fixed");

    assertContains(plan.out(), "1,1,007,A-03,A-01,,24");
    assertFalse(plan.err().contains("several slots"), plan.err());

    Path typed =
        file("typed.csv", "location,item,type\nA-01,,shelf\nA-03,007,shelf.\nA-02,,shelf.\n");
    Path timed = picks("list,item,start\n1,007,2026-03-01 08:00\n1,007,2026-03-01 08:02\n");
    Result within =
        slot(typed, timed, "--moves", 1, "--format", "csv").exits(0, "line 3", "two types");
    assertContains(within.out(), "1,1,007,A-03,A-02,,3");
  }

  @Test
  void noMovesComeWithTheirCause() throws IOException {
    Path history = picks("list,item\n1,glue\n2,glue\n");
    Path full = file("full.csv", "location,item\nA-01,dust\nA-03,glue\n");
    assertContains(slot(full, history, "--moves", 1).out(), "no slot is free");
    assertContains(
        slot(full, history, "--moves", 2, "--time-limit", "0.001ms").out(), "within --time-limit");
    Path fixed = file("fixed.csv", "location,item,fixed\nA-01,,\nA-03,glue,ja\n");
    assertContains(slot(fixed, history, "--moves", 2).out(), "fixed slot");
    Path best = file("best.csv", "location,item\nA-01,glue\nA-03,\n");
    assertContains(slot(best, history, "--moves", 2).out(), "Nothing is worth moving: no moves");
  }

  @Test
  void badInputNamesFileLineAndRemedy() throws IOException {
    Path history = picks("list,item,start\n1,glue,\n2,glue,Z-9\n3,glue,\n");
    Path slots = file("slots.csv", "location,item\nA-01,\nA-03,glue\n");
    assertContains(
        slot(slots, history, "--moves", 1).exits(2, "picks.csv", "3", "'Z-9'", "left out").out(),
        "A-01");

    Path unsure = file("unsure.csv", "location,item,fixed\nA-01,glue,maybe\n");
    slot(unsure, history, "--moves", 1).exits(2, "unsure.csv", "2", "'maybe'", "Write yes");
    Path twice = file("twice.csv", "location,item,type\nA-01,glue,cage\nA-01,tape,shelf\n");
    slot(twice, history, "--moves", 1).exits(2, "twice.csv", "3", "'cage'", "one type");
    slot(SLOTS, history, "--moves", 1).exits(2, "picks.csv", "'glue'", "no slot");
    slot(slots, HISTORY, "--moves", -5).exits(2, "-5", "0 or more");
    slot(slots, HISTORY, "--moves", 1, "--hold-out", 25).exits(2, "0.25");
    slot(slots, HISTORY, "--moves", 1, "--days", 0).exits(2, "--days");
  }

  @Test
  void checkSaysHowItReadsBothTables() {
    Result checked =
        run(
            "check",
            "--layout",
            LAYOUT,
            "--locations",
            LOCATIONS,
            "--slots",
            SLOTS,
            "--picks",
            HISTORY);
    assertContains(
        checked.exits(0).out(),
        "--slots-column fixed=HEADER",
        "--column item=HEADER",
        "No problems");
  }
}
