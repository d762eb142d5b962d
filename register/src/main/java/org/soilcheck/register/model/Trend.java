package org.soilcheck.register.model;

import java.time.LocalDate;
import java.util.List;
import org.soilcheck.calc.form.Coded;

/** K from day to day, in the field tests of one reference curve or one laboratory. Superseded tests count, since they happened. */
public record Trend(String name, List<Day> days) {
    /** What tests are grouped by. */
    public enum By implements Coded {
        SOURCE,
        LAB
    }

    /** One day's tests. */
    public record Day(LocalDate date, int tests, double mean, double lowest) {}
}
