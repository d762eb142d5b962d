package org.soilcheck.rules.lot;

/** A warning on one of the lot's tests, which the lot repeats under the given rule. */
public record Flag(String rule, String test) {}
