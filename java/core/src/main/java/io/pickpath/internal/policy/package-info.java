/**
 * The walking policies that pickers follow by rule, such as S-shape. Start at {@code
 * WalkingPolicy}.
 */
package io.pickpath.internal.policy;
