package io.pickpath.cli;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.Option;
import io.pickpath.formats.Source;
import io.pickpath.http.HttpService;
import io.pickpath.http.Settings;
import java.io.PrintWriter;
import java.util.List;

/** {@code pickpath serve}. */
final class ServeCommand extends JobCommand {
  private static final Option<Source> CONFIG =
      Option.input("config", "The warehouses (JSON), as for the plugin.").required();

  ServeCommand() {
    super(
        "Routes and batches over HTTP, until it is stopped.",
        Option.all(List.of(CONFIG), Settings.OPTIONS));
  }

  @Override
  JobStatus run(Arguments arguments, PrintWriter out) {
    HttpService service = HttpService.start(arguments.get(CONFIG), Settings.of(arguments));
    Runtime.getRuntime().addShutdownHook(new Thread(service::close));
    arguments.audience().progress("ready at " + service.url());
    try {
      service.join();
    } catch (InterruptedException e) {
      service.close();
      Thread.currentThread().interrupt();
    }
    return JobStatus.DONE;
  }
}
