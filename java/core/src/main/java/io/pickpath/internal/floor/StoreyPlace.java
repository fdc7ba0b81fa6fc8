package io.pickpath.internal.floor;

/** A place on the plan of the storey with that index. */
public record StoreyPlace(int storey, long place) {}
