package org.soilcheck.rules.internal.fact.oversize;

/** The oversize limit does not stand in the way of a correction. Only the DRL asserts this. */
public record WithinLimit(OversizeCase oversize) {}
