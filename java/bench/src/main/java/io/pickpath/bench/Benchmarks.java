package io.pickpath.bench;

import io.pickpath.bench.stock.StockReport;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Runs the benchmark named by the first argument and gives it the rest. */
public final class Benchmarks {
  private interface Entry {
    void run(String[] arguments) throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Map<String, Entry> entries = new TreeMap<>();
    entries.put("batch", BatchReport::run);
    entries.put("batch-gaps", BatchGapReport::run);
    entries.put("batch-limits", BatchLimitReport::run);
    entries.put("command", CommandReport::run);
    entries.put("http", HttpReport::run);
    entries.put("http-load", HttpLoadReport::run);
    entries.put("jmh", org.openjdk.jmh.Main::main);
    entries.put("lk", LkReport::run);
    entries.put("pool", PoolReport::run);
    entries.put("replay", ReplayReport::run);
    entries.put("route", RouteSpeedReport::run);
    entries.put("slot", SlotReport::run);
    entries.put("site", SiteReport::run);
    entries.put("stock", StockReport::run);
    entries.put("stock-floors", StockFloorsReport::run);

    Entry entry = args.length == 0 ? null : entries.get(args[0]);
    if (entry == null) {
      System.err.println("usage: pickpath-bench " + String.join("|", entries.keySet()));
      System.exit(2);
    } else {
      entry.run(Arrays.copyOfRange(args, 1, args.length));
    }
  }
}
