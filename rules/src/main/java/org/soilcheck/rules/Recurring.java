package org.soilcheck.rules;

/**
 * A record that no DRL rule joins with another fact, and that many tests have in common. The rules hear it once, and what
 * they said is reused for each test that has it.
 */
public interface Recurring {}
