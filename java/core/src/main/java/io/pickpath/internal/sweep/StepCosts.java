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

  /** By step: a bit for each group in which it has a choice. */
  final int[] groups;

  /** By step: the number of its record, or -1. */
  final int[] records;

  /** Before each step and after the last: a bit for each layer that a walk can reach. */
  final int[] reached;

  /** Likewise for each layer from which a walk can be completed. */
  final int[] completed;

  private final int groupCount;

  StepCosts(SweepTables tables, long[] words, int start) {
    Choices choices = tables.choices;
    groupCount = tables.groupCount();
    steps = (int) words[start];
    choiceCosts = new long[steps * groupCount * GROUP];
    groups = new int[steps];
    records = new int[steps];
    Arrays.fill(records, -1);
    int at = start + SweepProblem.HEADER;
    int plainGroups = choices.groupCount(false);
    for (int step = 0; step < steps; step++, at++) {
      groups[step] = (1 << plainGroups) - 1;
      choices.writeTraversals(tables.step(step).traffic, words[at], choiceCosts, at(step, 0));
      for (int group = 0; group < plainGroups; group++) {
        choiceCosts[at(step, group) + Choices.NONE] = NEVER;
      }
    }
    for (int record = 0; record < words[start + 1]; record++) {
      read(choices, record, words, at);
      at += 1 + groupCount * GROUP;
    }
    end = at;
    reached = new int[steps + 1];
    completed = new int[steps + 1];
    reached[0] = 1;
    completed[steps] = 1 << (tables.layers() - 1);
    for (int step = 0, back = steps - 1; step < steps; step++, back--) {
      for (int group = 0; group < groupCount; group++) {
        int ends = choices.ends(group);
        reached[step + 1] |= (groups[step] >> group & 1) * (reached[step] << ends & 7);
        completed[back] |= (groups[back] >> group & 1) * (completed[back + 1] >> ends);
      }
    }
  }

  /** Where the costs of a step's group of choices begin. */
  int at(int step, int group) {
    return (step * groupCount + group) * GROUP;
  }

  private void read(Choices choices, int record, long[] words, int at) {
    int step = (int) words[at];
    records[step] = record;
    groups[step] = 0;
    for (int group = 0; group < groupCount; group++) {
      int size = choices.size(group);
      for (int choice = 0; choice < GROUP; choice++) {
        long cost = choice < size ? words[at + 1 + group * GROUP + choice] : NEVER;
        choiceCosts[at(step, group) + choice] = cost;
        groups[step] |= cost < NEVER ? 1 << group : 0;
      }
    }
  }
}
