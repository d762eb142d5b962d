package org.soilcheck.rules.lot;

/** A test passes on a value of its own, and would not on the others'. Only the DRL asserts this. */
public record Deciding(LoneValue value) {}
