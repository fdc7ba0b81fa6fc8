/** The service that a warehouse management system embeds. */
module io.pickpath.plugin {
  requires io.pickpath.app;
  requires transitive io.pickpath.formats;

  exports io.pickpath.plugin;

  provides io.pickpath.plugin.RoutingServiceFactory with
      io.pickpath.plugin.internal.FileServiceFactory;
}
