package org.soilcheck.rules.internal.fact.givendensity;

import org.soilcheck.rules.internal.fact.field.FieldResult;

/** What the stated dry density would give, beside what the wet one and the moisture give. */
public record StatedResult(FieldResult stated, FieldResult ours) {}
