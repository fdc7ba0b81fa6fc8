package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choices.GROUP;
import static io.pickpath.internal.sweep.Choices.NEVER;

import java.util.Arrays;

/**
 * One problem as the Java kernel reads it, the twin of {@code problem.c}: the cost of every choice
 * of every step, and which layers of states matter between the steps.
 */
final class StepCosts {
  final int steps;

  /** The position after its words. */
  final int end;

  /** By step and then choice. */
  final long[] choiceCosts;

  /** By step: a bit for each number of ends that it can place. */
  final int[] groups;

  /** By step: the number of its record, or -1. */
  final int[] records;

  /** Before each step and after the last: a bit for each layer that a walk can reach. */
  final int[] reached;

  /** Likewise for each layer from which a walk can be completed. */
  final int[] completed;

  private final int layers;

  StepCosts(int layers, long[] words, int start) {
    this.layers = layers;
    steps = (int) words[start];
    choiceCosts = new long[steps * layers * GROUP];
    groups = new int[steps];
    records = new int[steps];
    Arrays.fill(records, -1);
    int at = start + SweepProblem.HEADER;
    for (int step = 0; step < steps; step++, at++) {
      groups[step] = 1;
      choiceCosts[at(step, 0) + Choices.ONCE] = words[at];
      choiceCosts[at(step, 0) + Choices.TWICE] = Math.min(NEVER, 2 * words[at]);
      choiceCosts[at(step, 0) + Choices.NONE] = NEVER;
    }
    for (int record = 0; record < words[start + 1]; record++) {
      read(record, words, at);
      at += SweepProblem.recordSize(layers);
    }
    end = at;
    reached = new int[steps + 1];
    completed = new int[steps + 1];
    reached[0] = 1;
    completed[steps] = 1 << (layers - 1);
    for (int step = 0, back = steps - 1; step < steps; step++, back--) {
      for (int ends = 0; ends < layers; ends++) {
        reached[step + 1] |= (groups[step] >> ends & 1) * (reached[step] << ends & 7);
        completed[back] |= (groups[back] >> ends & 1) * (completed[back + 1] >> ends);
      }
    }
  }

  /** Where the costs of a step's group of choices begin. */
  int at(int step, int ends) {
    return (step * layers + ends) * GROUP;
  }

  private void read(int record, long[] words, int at) {
    int step = (int) words[at];
    records[step] = record;
    groups[step] = 0;
    for (int ends = 0; ends < layers; ends++) {
      for (int choice = 0; choice < GROUP; choice++) {
        long cost =
            choice < Choices.PARITY.size(ends) ? words[at + 1 + ends * GROUP + choice] : NEVER;
        choiceCosts[at(step, ends) + choice] = cost;
        groups[step] |= cost < NEVER ? 1 << ends : 0;
      }
    }
  }
}
