/**
 * Finds each solver by its name, and chooses among them for {@code auto}. Start at {@code Auto}.
 */
package io.pickpath.internal.dispatch;
