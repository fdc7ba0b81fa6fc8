package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersTest extends FileFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Picking List Ref;Source Bin No.;Priority Level",
        "PICKLIST_NBR;SRC_LOC_CD;PICK_PRIO",
        "pickListNum;fromLocationName;linePriority",
        "Picklistennummer;Lagerplatz-Nr.;Priorität",
        "N° de liste;Code emplacement;Priorité",
        "ID (Pick List);Bin (From);Prio",
        "No. of pick list;Quelllagerplatz;Priorität",
        "Pick Slip #;Warehouse Bin;Prio No"
      })
  void recognisesAHeaderByItsParts(String header) {
    assertEquals(List.of("P:A-1:2.0"), lines(picks(header + "\nP;A-1;2\n")));
    assertEquals(List.of(), warnings);
  }

  @Test
  void leavesAloneWhatOnlyContainsAName() {
    String header = "Dest. Bin,Bin Type,List Price,Start Time,Source Bin\n";
    assertEquals(List.of("1=A-1"), lists(picks(header + "Z-9,shelf,1.5,08:00,A-1\n")));
    assertEquals(List.of(), warnings);
    assertRefused(() -> picks("item,Bin (To)\nx,Z-9\n"), "no column 'location'");
    assertRefused(() -> picks("item,Destination Bin\nx,Z-9\n"), "no column 'location'");
  }

  @Test
  void aSurerHeaderWins() {
    assertEquals(List.of("1=A-1"), lists(picks("Source Bin,Bin\nZ-9,A-1\n")));
    assertEquals(List.of("P=A-1"), lists(picks("Location,Leeds\nlist,location\nP,A-1\n")));
  }

  @Test
  void saysWhenItGuessesARequiredColumn() {
    assertEquals(List.of("1=A-1"), lists(picks("Operations/Source Location,qty\nA-1,1\n")));
    assertWarned("'Operations/Source Location' is taken for 'location'");
  }

  @Test
  void saysWhenItPassesOverALikelyPriority() {
    assertEquals(List.of("1:A:0.0"), lines(picks("bin,Priority Code\nA,H\n")));
    assertWarned("'Priority Code' is not taken for 'priority', as it holds no numbers");
    assertEquals(List.of("1:A:0.0"), lines(picks("bin,Customer Priority\nA,1\n")));
    assertWarned("'Customer Priority' is not taken");
  }

  @Test
  void namesTheHeaderOfPrioritiesOnlyIfTheyOrderAList() {
    assertEquals(Optional.empty(), picks("list,bin,Prio\nP,A,1\nQ,B,2\n").priorityHeader());
    assertEquals(Optional.of("Prio"), picks("list,bin,Prio\nP,A,1\nP,B,2\n").priorityHeader());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Delivery No,bin\n81,A\n82,B\n",
        "Zlecenie,bin\nx,A\nx,B\ny,C\n",
        "Zlecenie,bin\nZ1,A\nZ2,B\nZ1,C\nZ2,D\n",
        "Zlecenie,bin\nx,A\n,B\ny,C\n"
      })
  void namesAColumnThatLooksLikeAListId(String text) {
    assertEquals(1, picks(text).lists().size());
    assertWarned("If '" + text.substring(0, text.indexOf(',')) + "' is the list");
  }

  @Test
  void takesNoQuantityOrItemForAListId() {
    picks("bin,qty,item,x\nA,1,S1,a\nB,1,S1,b\nC,2,S2,c\n");
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Regal,Typ\nA-1,Shelf\nB-2,Slot\nC-3,Shelf\n",
        "Regal,Typ\nA-1,Bin\nB-2,Shelf\n",
        "Regal,Typ\nAA,Shelf\nAB,Bin\nAC,Shelf\n",
        "Regal,Typ\nA-1,Shelf\nB-2,Wire Bin\n"
      })
  void neverTakesARowOfDataForTheHeader(String text) {
    assertRefused(() -> picks(text), "line 1", "'Regal'");
  }

  @Test
  void saysWhenAFileSeemsToHaveNoHeader() {
    assertRefused(() -> picks("P1,A-1\nP1,B-2\n"), "looks like data");
    picks("A-1,Bin\nB-2,Shelf\n");
    assertWarned("line 1", "looks like data");
  }

  @Test
  void aDelimiterOrMarkThatDoesNotFitYieldsToTheFilesOwn() {
    Path file = file("picks.csv", "location,priority\nA,1.5\nB,1.250\n");
    TableOptions other = options().delimiter(';').decimalMark(',').build();
    assertEquals(List.of("1:A:1.5", "1:B:1.25"), lines(PickFiles.read(file, other)));
    assertWarned("decimal mark '.'");
    TableOptions fallback = options().fallbackDecimalMark(',').build();
    assertEquals(
        List.of("1:B:1.25"), lines(PickFiles.read(file("a.csv", "bin,prio\nB,1.250"), fallback)));
    assertEquals(
        List.of("1:B:1250.0"), lines(PickFiles.read(file("b.csv", "bin;prio\nB;1.250"), fallback)));
  }

  @Test
  void offersTheBinWhereTheLocationNamesTheSite() {
    picks("Location,Bin\nMAIN,A-1\nMAIN,B-2\n");
    assertWarned("'Bin' is not taken for 'location'");
  }

  @Test
  void saysWhenARowWasSavedIntoOneCell() {
    assertRefused(() -> picks("\"list,bin\"\n\"P,A-1\"\n"), "stands in one cell");
  }
}
