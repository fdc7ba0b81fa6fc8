/** The jobs that pickpath's own adapters share. It has no API for hosts. */
module io.pickpath.app {
  requires static com.google.zxing;
  requires transitive io.pickpath.formats;

  exports io.pickpath.app.internal.service to
      io.pickpath.plugin;
}
