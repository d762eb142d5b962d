package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.rules.finding.Phrase;

/** A test that may be of this lot does not show that it passes. Only the DRL asserts this. */
public record MayBePoor(OutsideTest test, Phrase why) {}
