package io.pickpath.plugin;

import java.nio.file.Path;
import java.util.concurrent.Executor;

/**
 * Opens a {@link RoutingService} for a host that finds its plugins with {@link
 * java.util.ServiceLoader}. Other hosts can call {@link RoutingService#open(Path)}.
 */
public interface RoutingServiceFactory {
  /** As {@link RoutingService#open(Path)}. */
  RoutingService open(Path configuration);

  /** As {@link RoutingService#open(Path, Executor)}. */
  RoutingService open(Path configuration, Executor executor);
}
