package org.soilcheck.register.model;

import java.util.List;

/** One page of a list, and whether more follow it. */
public record Listing(List<Listed> records, boolean more) {}
