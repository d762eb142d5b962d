package org.soilcheck.rules.internal.fact.field;

/**
 * The rules have said what becomes of an earlier test. Only the DRL asserts this.
 *
 * @param misplaced the retest is not at its place, or not after it
 */
public record RetestDecided(String earlier, boolean misplaced) {}
