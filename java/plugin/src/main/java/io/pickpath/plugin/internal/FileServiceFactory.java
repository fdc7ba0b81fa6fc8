package io.pickpath.plugin.internal;

import io.pickpath.app.internal.service.Catalog;
import io.pickpath.formats.Source;
import io.pickpath.plugin.RoutingService;
import io.pickpath.plugin.RoutingServiceFactory;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The provider that {@link java.util.ServiceLoader} finds. */
public final class FileServiceFactory implements RoutingServiceFactory {
  public FileServiceFactory() {}

  @Override
  public RoutingService open(Path configuration) {
    return open(Source.of(configuration), null);
  }

  @Override
  public RoutingService open(Path configuration, Executor executor) {
    return open(Source.of(configuration), Objects.requireNonNull(executor, "executor"));
  }

  public static RoutingService withoutFile(@Nullable Executor executor) {
    return new Service(new Catalog<>(null, executor, ServiceMetrics::new));
  }

  public static RoutingService open(Source configuration, @Nullable Executor executor) {
    return new Service(new Catalog<>(configuration, executor, ServiceMetrics::new));
  }
}
