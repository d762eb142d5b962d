package org.soilcheck.rules.lot;

import org.soilcheck.rules.field.FieldResult;

/** A retest of one of the lot's tests that names another lot, or none. */
public record StrayRetest(String id, FieldResult here) {}
