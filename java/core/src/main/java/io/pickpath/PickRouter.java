package io.pickpath;

import io.pickpath.internal.RouterBase;
import io.pickpath.internal.Workers;
import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts pick lists into their shortest walking order. Immutable and thread-safe: build one for each
 * warehouse and keep it. Without a time limit, the same list always gets the same route.
 *
 * <p>Routing throws {@link UnknownLocationException}, {@link UnreachableLocationException} or
 * {@link SolverRefusedException}; in a wave these fail only their own list.
 */
@SuppressWarnings("exports")
public final class PickRouter extends RouterBase {
  private final Warehouse warehouse;
  private final ListResolver resolver;
  private final Dispatch dispatch;
  private final Engine engine;
  private final boolean keepUnknown;
  private final boolean allowShortages;

  private PickRouter(Builder builder, RoutingMethod method) {
    super(builder.workers, method.name().equals(Registry.AUTO));
    warehouse = builder.warehouse;
    resolver = new ListResolver(warehouse.resolver().locations(), builder.highestFirst);
    resolver.floor().prepare();
    method.requireSuitable(resolver.floor());
    dispatch = new Dispatch(method, builder.options);
    engine = NativeLibrary.runs(builder.options.engine()) ? Engine.NATIVE : Engine.JAVA;
    keepUnknown = builder.keepUnknown;
    allowShortages = builder.allowShortages;
  }

  /** A router with the solver {@code auto} and default options. */
  public static PickRouter of(Warehouse warehouse) {
    return builder(warehouse).build();
  }

  /** A builder, to choose the solver and its options. */
  public static Builder builder(Warehouse warehouse) {
    return new Builder(warehouse);
  }

  /**
   * Builds now the tables that the first lists would otherwise wait for, and returns this router.
   * It changes no route. All routers of a warehouse share the tables, so a second call is quick.
   */
  public PickRouter prepare() {
    dispatch.method().prepare(resolver.floor(), dispatch.options());
    return this;
  }

  /** The tour from the depot through these locations and back. */
  public Route route(List<String> codes) {
    return route(resolver.job(codes, keepUnknown));
  }

  /** The route of a list that may have its own start, end, priorities and closures. */
  public Route route(PickList list) {
    return needsChoosing(list)
        ? choosing().route(list, new BitSet(0), resolver.starts(list))
        : route(resolver.job(list, keepUnknown));
  }

  /**
   * The shortest route of a list whose lines may name items, with the bins chosen to suit it. Ranks
   * come before distance, and a bin that cannot be reached is not chosen. What the route picks is
   * taken out of the stock; a list that fails takes nothing.
   *
   * @throws ShortageException if the stock has too little, unless {@link Builder#allowShortages}
   */
  public Route route(PickList list, Stock stock) {
    return choosing().route(list, stock);
  }

  /**
   * The route that {@link #route(PickList, Stock)} would give now, but nothing is taken. The stock
   * is not copied, and is locked only while the list's rows are read.
   */
  public Route preview(PickList list, Stock stock) {
    return choosing().preview(list, stock);
  }

  /** A wave of tours from the depot: one result for each list, in the order given. */
  public List<RouteResult> routeAll(List<? extends List<String>> lists) {
    List<List<String>> wave = new ArrayList<>(lists);
    return new Wave(dispatch, wave.size(), i -> resolver.job(wave.get(i), keepUnknown))
        .route(Workers.of(this));
  }

  /** A wave of pick lists: one result for each list, in the order given. */
  public List<RouteResult> routeLists(List<PickList> lists) {
    List<PickList> wave = new ArrayList<>(lists);
    Wave.Lists jobs =
        new Wave.Lists() {
          @Override
          public Job job(int index) {
            return resolver.job(wave.get(index), keepUnknown);
          }

          @Override
          public @Nullable Route routeApart(int index) {
            return needsChoosing(wave.get(index)) ? route(wave.get(index)) : null;
          }
        };
    return new Wave(dispatch, wave.size(), jobs).route(Workers.of(this));
  }

  /**
   * Lists that draw on one stock, as by {@link #route(PickList, Stock)}: one result for each. Each
   * list gets what those before it left, so they are routed in turn, on the calling thread.
   */
  public List<RouteResult> routeLists(List<PickList> lists, Stock stock) {
    List<RouteResult> results = new ArrayList<>(lists.size());
    for (PickList list : lists) {
      try {
        results.add(RouteResult.of(route(list, stock)));
      } catch (RuntimeException failure) {
        results.add(RouteResult.failed(failure));
      }
    }
    return List.copyOf(results);
  }

  /** A new list of the host's own lines in the walking order of a tour from the depot. */
  public <T> List<T> sequence(List<T> lines, Function<? super T, String> locationOf) {
    List<String> codes = new ArrayList<>(lines.size());
    for (T line : lines) {
      codes.add(locationOf.apply(line));
    }
    return route(codes).arrange(lines);
  }

