package org.soilcheck.rules.field;

/** Another test of the lot with a retest's weighings, other than a record that it mends or that mends it. */
public record CopyInLot(String other) {}
