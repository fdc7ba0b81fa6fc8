package io.pickpath.study.internal.instance;

import io.pickpath.study.internal.storage.Capacities;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One point of an experiment's grid: all that defines a generated list but its seed. */
public record Configuration(
    int blocks, int aisles, int rows, int picks, String policy, @Nullable Capacities capacities) {

  /** The capacities of class A and B as text, or none. */
  public List<String> capacityTexts() {
    return capacities == null ? List.of() : List.of(plain(capacities.a()), plain(capacities.b()));
  }

  /** Such as {@code ABC(1,3)}. */
  public String policyLabel() {
    return capacities == null ? policy : policy + "(" + String.join(",", capacityTexts()) + ")";
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
