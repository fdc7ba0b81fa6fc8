package io.pickpath.plugin.internal;

import io.pickpath.plugin.RoutingService;
import io.pickpath.plugin.RoutingServiceFactory;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Executor;

/** The provider that {@link java.util.ServiceLoader} finds. */
public final class FileServiceFactory implements RoutingServiceFactory {
  public FileServiceFactory() {}

  @Override
  public RoutingService open(Path configuration) {
    return new Service(new Catalog(configuration, null));
  }

  @Override
  public RoutingService open(Path configuration, Executor executor) {
    return new Service(new Catalog(configuration, Objects.requireNonNull(executor, "executor")));
  }
}
