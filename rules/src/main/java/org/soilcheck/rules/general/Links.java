package org.soilcheck.rules.general;

/** How many records this one names, and on how many of them it relies. */
public record Links(int named, int reliedOn) {}
