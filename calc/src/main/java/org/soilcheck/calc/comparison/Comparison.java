package org.soilcheck.calc.comparison;

import java.util.List;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Inline;
import org.soilcheck.calc.form.Names;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.form.Submission;

/** Two tests of one material, to be held to their standard's precision. */
public record Comparison(
        @Inline Header header, @Names(SoilTest.class) List<String> tests, Kind kind)
        implements Submission, CrossChecked {

    /** Repeatability or reproducibility. */
    public enum Kind implements Coded {
        SINGLE_OPERATOR,
        MULTI_LAB
    }

    @Override
    public void crossCheck(Contradictions found) {
        found.impossibleIf(tests.size() != 2 || tests.get(0).equals(tests.get(1)), "tests", "two-tests");
    }
}
