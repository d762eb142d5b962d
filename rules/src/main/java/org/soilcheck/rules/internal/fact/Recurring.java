package org.soilcheck.rules.internal.fact;

/**
 * A record that no DRL rule joins with another fact, and that many tests have in common. The rules fire on it once, and what they found is reused for each test that has it.
 */
public interface Recurring {
    /** Adds every component, which {@code FactKeyTest} checks. Facts with one key share their findings. */
    void addTo(FactKey key);
}
