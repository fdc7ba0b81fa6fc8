/**
 * The sweep: an exact dynamic programme that moves across a narrow floor one chain at a time.
 *
 * <p>Start with {@link io.pickpath.internal.sweep.SweepRouting}, which explains the idea. {@code
 * Choices} lists what a route can do with one chain, and {@code Frontier} what that does to a
 * state. {@code FloorProgram} and {@code TableBuilder} do the work for a floor. For each list,
 * {@code SweepProblem} gives the costs of the choices, a {@code SweepKernel} finds the cheapest,
 * and {@code ChosenWalk} joins them into a route.
 */
package io.pickpath.internal.sweep;
