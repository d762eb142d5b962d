package org.soilcheck.rules.internal.fact.field;

/**
 * Another test of the lot with a retest's weighings.
 *
 * @param rank its place among them, the earlier tests of the location first
 * @param earlier it is an earlier test of the same location, and {@code later} a later one
 * @param unsound it is an earlier one whose verdict is not sound
 */
public record CopyInLot(
        String other, int rank, boolean earlier, boolean later, boolean unsound, boolean sameMoisture) {}
