package io.pickpath.study.internal.report;

import io.pickpath.app.internal.job.WalkingSpeed;
import io.pickpath.formats.internal.output.OutputFiles;
import io.pickpath.study.internal.run.Findings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A study's findings as one self-contained page, and in short for a terminal. */
public final class Report {
  private final Findings findings;
  private final Variations grid;
  private final SolverSections solvers;
  private final Coverage coverage;
  private final @Nullable SavingsSection savings;

  private Report(Findings findings, @Nullable SavingsSection savings) {
    this.findings = findings;
    this.grid = new Variations(findings.trials());
    this.solvers = new SolverSections(findings, grid);
    this.coverage = new Coverage(findings);
    this.savings = savings;
  }

  /** The report of an experiment on solvers, layouts and storage policies. */
  public static Report ofExperiment(Findings findings) {
    return new Report(findings, null);
  }

  /** The report of a site's own lists, with the hours that they take at this speed. */
  public static Report ofSite(Findings findings, WalkingSpeed speed) {
    return new Report(findings, new SavingsSection(findings, speed));
  }

  /** A sentence for each solver that was asked for and could not run or refused lists. */
  public List<String> warnings() {
    return coverage.gaps();
  }

  /** The main table. It holds no timings, so equal studies give equal text. */
  public String toText() {
    List<String> lines = new ArrayList<>();
    lines.add((savings == null ? solvers.summary() : savings.table()).toText());
    lines.addAll(coverage.legend());
    lines.add(coverage.proofs());
    if (savings != null) {
      lines.add(savings.headline());
    }
    return String.join("\n", lines) + "\n";
  }

  /** The page, which needs no other file and no network. */
  public void writeHtml(Path file) {
    OutputFiles.write(file, page -> page.write(toHtml()));
  }

  public String toHtml() {
    ReportPage page =
        new ReportPage(savings == null ? "Order-picking study" : "Order-picking study of a site");
    page.paragraph(coverage.proofs());
    coverage.legend().forEach(page::note);
    if (savings != null) {
      savings.write(page);
    }
    List<String> gaps = new ArrayList<>(coverage.gaps());
    if (savings == null) {
      gaps.addAll(coverage.unavailable(false));
    }
    if (!gaps.isEmpty()) {
      page.heading("Solvers that did not route every list");
      page.list(gaps);
    }
    page.heading("The solvers");
    page.paragraph(
        "Tables and figures carry the numbers of their counterparts in A. Manafli, Applying TSP"
            + " Heuristics to Solve Warehouse Order Picking Problems, TalTech 2021. Deviations are"
            + " from the proven optimum unless marked. Click a name in a legend to hide it.");
    solvers.writeGeneralStatistics(page);
    solvers.writePrescribedWalks(page);
    if (grid.hasGrid()) {
      new GridSections(page, findings.solvers(), grid).write();
    }
    page.heading("All lists together");
    solvers.writeLengthsAndRuntimes(page);
    solvers.writeEachList(page);
    writeSetUp(page);
    return page.toHtml();
  }

  private void writeSetUp(ReportPage page) {
    Table table = new Table("Parameter", "Value");
    findings.parameters().forEach((name, value) -> table.add(Cell.label(name), Cell.label(value)));
    page.heading("What was run");
    page.table("Parameters", table);
    page.note(
        "A runtime is one call after warm-up: from location codes to the finished route, or from"
            + " the matrix to the tour for a .tsp or .graph file.");
  }
}
