/** Reads layouts, locations and pick lists from files, and draws routes. */
module io.pickpath.formats {
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires transitive io.pickpath;
  requires java.xml;

  exports io.pickpath.formats;
  exports io.pickpath.formats.tsp;
  exports io.pickpath.formats.batch;
  exports io.pickpath.formats.internal.batch to
      io.pickpath.app;
  exports io.pickpath.formats.internal.cells to
      io.pickpath.app;
  exports io.pickpath.formats.internal.draft to
      io.pickpath.app;
  exports io.pickpath.formats.internal.json to
      io.pickpath.app;
  exports io.pickpath.formats.internal.layout to
      io.pickpath.app;
  exports io.pickpath.formats.internal.output to
      io.pickpath.app;
  exports io.pickpath.formats.internal.picture to
      io.pickpath.app;
  exports io.pickpath.formats.internal.stock to
      io.pickpath.app;
  exports io.pickpath.formats.internal.table to
      io.pickpath.app;
  exports io.pickpath.formats.internal.text to
      io.pickpath.app;
}
