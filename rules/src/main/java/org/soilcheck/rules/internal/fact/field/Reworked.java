package org.soilcheck.rules.internal.fact.field;

/** The layer was reworked before this retest. Only the DRL asserts this. */
public record Reworked() {}
