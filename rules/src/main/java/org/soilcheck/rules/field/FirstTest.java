package org.soilcheck.rules.field;

import org.soilcheck.rules.Recurring;

/** A field test that repeats no test of its lot. */
public record FirstTest() implements Recurring {}
