package io.pickpath.study.internal.run;

import io.pickpath.InvalidInputException;
import io.pickpath.PickpathException;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.spi.SolverOptions;
import io.pickpath.study.internal.instance.Folders;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.instance.InstanceSet;
import io.pickpath.study.internal.instance.Subject;
import io.pickpath.study.internal.instance.WarehouseLists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Runs each solver on each instance and writes the rows as they come, always in the same order.
 *
 * @param threads how many instances are solved at once
 * @param warmUp how long each solver runs before any is timed
 */
public record Experiment(Lineup lineup, SolverOptions options, int threads, Duration warmUp) {
  public static final String RESULTS = "results.csv";
  private static final String DETAILS = "details.csv";
  private static final int MAX_THREADS = 1024;
  private static final int LISTS_PER_TASK = 10;

  /** Checks the number of threads. */
  public Experiment {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InvalidInputException(
          "a study cannot run on " + threads + " threads; ask for 1 to " + MAX_THREADS);
    }
  }

  /** Runs what the folder does not hold yet, and tells {@code messages} how far it is. */
  public Findings run(Subject subject, Path folder, Consumer<String> messages) {
    Map<String, String> parameters = parameters(subject);
    Path journalFile = folder.resolve(Journal.FILE_NAME);
    Path resultsFile = folder.resolve(RESULTS);
    if (Files.exists(resultsFile) && !Files.exists(journalFile)) {
      throw Messages.error(
          resultsFile,
          "there is no "
              + Journal.FILE_NAME
              + " beside it to resume from;"
              + " choose another --out folder, or delete the file");
    }
    Folders.create(folder);
    try (Journal journal = new Journal(journalFile)) {
      journal.claim(parameters);
      // A damaged journal must be found before the tables are emptied.
      journal.replay(subject.instances(), row -> {});
      try (Writer results = Files.newBufferedWriter(resultsFile);
          Writer details = Files.newBufferedWriter(folder.resolve(DETAILS))) {
        ResultTables tables = new ResultTables(results, details, lineup.asked());
        Logbook logbook = new Logbook(subject.instances(), journal, tables);
        runMissing(subject, logbook, messages);
        parameters.put("threads", String.valueOf(threads));
        parameters.put("machine", machine());
        return new Findings(parameters, lineup, logbook.trials());
      }
    } catch (FileSystemException e) {
      throw Messages.error(e.getFile(), cannotWrite(e) + "; choose another --out folder");
    } catch (IOException e) {
      throw new PickpathException(folder + ": " + cannotWrite(e), e);
    } catch (UncheckedIOException e) {
      throw new PickpathException(
          folder + ": " + cannotWrite(Objects.requireNonNull(e.getCause())), e);
    }
  }

  private static String cannotWrite(IOException cause) {
    return "cannot be written (" + Messages.reason(cause) + ")";
  }

  /** All that decides the routes. A study resumes only if none of it has changed. */
  private Map<String, String> parameters(Subject subject) {
    Map<String, String> parameters = new LinkedHashMap<>(subject.parameters());
    parameters.put("solvers", String.join(", ", lineup.asked().stream().sorted().toList()));
    parameters.put("solver seed", String.valueOf(options.seed()));
    parameters.put("effort", String.valueOf(options.effort()));
    parameters.put(
        "time limit",
        options.timeLimit().map(limit -> limit.toNanos() / 1e6 + " ms").orElse("none"));
    parameters.put("engine", options.engine().toString());
    return parameters;
  }

  private static String machine() {
    return System.getProperty("os.name")
        + " "
        + System.getProperty("os.arch")
        + ", "
        + Runtime.getRuntime().availableProcessors()
        + " processors, Java "
        + Runtime.version();
  }

  private void runMissing(Subject subject, Logbook logbook, Consumer<String> messages) {
    List<String> solvers = lineup.withReference();
    List<Instance> all = subject.instances();
    int done = (int) all.stream().filter(one -> logbook.missing(one, solvers).isEmpty()).count();
    if (done > 0) {
      messages.accept("resuming: " + done + " of " + all.size() + " lists are done");
    }
    if (done < all.size() && !warmUp.isZero()) {
      messages.accept("warming up " + Messages.count(solvers.size(), "solver"));
      SolverWarmUp.run(subject.sets(), solvers, options, warmUp);
    }
    Progress progress = new Progress(messages, done, all.size());
    Consumer<List<ResultRow>> record =
        rows -> {
          logbook.add(rows);
          progress.oneDone();
        };
    try (InOrder<List<List<ResultRow>>> tasks =
        new InOrder<>(threads, lists -> lists.forEach(record))) {
      for (InstanceSet set : subject.sets()) {
        List<Map<Instance, List<String>>> batches = logbook.missing(set, solvers, LISTS_PER_TASK);
        TimedSet workload = TimedSet.of(set, options);
        if (!batches.isEmpty() && !warmUp.isZero() && set instanceof WarehouseLists) {
          // Alone, so that no timed call shares its processor with this one.
          tasks.finish();
          workload.prime(solvers);
        }
        batches.forEach(batch -> tasks.submit(() -> workload.runAll(solvers, batch)));
      }
      tasks.finish();
    }
  }
}
