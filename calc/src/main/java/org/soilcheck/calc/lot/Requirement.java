package org.soilcheck.calc.lot;

import jakarta.validation.Valid;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Submission;

/** Terms that several lots share. */
public record Requirement(
        @Inline Header header, @Inline @Valid Terms terms) implements Submission {}
