package org.soilcheck.rules.internal.fact.field;

/** The laboratory's own K and moisture deviation against the test's limits, beside ours. */
public record LabResult(FieldResult theirs, FieldResult ours) {}
