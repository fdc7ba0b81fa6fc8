package io.pickpath.plugin;

import java.io.Serializable;
import java.util.function.Function;

/**
 * Gives the location code of a host's line. A lambda or method reference of this type can be
 * serialised if all that it captures can.
 *
 * @param <T> the host's type of line
 */
@FunctionalInterface
public interface LocationOf<T> extends Function<T, String>, Serializable {}
