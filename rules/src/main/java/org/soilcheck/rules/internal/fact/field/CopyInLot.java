package org.soilcheck.rules.internal.fact.field;

/**
 * Another test of the lot with a retest's weighings, other than a record that it mends or that mends it.
 *
 * @param earlier it is an earlier test of the same location
 */
public record CopyInLot(String other, boolean earlier, boolean sameMoisture) {}
