package org.soilcheck.rules.field;

/** Another retest of the same test, which the dates put neither before nor after this one. */
public record Unordered(String other) {}