  /**
   * The rest of a list from where the picker stands. The list's end, priorities and closures still
   * hold, and {@link Stop#lineIndex} still counts in the whole list.
   *
   * @param linesDone the indexes, from 0, of the lines that are already picked
   */
  public Route reroute(PickList list, Collection<Integer> linesDone, String currentLocation) {
    int size = list.codes().size();
    BitSet done = new BitSet(size);
    for (int line : linesDone) {
      if (line < 0 || line >= size) {
        throw new InvalidInputException(
            "line "
                + line
                + " is given as done, but the list has "
                + size
                + " lines; count them from 0");
      }
      done.set(line);
    }
    long here = resolver.require(currentLocation, "current location");
    return choosing().isNeeded(list, new long[] {here})
        ? choosing().route(list, done, new long[] {here})
        : route(resolver.job(list, done, here, keepUnknown));
  }

  /**
   * The best walks of a list, in thousandths of the layout's unit or, with {@link Times}, in
   * milliseconds of travel. Node 0 is the start, and the end when walked to; node i + 1 is line i.
   * The shortest tour on it is the shortest route.
   *
   * @throws InvalidInputException if a plain matrix cannot express the list: it has priorities, too
   *     many lines, or a pick with no way back to another
   */
  public DistanceMatrix distances(PickList list) {
    return resolver.request(list).toMatrix();
  }

  /** This router with at most this time limit for a list. It shares all that was prepared. */
  public PickRouter within(Duration timeLimit) {
    if (dispatch.options().timeLimit().filter(own -> own.compareTo(timeLimit) <= 0).isPresent()) {
      return this;
    }
    Builder copy = builder(warehouse).keepUnknownLocations(keepUnknown);
    copy.options = dispatch.options().withTimeLimit(timeLimit);
    copy.highestFirst = resolver.picksHighestFirst();
    copy.allowShortages = allowShortages;
    copy.workers = Workers.of(this);
    return new PickRouter(copy, dispatch.method());
  }

  /** Where the hot solvers of this router run. */
  public Engine engine() {
    return engine;
  }

  /** Whether the lines with the highest priority are picked first, and not the lowest. */
  public boolean picksHighestPriorityFirst() {
    return resolver.picksHighestFirst();
  }

  /** The warehouse that it routes in. */
  public Warehouse warehouse() {
    return warehouse;
  }

  private boolean needsChoosing(PickList list) {
    return choosing().isNeeded(list, resolver.starts(list));
  }

  private StockRouting choosing() {
    return new StockRouting(resolver, dispatch, keepUnknown, allowShortages);
  }

  private Route route(Job job) {
    return new Route(job, dispatch.order(job.request()));
  }

  /** Collects a router's options. */
  public static final class Builder {
    private final Warehouse warehouse;
    private String solver = Registry.AUTO;
    private SolverOptions options = SolverOptions.defaults();
    private Workers workers = Workers.NONE;
    private boolean highestFirst;
    private boolean keepUnknown;
    private boolean allowShortages;

    private Builder(Warehouse warehouse) {
      this.warehouse = Objects.requireNonNull(warehouse, "warehouse");
    }

    /** The solver by name; {@code auto} by default. It runs or refuses: no other stands in. */
    public Builder solver(String name) {
      solver = Objects.requireNonNull(name, "name");
      return this;
    }

    /** The seed of the heuristics' random choices; 0 by default. */
    public Builder seed(long seed) {
      options = options.withSeed(seed);
      return this;
    }

    /** The work allowed for a list, as a multiple of the default. It is counted, not timed. */
    public Builder effort(double effort) {
      options = options.withEffort(effort);
      return this;
    }

    /** The time after which a list gets the best route found so far; none by default. */
    public Builder timeLimit(Duration timeLimit) {
      options = options.withTimeLimit(timeLimit);
      return this;
    }

    /** Where the hot solvers run; by default in the native library if it loads. */
    public Builder engine(Engine engine) {
      options = options.withEngine(engine);
      return this;
    }

    /**
     * Lets waves use the host's threads. Without it all work is done on the calling thread.
     *
     * @param parallelism the most threads that one wave occupies, the calling one included
     */
    public Builder executor(Executor executor, int parallelism) {
      if (parallelism < 1) {
        throw new InvalidInputException("the parallelism is " + parallelism + "; use 1 or more");
      }
      workers = new Workers(Objects.requireNonNull(executor, "executor"), parallelism);
      return this;
    }

    /** Whether the lines with the highest priority are picked first; by default the lowest are. */
    public Builder highestPriorityFirst(boolean highestFirst) {
      this.highestFirst = highestFirst;
      return this;
    }

    /** Whether lines with unknown locations go last, flagged, instead of failing their list. */
    public Builder keepUnknownLocations(boolean keep) {
      keepUnknown = keep;
      return this;
    }

    /**
     * Whether a list that the stock cannot serve is routed for what there is, with its {@link
     * Route#shortages}, instead of failing.
     */
    public Builder allowShortages(boolean allow) {
      allowShortages = allow;
      return this;
    }

    /**
     * The router.
     *
     * @throws InvalidInputException if the solver does not exist or cannot run here
     */
    public PickRouter build() {
      return new PickRouter(this, Registry.method(solver));
    }
  }
}
