package org.soilcheck.calc.form;

import static java.util.Objects.requireNonNullElse;

import org.soilcheck.calc.units.UnitSystem;

/** A record of a run: a test, a lot, a requirement or the contract. */
public interface Submission {
    Header header();

    default String id() {
        return header().id();
    }

    default UnitSystem system() {
        return requireNonNullElse(header().units(), UnitSystem.SI);
    }
}
