/**
 * Chooses which items to move to which slots, so that a history of lists walks least. Start at
 * {@code SlotPlanner}, and then read {@code SlotSearch}.
 */
package io.pickpath.internal.slotting;
