/** What goes into a routing method and what comes out. Start at {@code RoutingMethod}. */
package io.pickpath.internal.problem;
