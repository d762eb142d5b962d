package org.soilcheck.register.model;

import org.soilcheck.calc.form.Coded;

/** For whom a signature is given. */
public enum Signer implements Coded {
    SUPERVISOR,
    CONTRACTOR
}
