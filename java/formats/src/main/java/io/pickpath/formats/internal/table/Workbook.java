package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.text.InputFile;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The parts of an .xlsx file (ECMA-376) that its worksheets share, and the choice of a sheet. */
final class Workbook {
  private static final String FOLDER = "xl/";
  private static final int MOST_SHEETS_SEARCHED = 256;

  final Source file;
  final List<String> sharedStrings = new ArrayList<>();
  final List<CellText.Format> formats = new ArrayList<>();
  boolean datesFrom1904;

  private final ZipFile zip;
  private final long fileSize;
  private final Map<String, String> partOfSheet = new LinkedHashMap<>();
  private final List<String> visibleSheets = new ArrayList<>();

  private Workbook(Source file, ZipFile zip, long fileSize) {
    this.fileSize = fileSize;
    this.file = file;
    this.zip = zip;
  }

  /** Opens the named sheet, else the only visible one that has the wanted header. */
  static RowSource openSheet(
      Source file, InputFile input, TableOptions options, HeaderFinder headers) throws IOException {

    ZipFile zip = null;
    try {
      zip = input.zip();
      Workbook book = new Workbook(file, zip, input.size());
      book.readSharedParts();
      String sheet =
          options.sheet().isPresent() ? book.named(options.sheet().get()) : book.choose(headers);
      RowSource rows = new SheetRows(book, book.sheet(sheet), zip);
      zip = null;
      return rows;
    } catch (ZipException | EOFException | CharacterCodingException | IllegalArgumentException e) {
      throw XmlPart.damaged(file, "it cannot be unpacked");
    } finally {
      if (zip != null) {
        zip.close();
      }
    }
  }

  private void readSharedParts() throws IOException {
    if (zip.getEntry(FOLDER + "workbook.xml") == null) {
      throw Messages.error(
          file, "this zip file is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
    }
    Map<String, String> targets = new HashMap<>();
    String strings = "";
    String styles = "";
    try (XmlPart xml = part(FOLDER + "_rels/workbook.xml.rels")) {
      while (xml.nextWithin(0)) {
        String target = xml.attribute("Target");
        String path = target.startsWith("/") ? target.substring(1) : FOLDER + target;
        String type = xml.attribute("Type");
        if (type.endsWith("/worksheet")) {
          targets.put(xml.attribute("Id"), path);
        }
        strings = type.endsWith("/sharedStrings") ? path : strings;
        styles = type.endsWith("/styles") ? path : styles;
      }
    }
    readSheetNames(targets);
    if (zip.getEntry(strings) != null) {
      readStrings(strings);
    }
    if (zip.getEntry(styles) != null) {
      readFormats(styles);
    }
  }

  private void readSheetNames(Map<String, String> targets) throws IOException {
    try (XmlPart xml = part(FOLDER + "workbook.xml")) {
      while (xml.nextWithin(0)) {
        String target = xml.is("sheet") ? targets.remove(xml.attribute("id")) : null;
        if (target != null) {
          partOfSheet.put(xml.attribute("name"), target);
          if (List.of("", "visible").contains(xml.attribute("state"))) {
            visibleSheets.add(xml.attribute("name"));
          }
        } else if (xml.is("workbookPr")) {
          datesFrom1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
        }
      }
    }
  }

  private void readStrings(String name) throws IOException {
    try (XmlPart xml = part(name)) {
      while (xml.nextWithin(0)) {
        if (xml.is("si")) {
          sharedStrings.add(xml.richText());
        }
      }
    }
  }

  private void readFormats(String name) throws IOException {
    Map<Integer, CellText.Format> custom = new HashMap<>();
    try (XmlPart xml = part(name)) {
      while (xml.nextWithin(0)) {
        if (xml.is("numFmt")) {
          int id = xml.index("numFmtId", 0);
          custom.put(id, CellText.Format.of(id, xml.attribute("formatCode")));
        } else if (xml.is("cellXfs")) {
          for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("xf")) {
              int id = xml.index("numFmtId", 0);
              formats.add(custom.getOrDefault(id, CellText.Format.of(id, "")));
            }
          }
        }
      }
    }
  }

  private String named(String wanted) {
    for (String name : partOfSheet.keySet()) {
      if (Names.clean(name).equalsIgnoreCase(Names.clean(wanted))) {
        return name;
      }
    }
    throw Messages.error(
        Kind.SHEET,
        file,
        0,
        "no sheet " + quote(wanted) + ". Name one of " + quoteAll(partOfSheet.keySet()) + ".");
  }

  private String choose(HeaderFinder headers) throws IOException {
    if (visibleSheets.isEmpty()) {
      throw XmlPart.damaged(file, "no visible worksheet");
    }
    List<String> fitting = new ArrayList<>();
    for (String name : visibleSheets) {
      if (visibleSheets.size() > MOST_SHEETS_SEARCHED || hasHeader(name, headers)) {
        fitting.add(name);
      }
    }
    if (fitting.size() > 1) {
      throw Messages.error(
          Kind.SHEET,
          file,
          0,
          "the sheets " + quoteAll(fitting) + " could each be meant. Name one.");
    }
    return (fitting.isEmpty() ? visibleSheets : fitting).get(0);
  }

  private boolean hasHeader(String name, HeaderFinder headers) throws IOException {
    try (XmlPart xml = sheet(name)) {
      return headers.find(new SheetRows(this, xml, xml).first(HeaderFinder.ROWS)) != null;
    }
  }

  private XmlPart sheet(String name) throws IOException {
    return part(partOfSheet.getOrDefault(name, name));
  }

  private XmlPart part(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw XmlPart.damaged(file, quote(name) + " is missing");
    }
    return new XmlPart(file, fileSize, zip, entry);
  }
}
