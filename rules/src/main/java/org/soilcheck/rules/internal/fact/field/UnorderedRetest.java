package org.soilcheck.rules.internal.fact.field;

/** Another retest of the same test, which the dates put neither before nor after this one. */
public record UnorderedRetest(String other) {}
