/** Reads layouts, locations and pick lists from files, and draws routes. */
module io.pickpath.formats {
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires transitive io.pickpath;
  requires java.xml;

  exports io.pickpath.formats;
  exports io.pickpath.formats.tsp;
  exports io.pickpath.formats.batch;
}
