/**
 * Works a history of orders again, as it was and with each improvement. {@code ReplayJob} reads a
 * {@code History}; each {@code Lever} turns it into a {@code Scenario} of carts on a clock; and
 * {@code BusinessCase} words the comparison. All times here are {@code WorkingHours working
 * seconds}, unless they are called calendar times. It uses only what a host could use too.
 */
package io.pickpath.app.internal.replay;
