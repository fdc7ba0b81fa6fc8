package io.pickpath.internal.stock;

import io.pickpath.internal.cover.Terminals;
import io.pickpath.internal.floor.ChainMap;
import io.pickpath.internal.floor.ClosedPiece;
import io.pickpath.internal.floor.ClosedSpans;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Which bins a list's walk can visit. Where closures cut the floor apart and the list may start on
 * either side, each side is a {@link Part}, and a walk stays within one.
 */
public final class Reach {
  private static final long NO_ANCHOR = -1;

  /**
   * Bins that one walk may choose among.
   *
   * @param places null for all
   * @param anchor one of the places, if the bins lie in several parts
   */
  record Part(@Nullable Set<Long> places, long anchor) {
    boolean contains(long place) {
      return place != CodeIndex.ABSENT && (places == null || places.contains(place));
    }
  }

  final Terminals terminals;
  private final List<ClosedPiece> closures;

  /** The terminals' floor has these closures. */
  public Reach(Terminals terminals, List<ClosedPiece> closures) {
    this.terminals = terminals;
    this.closures = closures;
  }

  /** At least one part; only that of the required places, if there are any. */
  List<Part> parts(LongStream candidates, long[] required) {
    if (terminals.floor.isAllReachable()) {
      return List.of(new Part(null, NO_ANCHOR));
    }
    long[] visitable = visitable(terminals, candidates.distinct().toArray());
    long[] places =
        LongStream.concat(Arrays.stream(required), Arrays.stream(visitable)).distinct().toArray();
    int[] sides = sides(places);
    Map<Integer, Part> parts = new LinkedHashMap<>();
    boolean isCut = Arrays.stream(sides).anyMatch(side -> side != sides[0]);
    for (int i = 0; i < places.length; i++) {
      long anchor = isCut ? places[i] : NO_ANCHOR;
      Part part = parts.computeIfAbsent(sides[i], first -> new Part(new HashSet<>(), anchor));
      Objects.requireNonNull(part.places).add(places[i]);
    }
    return parts.isEmpty()
        ? List.of(new Part(Set.of(), NO_ANCHOR))
        : List.copyOf(parts.values()).subList(0, required.length > 0 ? 1 : parts.size());
  }

  /**
   * The indexes of closures, none of them needless, whose lifting lets a walk in this part visit
   * all of the places that it could visit without any.
   */
  List<Integer> closuresBefore(long[] places, Part part) {
    List<Integer> lifted = new ArrayList<>(IntStream.range(0, closures.size()).boxed().toList());
    long[] freed = lifted.isEmpty() ? new long[0] : visitableWithout(lifted, places, part);
    if (freed.length == 0) {
      return List.of();
    }
    for (int at = lifted.size() - 1; at >= 0; at--) {
      int closure = lifted.remove(at);
      if (visitableWithout(lifted, freed, part).length < freed.length) {
        lifted.add(at, closure);
      }
    }
    return lifted;
  }

  /** Those of the places that a walk in this part could visit if some closures were lifted. */
  long[] visitableWithout(List<Integer> lifted, long[] places, Part part) {
    List<ClosedPiece> kept =
        IntStream.range(0, closures.size())
            .filter(closure -> !lifted.contains(closure))
            .mapToObj(closures::get)
            .toList();
    Floor open = terminals.floor.withoutClosures();
    Floor floor = kept.isEmpty() ? open : open.withClosures(kept);
    long[] visitable = visitable(new Terminals(floor, terminals.starts, terminals.ends), places);
    if (part.anchor == NO_ANCHOR) {
      return visitable;
    }
    long[] there = floor.distances(new long[] {part.anchor}, visitable);
    long[] back = floor.distancesTo(visitable, part.anchor);
    return select(visitable, i -> Math.min(there[i], back[i]) < Floor.UNREACHABLE);
  }

  ClosedPiece closure(int index) {
    return closures.get(index);
  }

  /** The places between a start and an end; with both of those free, all that are not closed. */
  private static long[] visitable(Terminals ends, long[] places) {
    if (ends.starts[0] == Request.ANYWHERE && ends.ends[0] == Request.ANYWHERE) {
      return outsideClosures(ends.floor, places);
    }
    long[] there = ends.fromStart(places);
    long[] back = ends.toEnd(places);
    return select(places, i -> Math.max(there[i], back[i]) < Floor.UNREACHABLE);
  }

  private static long[] outsideClosures(Floor floor, long[] places) {
    ChainMap map = floor.chainMap();
    ClosedSpans spans = floor.closedSpans();
    int[] chains = new int[places.length];
    long[] offsets = new long[places.length];
    map.locate(places, chains, offsets);
    return select(
        places,
        i ->
            IntStream.range(0, spans.count())
                .filter(span -> spans.chain(span) == chains[i])
                .noneMatch(span -> spans.from(span) < offsets[i] && offsets[i] < spans.to(span)));
  }

  private static long[] select(long[] places, IntPredicate isKept) {
    return IntStream.range(0, places.length).filter(isKept).mapToLong(i -> places[i]).toArray();
  }

  /** Numbers the places so that no walk leads from one to another with a different number. */
  private int[] sides(long[] places) {
    Floor floor = terminals.floor;
    int[] stages = places.length < 2 ? null : floor.stages(places);
    if (stages == null || floor.isSymmetric()) {
      return stages == null ? new int[places.length] : stages;
    }
    long[] ofStage = new long[Arrays.stream(stages).max().orElseThrow() + 1];
    for (int i = 0; i < places.length; i++) {
      ofStage[stages[i]] = places[i];
    }
    int[] sideOfStage = IntStream.range(0, ofStage.length).toArray();
    for (int from = 0; from < ofStage.length; from++) {
      long[] walks = floor.distances(new long[] {ofStage[from]}, ofStage);
      for (int to = 0; to < walks.length; to++) {
        int side = sideOfStage[from];
        int joined = sideOfStage[to];
        if (walks[to] < Floor.UNREACHABLE && joined != side) {
          Arrays.setAll(sideOfStage, at -> sideOfStage[at] == joined ? side : sideOfStage[at]);
        }
      }
    }
    return Arrays.stream(stages).map(stage -> sideOfStage[stage]).toArray();
  }
}
