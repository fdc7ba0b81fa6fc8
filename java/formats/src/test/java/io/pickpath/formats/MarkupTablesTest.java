package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What web applications export under the name .xls. */
class MarkupTablesTest extends FileFixture {
  static final String PAGE =
      """
      <!DOCTYPE html><html><head><style>td > b { color: red }</style>
      <script>var row = "<tr><td>no</td></tr>";</script></head><body>
      <table><tr><td><h1>Picks</h1>
      <TABLE border=1><thead><tr><th>List<th title='a > b'>Storage
        Bin<th colspan="2">Note</thead>
      <!-- <tr><td>P0</td><td>Z-9</td></tr> -->
      <tr><td rowspan=2>P1<td><a href="#"><b>&Auml;</b>-1</a>&nbsp;<td>3 < 4 &amp; 5<br>next
      <tr><td>B&#45;2<td>
      <tr><td>P2</td><td>007</td></tr>
      </TABLE></td></tr></table></body></html>
      """;

  static final String XML =
      """

      <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
          xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="code"><NumberFormat ss:Format="000"/></Style></Styles>
      <Worksheet ss:Name="About"><Table><Row><Cell><Data ss:Type="String">Picks</Data></Cell></Row>
      </Table></Worksheet>
      <Worksheet ss:Name="Picks"><Table>
      <Row><Cell><Data ss:Type="String">list</Data></Cell><Cell><Data ss:Type="String">bin</Data></Cell>
        <Cell><Data ss:Type="String">due</Data></Cell></Row>
      <Row><Cell ss:MergeDown="1"><Data ss:Type="String">P1</Data></Cell>
        <Cell><Data ss:Type="String">Ä-1</Data><Comment><Data>check</Data></Comment></Cell>
        <Cell><Data ss:Type="DateTime">2024-03-01T00:00:00.000</Data></Cell></Row>
      <Row><Cell ss:Index="2"><Data ss:Type="String">B-2</Data></Cell></Row>
      <Row ss:Index="9"><Cell><Data ss:Type="String">P2</Data></Cell>
        <Cell ss:StyleID="code"><Data ss:Type="Number">7</Data></Cell></Row>
      </Table></Worksheet></Workbook>
      """;

  private static final List<String> LISTS = List.of("P1=Ä-1 B-2", "P2=007");

  @Test
  void readsAWebPage() {
    PickTable table = picks(PAGE);
    assertEquals(LISTS, lists(table));
    assertEquals("3 < 4 & 5\nnext", table.lists().get(0).columns(0).get(0));
  }

  @Test
  void readsAnXmlSpreadsheet() {
    PickTable table = picks(XML);
    assertEquals(LISTS, lists(table));
    assertEquals(List.of("2024-03-01"), table.lists().get(0).columns(0));
    assertEquals(9, table.lists().get(1).lineNumber(0));
  }

  @Test
  void takesTheEncodingThatAPageDeclares() {
    String page = "<meta charset=windows-1251><table><tr><td>bin<tr><td>Ж-1</table>";
    assertEquals(List.of("1=Ж-1"), lists(picks(page.getBytes(Charset.forName("windows-1251")))));
  }

  @Test
  void namesWhatItCannotRead() {
    assertRefused(() -> picks("<html><body>Please log in</body></html>"), "is a web page without");
    assertRefused(() -> picks("<table><tr><td>bin<tr><td>A-1"), "ends within its table");
    assertRefused(() -> picks("<?xml version='1.0'?><picks><bin>A</bin></picks>"), "is an XML");
    assertRefused(() -> picks("MIME-Version: 1.0\nX-Document-Type: Workbook\n"), "MHTML");
    assertRefused(() -> picks("[{\"bin\": \"A-1\"}]"), "JSON");
    assertRefused(() -> picks("%PDF-1.7"), "PDF");
    assertRefused(() -> picks(Workbooks.zip(Map.of("mimetype", ""))), "OpenDocument");
  }

  @Test
  void knowsAnXmlWorkbookByItsRootElement() {
    List<String> expected = lists(picks(XML));
    assertEquals(expected, lists(picks(XML.replace("<Worksheet ", "<Worksheet\n"))));
    assertEquals(expected, lists(picks(XML.replaceAll("<Worksheet [^>]*>", "<Worksheet>"))));
    assertEquals(
        expected, lists(picks(XML.replace("<Styles>", "<Styles>" + "<Style/>".repeat(20_000)))));
  }
}
