package io.pickpath.app.internal.slot;

import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.slotting.SlotPlan;

/** Writes a plan as JSON. */
record MoveJson(SlotPlan plan, boolean isTimed, JsonOutput json) {
  void write() {
    json.beginObject().field("cost", isTimed ? "seconds" : "length").beginArray("moves");
    int number = 0;
    for (SlotPlan.Group group : plan.groups()) {
      number++;
      for (SlotPlan.Move move : group.moves()) {
        json.beginObject();
        json.field("item", move.item()).field("from", move.from()).field("to", move.to());
        json.field("group", number).end();
      }
    }
    json.end().beginArray("groups");
    number = 0;
    for (SlotPlan.Group group : plan.groups()) {
      json.beginObject().field("group", ++number).field("moves", group.moves().size());
      if (group.setsLastAside()) {
        json.field("setAside", group.moves().get(group.moves().size() - 1).item());
      }
      json.field("saving", group.saving()).end();
    }
    json.end();
    write("history", plan.onHistory());
    plan.heldOut().ifPresent(lists -> write("heldOut", lists));
    json.field("itemsWithoutSlot", plan.itemsWithoutSlot()).end();
  }

  private void write(String name, SlotPlan.Comparison lists) {
    json.beginObject(name).field("lists", lists.lists());
    json.field("before", lists.before()).field("after", lists.after());
    json.field("byFrequency", lists.byFrequency());
    if (isTimed) {
      json.field("lengthBefore", lists.lengthBefore()).field("lengthAfter", lists.lengthAfter());
    }
    json.end();
  }
}
