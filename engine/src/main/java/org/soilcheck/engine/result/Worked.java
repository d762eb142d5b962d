package org.soilcheck.engine.result;

import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.specs.Provisions;

/** A record that could be read, with what was worked out from it and the editions that governed it. */
public record Worked(Submission record, Worksheet sheet, Provisions provisions, Detail detail) {}
