package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.PickList;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PickFilesTest extends FileFixture {
  @Test
  void gathersScatteredLinesInOrderOfFirstAppearance() {
    StringBuilder text = new StringBuilder("list,location,note\n");
    for (int row = 0; row < 40_000; row++) {
      text.append(6 - row % 7).append(",B").append(row % 100).append(",n").append(row).append('\n');
    }
    List<NamedList> lists = picks(text.toString()).lists();
    assertEquals(40_000, lists.stream().mapToInt(NamedList::size).sum());
    for (int l = 0; l < 7; l++) {
      NamedList list = lists.get(l);
      assertEquals(String.valueOf(6 - l), list.name());
      for (int i = 0; i < list.size(); i++) {
        int row = 7 * i + l;
        assertEquals(row + 2, list.lineNumber(i));
        assertEquals("B" + row % 100, list.location(i));
        assertEquals(List.of("n" + row), list.columns(i));
      }
    }
  }

  @Test
  void carriesOtherColumnsUntouched() {
    PickTable table =
        picks(",qty,location,qty,note,\n0, 007 ,A,1.50,\"x,\"\"y\"\"\nz\",\n1,,B,,5\" pipe\n");
    assertEquals(List.of("column 1", "qty", "qty (2)", "note"), table.columnNames());
    NamedList list = table.lists().get(0);
    assertEquals(List.of("0", " 007 ", "1.50", "x,\"y\"\nz"), list.columns(0));
    assertEquals(List.of("1", "", "", "5\" pipe"), list.columns(1));
    assertEquals(4, list.lineNumber(1));
  }

  @Test
  void readsStartAndEnd() {
    List<NamedList> lists = picks("list,location,start,end\n1,A,Anywhere,B\n2,A,,\n").lists();
    PickList first = lists.get(0).toBuilder().build();
    assertTrue(first.startsAnywhere());
    assertEquals(Optional.of("B"), first.end());
    assertEquals(Optional.empty(), lists.get(1).start());
    assertRefused(() -> lines(picks("location,end\nA,X\nB,\n")), "line 3", "'X' on line 2", "same");
  }

  @Test
  void aListMayBeEmpty() {
    assertEquals(0, picks("location\n").lists().get(0).size());
    assertEquals(0, picks("list,location\n").lists().size());
    assertEquals(0, picks("list,location\nL1,\n").lists().get(0).size());
    assertEquals(3, warnings.size());
  }

  @Test
  void anOrderColumnDoesNotSplitTheList() {
    assertEquals(1, picks("order,location\n1,A\n2,B\n").lists().size());
    assertContains(warnings.get(0), "If 'order' is the list");
  }

  @Test
  void mapsAndIgnoresColumns() {
    Path file = file("picks.csv", "Wave,Fach,location,start\nW,A,Leeds,08:00\n");
    TableOptions mapped =
        options().column("list", "wave").column("location", "Fach").column("start", "").build();
    PickTable table = PickFiles.read(file, mapped);
    assertEquals(List.of("W:A:0.0"), lines(table));
    assertEquals(List.of("location", "start"), table.columnNames());
    assertEquals(Optional.empty(), table.lists().get(0).start());
    assertRefused(
        () -> PickFiles.read(file, options().column("list", "Wove").build()),
        "Did you mean 'Wave'");
    assertRefused(
        () -> PickFiles.read(file, options().column("lsit", "Wave").build()),
        "Did you mean 'list'");
  }

  @Test
  void refusesAHeaderThatLeavesDoubt() {
    assertRefused(() -> picks("bin,slot\nA,B\n"), "'bin', 'slot'", "could each be the location");
    assertRefused(() -> picks("location,location\nA,B\n"), "could each be");
    assertRefused(() -> picks("list;locaton\nA;B\n"), "line 1", "Did you mean 'locaton'");
    assertRefused(() -> picks(""), "empty");
  }

  @Test
  void losesNoLineSilently() {
    assertRefused(() -> picks("location,note\nA,\"5 inch\nB,x\nC,y\n"), "line 2", "never closed");
    assertRefused(
        () -> picks("location,note\nA,\"5 inch\nB,\"x\"\n"), "line 2", "closing quote on line 3");
    assertRefused(
        () -> lines(picks("location,priority\nA,1,5\n")), "line 2", "'5'", "decimal comma");
    assertRefused(() -> lines(picks("list,location\nL,A\nL,B\n,C\n")), "line 4", "no list");
    assertEquals(List.of("L:A:0.0", "L::0.0"), lines(picks("list,location\nL,A\nL")));
    assertEquals(List.of("L::0.0", "L:A:0.0"), lines(picks("list,location\nL,\nL,A")));
    warnings.clear();
    picks("location,note\nA,\"5 inch\nB,x\nC,7\"\n");
    assertContains(warnings.get(0), "line 2", "3 lines that look like rows");
  }

  @Test
  void refusesWhatIsNotATable() throws IOException {
    assertRefused(() -> PickFiles.read(folder.resolve("none.csv")), "none.csv", "no such file");
    assertRefused(() -> PickFiles.read(folder), "folder");
    assertRefused(() -> picks(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}), ".xls");
    assertRefused(() -> picks("location\nA\0B\n"), "line 2", "zero byte");
    assertRefused(() -> picks("location\n" + "x".repeat(3 << 20)), "line 2", "too long");
    assertRefused(() -> picks("location\n" + ",".repeat(100_000)), "line 2", "too long");
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertRefused(() -> PickFiles.read(huge), "1024 MB");
  }

  @Test
  void neverTakesALaterRowForTheHeaderOfAFileThatHasOne() {
    for (String header : List.of("list,location", "list,location,sku", "location")) {
      String row = header.replace("list", "W").replace("location", "A").replace("sku", "s");
      assertRefused(
          () -> picks(header + "\n" + row + "\nlist,location,qty,note\nV,B,1,n\n"), "line 3");
    }
    assertEquals(
        List.of("1:A:0.0", "1:B:0.0", "1:C:0.0"),
        lines(picks("location,qty,\nA,1,\nB,2,Bin\nC,3,\n")));
    assertEquals(List.of("W:A:0.0", "W:B:0.0"), lines(picks("list,location,\nW,A,\nW,B,Bin\n")));
    assertEquals(List.of(), warnings);
  }

  @Test
  void skipsExportDetailsThatNameColumns() {
    String details = "Pick list,4711,Location,Leeds\nPrinted,today\n";
    assertEquals(List.of("W:A:0.0"), lines(picks(details + "list,location,a,b,c\nW,A,,,\n")));
  }

  @Test
  void warnsOfAMisspeltOptionalHeader() {
    picks("location,part,state,last,ean\nA,1,2,3,4\n");
    assertEquals(List.of(), warnings);
    picks("location,Priorty,strat\nA,1,B\n");
    assertContains(warnings.get(0), "line 1", "'Priorty'", "'priority'");
    assertContains(warnings.get(1), "'strat'", "'start'");
  }

  @Test
  void warnsOfListsThatDifferOnlyInLetterCase() {
    assertEquals(2, picks("list,location\nw1,A\nW1,B\n").lists().size());
    assertContains(warnings.get(0), "line 3", "'W1' and 'w1'");
  }
}
