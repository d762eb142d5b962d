package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.rules.internal.fact.field.FieldResult;

/** A retest of one of the lot's tests that names another lot, or none. */
public record RetestOutsideLot(String id, FieldResult here) {}
