package io.pickpath.study.internal.instance;

import io.pickpath.study.internal.storage.Capacities;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One list or matrix of a study.
 *
 * @param name unique within the study
 * @param configuration what it was generated from; null, with seed 0, if it was not generated
 */
public record Instance(String name, int picks, @Nullable Configuration configuration, long seed) {
  private static final Pattern GENERATED_NAME =
      Pattern.compile(
          "(?:.*/)?b(\\d{1,9})-a(\\d{1,9})-r(\\d{1,9})-n(\\d{1,9})-([A-Z_]+)"
              + "(?:-(\\d{1,9}(?:\\.\\d+)?)-(\\d{1,9}(?:\\.\\d+)?))?-s(\\d{1,18})");

  static String layoutName(int blocks, int aisles, int rows) {
    return "b" + blocks + "-a" + aisles + "-r" + rows;
  }

  /** Names the list after its parameters, such as {@code b3-a8-r100-n7-ABC-1-3-s0}. */
  static Instance generated(Configuration configuration, long seed) {
    StringBuilder name =
        new StringBuilder(
            layoutName(configuration.blocks(), configuration.aisles(), configuration.rows()));
    name.append("-n").append(configuration.picks()).append('-').append(configuration.policy());
    configuration.capacityTexts().forEach(capacity -> name.append('-').append(capacity));
    return new Instance(name + "-s" + seed, configuration.picks(), configuration, seed);
  }

  static boolean isGeneratedName(String name) {
    return GENERATED_NAME.matcher(name).matches();
  }

  /** A list from a file. Where it has the name of a generated one, it has its parameters too. */
  static Instance named(String name, int picks) {
    Matcher parts = GENERATED_NAME.matcher(name);
    if (!parts.matches() || Integer.parseInt(parts.group(4)) != picks) {
      return new Instance(name, picks, null, 0);
    }
    Capacities capacities =
        parts.group(6) == null
            ? null
            : new Capacities(
                Double.parseDouble(parts.group(6)), Double.parseDouble(parts.group(7)));
    Configuration configuration =
        new Configuration(
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)),
            picks,
            parts.group(5),
            capacities);
    return new Instance(name, picks, configuration, Long.parseLong(parts.group(8)));
  }
}
