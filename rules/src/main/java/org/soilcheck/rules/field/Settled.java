package org.soilcheck.rules.field;

/** The rules have said what becomes of an earlier test. Only the DRL asserts this. */
public record Settled(String earlier) {}
