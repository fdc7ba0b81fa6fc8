/**
 * Where a location's code lies on the floor, and what it costs to stop there.
 *
 * <p>Start with {@link io.pickpath.internal.codes.Locations}. It looks a code up among the listed
 * ones, and then asks each {@link io.pickpath.internal.codes.RuleResolver}, which reads the aisle,
 * bay and level from the code itself.
 */
package io.pickpath.internal.codes;
