package org.soilcheck.rules.internal.fact.givendensity;

import org.soilcheck.rules.internal.fact.Recurring;

/** A density came without its readings. */
public record ResultOnly(boolean recordsRequired) implements Recurring {}
