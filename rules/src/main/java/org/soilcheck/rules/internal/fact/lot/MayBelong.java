package org.soilcheck.rules.internal.fact.lot;

/** Nothing rules out that a test is of this lot. Only the DRL asserts this. */
public record MayBelong(OutsideTest test) {}
