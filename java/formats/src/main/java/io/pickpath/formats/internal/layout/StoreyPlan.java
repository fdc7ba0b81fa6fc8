package io.pickpath.formats.internal.layout;

import io.pickpath.AisleLayout;
import io.pickpath.Layout;
import io.pickpath.StoreyLayout;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.json.JsonValue;
import java.util.ArrayList;
import java.util.List;

/**
 * One storey, with what its entry in the layout file says of locations.
 *
 * @param name empty for a layout without storeys
 * @param attaches whether locations join the nearest aisle by their x and y
 */
record StoreyPlan(String name, Layout layout, boolean attaches, List<JsonValue> rules) {
  static List<StoreyPlan> of(JsonValue root, Layout layout) {
    if (!(layout instanceof StoreyLayout site)) {
      return List.of(of("", layout, root, root));
    }
    List<JsonValue> entries = root.get("storeys").elements();
    List<StoreyPlan> plans = new ArrayList<>();
    site.storeys()
        .forEach((name, storey) -> plans.add(of(name, storey, entries.get(plans.size()), root)));
    return plans;
  }

  private static StoreyPlan of(String name, Layout layout, JsonValue entry, JsonValue root) {
    JsonValue attach = (entry.has("attach") ? entry : root).find("attach");
    return new StoreyPlan(
        name,
        layout,
        attach != null
            && attach.oneOf("aisles", "nearest").equals("aisles")
            && layout instanceof AisleLayout,
        entry.has("locationRules") ? entry.get("locationRules").elements() : List.of());
  }

  boolean hasAisles() {
    return layout instanceof AisleLayout;
  }

  /** Returns the builder, ready for this storey's locations and rules. */
  Warehouse.Builder enter(Warehouse.Builder warehouse) {
    return name.isEmpty() ? warehouse : warehouse.storey(name);
  }
}
