/**
 * What every layer shares. Start at {@link io.pickpath.internal.Budget}, which says when a search
 * stops, and {@link io.pickpath.internal.Workers}, which runs its parts side by side.
 */
package io.pickpath.internal;
