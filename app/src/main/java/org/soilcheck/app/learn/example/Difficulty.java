package org.soilcheck.app.learn.example;

import org.soilcheck.calc.form.Coded;

/** How hard an exercise is. The harder it is, the nearer a planted fault lies to its limit. */
public enum Difficulty implements Coded {
    EASY(0.25),
    MEDIUM(0.14),
    HARD(0.05);

    private final double margin;

    Difficulty(double margin) {
        this.margin = margin;
    }

    /** How far past a limit a fault lies at least, as a share of the limit. */
    double margin() {
        return margin;
    }
}
