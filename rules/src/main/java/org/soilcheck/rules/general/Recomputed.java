package org.soilcheck.rules.general;

/** Every quantity that can be derived has been, and every reported value has been presented. */
public record Recomputed() {}
