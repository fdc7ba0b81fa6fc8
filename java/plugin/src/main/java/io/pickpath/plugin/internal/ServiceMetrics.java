package io.pickpath.plugin.internal;

import io.pickpath.app.internal.service.Counters;
import io.pickpath.plugin.Metrics;
import org.jspecify.annotations.Nullable;

/** The counters under the name that hosts know. */
final class ServiceMetrics extends Counters implements Metrics {
  ServiceMetrics(@Nullable Counters whole) {
    super(whole);
  }
}
