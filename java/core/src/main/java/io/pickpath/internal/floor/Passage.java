package io.pickpath.internal.floor;

/** A link between storeys, with its ends looked up and its length in ticks. */
public record Passage(
    String name, StoreyPlace from, StoreyPlace to, long length, boolean oneWay, WalkwayPace pace) {}
