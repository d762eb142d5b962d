package org.soilcheck.rules.sandcone;

import org.soilcheck.rules.Recurring;

/** The standard that the laboratory says it followed. */
public record NamedStandard(String name) implements Recurring {}
