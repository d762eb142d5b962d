package org.soilcheck.rules.internal.fact.lot;

/** A change to a record that a lot rests on, which the engineer has yet to decide. */
public record AwaitedChange(String id) {}
