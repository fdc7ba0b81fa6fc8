package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FiltersTest extends FileFixture {
  private static final String TABLE =
      "Wave,bin,qty,State\nP,A,1.00,open\nP,B,0.000,open\nQ,C,2,HELD\nQ,D,2,NULL\n";

  private List<String> read(String table, String... conditions) {
    TableOptions.Builder options = options().column("list", "Wave");
    List.of(conditions).forEach(options::where);
    return lists(PickFiles.read(file("picks.csv", table), options.build()));
  }

  @Test
  void aRowMustMeetEveryCondition() {
    assertEquals(List.of("P=A", "Q=D"), read(TABLE, "State!=held", "qty!=0"));
    assertEquals(List.of("Q=C D"), read(TABLE, "State=HELD|"));
    assertEquals(List.of("P=A"), read(TABLE, "list=P", "quantity=1"));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aValueOnTheFirstRowOfAListHoldsForItsOtherRows() {
    assertEquals(
        List.of("P=A B"), read("Wave,bin,Site\nP,A,North\n,B,\nQ,C,South\n,D,\n", "Site=North"));
  }

  @Test
  void saysWhenAValueIsMisspeltOrKeepsNothing() {
    read(TABLE, "State!=hled");
    assertWarned("no row has 'hled' under 'State'", "Did you mean 'HELD'?");
    read(TABLE + "Q,E,1,Held.\n", "State!=held");
    assertWarned("'Held.' under 'State' is not taken for 'held'");
    read(TABLE, "State=released");
    assertWarned("no row has 'released'", "'open', 'HELD'");
  }

  @Test
  void refusesAnUnknownHeaderAndWhatIsNoCondition() {
    assertRefused(
        () -> read(TABLE, "Stat=open"), "no column 'Stat' to filter by", "Did you mean 'State'?");
    assertRefused(() -> read(TABLE, "State"), "HEADER=A|B");
    assertRefused(() -> read(TABLE, "!=A"), "HEADER=A|B");
  }

  @Test
  void hidesNoRowWhoseValuesHaveShifted() {
    assertEquals(List.of("P!2"), read("Wave,bin,qty,State\nP,A,1,5,open\n", "State=open"));
  }

  @Test
  void reportsEachColumnWithAValueAsUnderstood() {
    List<ColumnRole> report = new ArrayList<>();
    Path file = file("picks.csv", "Bin;Prio;State;Note\nB;9;held;\nA;1.234,5;open;x\n");
    PickFiles.read(file, options().where("State=open").columnRoles(report::addAll).build());
    assertEquals(
        List.of(
            new ColumnRole("Bin", "location", "A"),
            new ColumnRole("Prio", "priority", "1234.5"),
            new ColumnRole("State", "filter", "open"),
            new ColumnRole("Note", "", "x"),
            new ColumnRole("", "list", "")),
        report.subList(0, 5));
  }
}
