package io.pickpath;

import static io.pickpath.Sites.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocationRuleTest {
  /** Each aisle's x is its index here. */
  private static final List<String> AISLES =
      List.of("O", "A11", "1", "21", "24", "A1", "C-2", "07", "2");

  @ParameterizedTest
  @CsvSource({
    "{aisle}-{bay}-{level}, O-19-22, O, 19",
    "{aisle}-{bay}-{level}, ' o-0019-1  ', O, 19",
    "{aisle:3}{bay:2}{slot:3}, A1119504, A11, 19",
    "{aisle}{bay:3}{level:2}, A119504, A1, 195",
    "{aisle}-{bay}-{level}-{slot}, 1-2-3-3, 1, 2",
    "{aisle}-{bay}-{level}-{slot}, 01-2-3-3, 1, 2",
    "{aisle} {level} {bay}, 21 C 108, 21, 108",
    "{aisle} {level} {bay}, 21  C   108, 21, 108",
    "{zone}-{aisle}-{bay}{level}, A1-24-006A, 24, 6",
    "{zone}-{aisle}-{bay}{level?}, A1-24-106, 24, 106",
    "{aisle}-{bay}-{level?}, C-2-5, C-2, 5",
    "{aisle}-{bay}-{level?}, 7-5-B, 07, 5",
    "{aisle}{bay}, O12, O, 12",
    "{aisle}.{side}{bay}, 2.L15, 2, 15"
  })
  void readsTheAisleAndBay(String pattern, String code, String aisle, int bay) {
    assertEquals(Point.of(AISLES.indexOf(aisle), bay), with(bays(pattern)).position(code));
  }

  @ParameterizedTest
  @CsvSource({
    "{aisle}-{bay}-{level}, O-19, does not fit",
    "{aisle}-{bay}-{level}, Q-19-1, does not fit",
    "{aisle}-{bay}-{level}, O-19-1-1, does not fit",
    "{aisle}-{bay}, O-0, has no bay 0",
    "{aisle}-{bay}, O-201, has no bay 201",
    "{aisle}-{bay}, O-999999999, has no bay",
    "{aisle}-{bay}, O-99999999999999999999, does not fit",
    "{aisle}-{bay}, O.19, did you mean 'O-19'",
    "{aisle}-{bay}, 0-19, did you mean 'O-19'",
    "{aisle}{bay}, A112, does not fit",
    "{aisle}{bay:1}{level}, A1123, more than one way"
  })
  void neverGuesses(String pattern, String code, String reason) {
    assertRefused(
        UnknownLocationException.class, () -> with(bays(pattern)).position(code), code, reason);
  }

  @Test
  void aPathNamesEitherTheBayOrTheAisle() {
    assertEquals(
        Point.of(0, 2),
        with(bays("WH/Stock/Shelf {bay}").fixedAisle("O")).position("WH/Stock/Shelf 2"));
    assertEquals(
        Point.of(8, 50),
        with(LocationRule.builder("WH/Stock/Shelf {aisle}").fixedY(50))
            .position("WH/Stock/Shelf 2"));
  }

  @Test
  void oddAndEvenBaysFaceEachOtherAcrossGapsInTheNumbers() {
    Warehouse warehouse =
        with(
            LocationRule.builder("{aisle}-{bay}")
                .bayAt(1, 2)
                .bayAt(101, 10)
                .bayPitch(1.5)
                .oddEvenFacing(true)
                .lastBay(104));
    assertEquals(
        List.of(2.0, 2.0, 3.5, 9.5, 10.0, 10.0, 11.5),
        List.of(1, 2, 3, 12, 101, 102, 104).stream()
            .map(bay -> warehouse.position("O-" + bay).y())
            .toList());
    assertFalse(warehouse.contains("O-13"));
    assertFalse(warehouse.contains("O-105"));
  }

  @Test
  void listedLocationsComeFirstAndThenTheRulesInOrder() {
    LocationRule down =
        LocationRule.builder("{aisle}-{bay}")
            .bayAt(1, 199)
            .bayPitch(-1)
            .onlyAisles(List.of("A11"))
            .build();
    LocationRule up = bays("{aisle}-{bay}").aisleAlias("P", "O").build();
    Warehouse warehouse = builder().rule(down).rule(up).location("O-3", "1", 77).build();
    assertEquals(Point.of(1, 197), warehouse.position("A11-3"));
    assertEquals(Point.of(0, 3), warehouse.position("p-3"));
    assertEquals(Point.of(2, 77), warehouse.position("O-3"));
    assertEquals(List.of("O-3"), warehouse.codes());
  }

  @Test
  void aPatternWithEndlessReadingsGivesUp() {
    assertFalse(
        with(bays("{a}{b}{c}{d}{e}{f}{g}{h}{i}{j}{aisle}-{bay}")).contains("X".repeat(190) + "-1"));
  }

  @Test
  void incompleteOrMalformedRulesAreRefused() {
    assertRefused(() -> LocationRule.builder("{aisle}-{bay"), "malformed", "{bay");
    assertRefused(() -> LocationRule.builder("{bay}{bay}"), "twice");
    assertRefused(() -> LocationRule.builder("{aisle?}"), "optional");
    assertRefused(() -> bays("{asile}-{bay}").build(), "names no aisle");
    assertRefused(() -> bays("{aisle}-{bya}").build(), "add {bay}");
    assertRefused(() -> LocationRule.builder("{aisle}-{bay}").bayPitch(1).build(), "first bay");
    assertRefused(() -> LocationRule.builder("{aisle}-{bay}").bayAt(1, 1).build(), "pitch");
    assertRefused(() -> with(bays("{aisle}-{bay}").aisleAlias("P", "Nope")), "'Nope'");
    assertRefused(
        () -> with(bays("{aisle}-{bay}").aisleAlias("P", "O").aisleAlias("p", "1")), "two aisles");
    assertRefused(
        () -> with(LocationRule.builder("{aisle}-{bay}").bayAt(1, 1500).bayPitch(1)),
        "y = 1500.0",
        "0.0 to 200.0");
  }

  private static LocationRule.Builder bays(String pattern) {
    return LocationRule.builder(pattern).bayAt(1, 1).bayPitch(1);
  }

  private static Warehouse with(LocationRule.Builder rule) {
    return builder().rule(rule.build()).build();
  }

  private static Warehouse.Builder builder() {
    AisleLayout.Builder layout =
        AisleLayout.builder().crossAisle("front", 0).crossAisle("back", 200).depot("O", 0);
    AISLES.forEach(name -> layout.aisle(name, AISLES.indexOf(name)));
    return Warehouse.builder(layout.build());
  }
}
