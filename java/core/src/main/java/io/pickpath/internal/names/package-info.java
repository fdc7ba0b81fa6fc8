/**
 * Looks up the codes of locations and the names of aisles, nodes and items, and suggests known ones
 * for a misspelt one.
 *
 * <p>Start at {@link io.pickpath.internal.names.CodeIndex}, the hash table. {@code Codes} says
 * which differences in spelling are ignored, and {@code NearMatches} finds the suggestions.
 */
package io.pickpath.internal.names;
