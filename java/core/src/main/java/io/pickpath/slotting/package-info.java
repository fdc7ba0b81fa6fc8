/**
 * Which items to move, where, and what that saves. Start at {@link io.pickpath.slotting.Slotting}.
 */
package io.pickpath.slotting;
