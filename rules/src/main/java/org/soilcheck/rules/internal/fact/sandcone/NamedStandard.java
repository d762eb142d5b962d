package org.soilcheck.rules.internal.fact.sandcone;

import org.soilcheck.rules.internal.fact.Recurring;

/** The standard that the laboratory says it followed. */
public record NamedStandard(String name) implements Recurring {}
