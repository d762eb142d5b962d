package org.soilcheck.calc.form;

import java.util.Locale;

/** A choice in a record, written as a fixed code. */
public interface Coded {
    String name();

    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
