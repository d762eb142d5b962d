package org.soilcheck.calc.lot;

import org.soilcheck.calc.form.Coded;

/** How a lot's results become one answer. */
public enum AcceptanceMethod implements Coded {
    EACH,
    ALLOWANCE,
    MEAN,
    PWL
}
