package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.Passage;
import io.pickpath.internal.floor.Site;
import io.pickpath.internal.floor.Storey;
import io.pickpath.internal.floor.StoreyPlace;
import io.pickpath.internal.names.CodeIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Several storeys joined by links: mezzanines, or halls side by side. Each storey is aisles or a
 * graph with names and coordinates of its own, and each {@link Point} knows its storey.
 */
public final class StoreyLayout implements Layout {
  private final Map<String, Layout> storeys;
  private final List<Link> links;
  private final Place depot;
  private final @Nullable Times times;
  private final Site site;

  private StoreyLayout(Builder builder, Place depot, Site site) {
    this.storeys = Collections.unmodifiableMap(new LinkedHashMap<>(builder.storeys));
    this.links = List.copyOf(builder.links);
    this.depot = depot;
    this.times = builder.times;
    this.site = site;
  }

  /** A builder that takes each storey before the links and the depot that name it. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Each storey by its name, in the order given: an {@link AisleLayout} or a {@link GraphLayout}.
   * The depot and the times are those of the whole layout; a storey's own mean nothing.
   */
  public Map<String, Layout> storeys() {
    return storeys;
  }

  /** The links, in the order given. */
  public List<Link> links() {
    return links;
  }

  /** The depot as it was given. */
  public Place depotPlace() {
    return depot;
  }

  /**
   * Where a place lies.
   *
   * @throws InvalidInputException if the layout has no such place
   */
  public Point position(Place place) {
    String owner = "the place " + place;
    int storey = site.storeyIndex(place.storey(), owner);
    return site.floor().position(site.place(storey, place.on(storey(storey), owner)));
  }

  @Override
  public Point depot() {
    return position(depot);
  }

  /** The walkways of each storey in turn, then one for each of {@link #links}. */
  @Override
  public List<Walkway> walkways() {
    List<Walkway> walkways = new ArrayList<>();
    storeys.values().forEach(storey -> walkways.addAll(storey.walkways()));
    for (Link link : links) {
      walkways.add(
          new Walkway(link.name(), position(link.from()), position(link.to()), link.isOneWay()));
    }
    return List.copyOf(walkways);
  }

  @Override
  public Optional<Times> times() {
    return Optional.ofNullable(times);
  }

  static void requireBare(boolean isBare) {
    if (!isBare) {
      throw new InvalidInputException(
          "a depot or times are given for the storey; give them for the whole layout");
    }
  }

  Site site() {
    return site;
  }

  Layout storey(int index) {
    return Objects.requireNonNull(storeys.get(site.storeyName(index)));
  }

  /** Collects a layout. A call that is wrong throws {@link InvalidInputException} at once. */
  public static final class Builder {
    private final Map<String, Layout> storeys = new LinkedHashMap<>();
    private final CodeIndex names = new CodeIndex();
    private final List<Storey> plans = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Passage> passages = new ArrayList<>();
    private @Nullable Place depot;
    private @Nullable Times times;

    private Builder() {}

    /** Adds a storey of aisles, from a builder that has neither a depot nor times. */
    public Builder storey(String name, AisleLayout.Builder aisles) {
      AisleLayout layout = newStorey(name, () -> aisles.buildStorey(name));
      return add(layout, layout.asStorey());
    }

    /** Adds a storey that is a graph, from a builder that has neither a depot nor times. */
    public Builder storey(String name, GraphLayout.Builder graph) {
      GraphLayout layout = newStorey(name, () -> graph.buildStorey(name));
      return add(layout, layout.asStorey());
    }

    /** Adds a link. */
    public Builder link(Link link) {
      Limits.requireAtMost(links.size() + 1L, Limits.MAX_LINKS, "links", "split the site");
      StoreyPlace from = find(link.from(), "the start of " + link);
      StoreyPlace to = find(link.to(), "the end of " + link);
      if (from.storey() == to.storey() && from.place() == to.place()) {
        throw new InvalidInputException(link + " joins a place to itself; correct one of its ends");
      }
      links.add(link);
      passages.add(new Passage(link.name(), from, to, link.ticks(), link.isOneWay(), link.pace()));
      return this;
    }

    /** Puts the depot on one of the storeys. */
    public Builder depot(Place place) {
      find(place, "the depot");
      depot = place;
      return this;
    }

    /** Makes seconds the cost on this layout, in place of length. */
    public Builder times(Times times) {
      this.times = Objects.requireNonNull(times, "times");
      return this;
    }

    /**
     * The layout.
     *
     * @throws InvalidInputException if it has no depot, or a storey that no link leads to
     */
    public StoreyLayout build() {
      if (depot == null) {
        throw new InvalidInputException("the layout has no depot; say where routes start and end");
      }
      return new StoreyLayout(
          this, depot, Site.of(plans, passages, find(depot, "the depot"), times));
    }

    private <T> T newStorey(String name, Supplier<T> build) {
      String label = "storey " + Limits.quote(Limits.requireName(name, "storey's name"));
      Limits.requireAtMost(plans.size() + 1L, Limits.MAX_STOREYS, "storeys", "split the site");
      if (names.findExactly(name) != CodeIndex.ABSENT) {
        throw new InvalidInputException(label + " is given twice; give each its own name");
      }
      try {
        return build.get();
      } catch (InvalidInputException e) {
        throw new InvalidInputException("on " + label + ", " + e.getMessage());
      }
    }

    private Builder add(Layout layout, Storey storey) {
      names.putIfAbsent(storey.name(), plans.size());
      storeys.put(storey.name(), layout);
      plans.add(storey);
      return this;
    }

    private StoreyPlace find(Place place, String owner) {
      int storey = names.require(place.storey(), "storey", owner);
      String name = plans.get(storey).name();
      Layout plan = Objects.requireNonNull(storeys.get(name));
      return new StoreyPlace(storey, place.on(plan, owner + " on storey " + Limits.quote(name)));
    }
  }
}
