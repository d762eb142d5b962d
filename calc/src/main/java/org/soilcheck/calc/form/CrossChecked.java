package org.soilcheck.calc.form;

/** A record whose fields must agree with each other. */
@Consistent
public interface CrossChecked {
    void crossCheck(Contradictions found);
}
