package org.soilcheck.rules.internal.fact.general;

/** How many rules FAIL, other than acceptance rules, and how many are MISSING something, before the stage that depends on it. */
public record Soundness(int breaches, int gaps) {

    public boolean isSound() {
        return breaches + gaps == 0;
    }
}
