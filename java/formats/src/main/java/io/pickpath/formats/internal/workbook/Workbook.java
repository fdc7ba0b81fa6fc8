package io.pickpath.formats.internal.workbook;

import io.pickpath.InputProblem;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.cells.RowSource;
import io.pickpath.formats.internal.text.InputFile;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.workbook.WorkbookPackage.Relationship;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The parts of an .xlsx file (ECMA-376) that its worksheets share. */
public final class Workbook {
  final Source file;
  final List<String> sharedStrings = new ArrayList<>();
  final List<NumberFormat> formats = new ArrayList<>();
  boolean datesFrom1904;

  /** Set by programs that write formulas without computing them. */
  boolean asksForRecalculation;

  private final WorkbookPackage parts;
  private final Map<String, String> partOfSheet = new LinkedHashMap<>();
  private final List<String> visibleSheets = new ArrayList<>();

  private Workbook(Source file, WorkbookPackage parts) throws IOException {
    this.file = file;
    this.parts = parts;
    String main = find(parts.relationships(""), "officeDocument", "xl/workbook.xml");
    requireWorkbook(main);
    List<Relationship> links = parts.relationships(main);
    readSheetNames(main, links);
    String strings = find(links, "sharedStrings", "xl/sharedstrings.xml");
    if (parts.has(strings)) {
      readStrings(strings);
    }
    String styles = find(links, "styles", "xl/styles.xml");
    if (parts.has(styles)) {
      readFormats(styles);
    }
  }

  /** Opens the chosen sheet. Closing its rows closes the workbook. */
  public static RowSource openSheet(
      InputFile input, SheetChoice choice, Consumer<InputProblem> warnings) throws IOException {
    ZipFile zip = null;
    try {
      zip = input.zip();
      Workbook book =
          new Workbook(choice.file(), new WorkbookPackage(choice.file(), zip, input.size()));
      String sheet =
          choice.among(
              book.partOfSheet.keySet(),
              book.visibleSheets,
              name -> book.rows(name, () -> {}, unheard -> {}));
      RowSource rows = book.rows(sheet, book.parts, warnings);
      zip = null;
      return rows;
    } catch (ZipException | EOFException | CharacterCodingException | IllegalArgumentException e) {
      throw XmlPart.damaged(choice.file(), "it cannot be unpacked");
    } finally {
      if (zip != null) {
        zip.close();
      }
    }
  }

  private RowSource rows(String sheet, Closeable owned, Consumer<InputProblem> warnings)
      throws IOException {
    String part = partOfSheet.getOrDefault(sheet, sheet);
    MergedRanges merged = MergedRanges.read(parts, part);
    return new SheetRows(this, parts.xml(part), merged, owned, warnings);
  }

  private String find(List<Relationship> links, String type, String usualPart) {
    for (Relationship link : links) {
      if (link.type().equals(type) && parts.has(link.part())) {
        return link.part();
      }
    }
    return usualPart;
  }

  private void requireWorkbook(String main) {
    if (main.endsWith(".bin")) {
      throw Messages.error(file, "this is a binary .xlsb workbook. Save it as .xlsx or CSV.");
    }
    if (!parts.has(main) && parts.has("mimetype")) {
      throw Messages.error(
          file, "this is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.");
    }
    if (!parts.has(main) || main.startsWith("word/") || main.startsWith("ppt/")) {
      throw Messages.error(
          file, "this zip file is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
    }
  }

  private void readSheetNames(String main, List<Relationship> links) throws IOException {
    Map<String, String> worksheets = new HashMap<>();
    for (Relationship link : links) {
      if (link.type().equals("worksheet")) {
        worksheets.put(link.id(), link.part());
      }
    }
    try (XmlPart xml = parts.xml(main)) {
      while (xml.nextWithin(0)) {
        String part = xml.is("sheet") ? worksheets.remove(xml.attribute("id")) : null;
        if (part != null) {
          partOfSheet.put(xml.attribute("name"), part);
          if (List.of("", "visible").contains(xml.attribute("state"))) {
            visibleSheets.add(xml.attribute("name"));
          }
        }
        datesFrom1904 |= xml.is("workbookPr") && xml.isSet("date1904");
        asksForRecalculation |= xml.is("calcPr") && xml.isSet("fullCalcOnLoad");
      }
    }
  }

  private void readStrings(String part) throws IOException {
    try (XmlPart xml = parts.xml(part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("si")) {
          sharedStrings.add(xml.richText());
        }
      }
    }
  }

  private void readFormats(String part) throws IOException {
    Map<Integer, NumberFormat> byId = new HashMap<>();
    try (XmlPart xml = parts.xml(part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("numFmt")) {
          byId.put(xml.index("numFmtId", 0), NumberFormat.of(xml.attribute("formatCode")));
        } else if (xml.is("cellXfs")) {
          for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("xf")) {
              formats.add(byId.computeIfAbsent(xml.index("numFmtId", 0), NumberFormat::builtIn));
            }
          }
        }
      }
    }
  }
}
