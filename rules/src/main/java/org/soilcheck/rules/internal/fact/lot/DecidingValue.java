package org.soilcheck.rules.internal.fact.lot;

/** A test passes on a value of its own, and would not on the others'. Only the DRL asserts this. */
public record DecidingValue(LoneValue value) {}
