package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.finding.Phrase;

/**
 * A value that one test has to itself, where the lot's other tests have another.
 *
 * @param sameMaterial the optimum and the method of the test's reference are theirs, as far as it gives them
 * @param degreeOnUsual about what its K would be on their value
 */
public record LoneValue(
        String test,
        Setting.Kind kind,
        Amount own,
        Amount usual,
        Amount others,
        boolean typed,
        boolean sameMaterial,
        Amount degree,
        Amount degreeOnUsual,
        Amount limit) {

    /** In % of the usual value. */
    public Amount apart() {
        return own.minus(usual).abs().percentOf(usual);
    }

    public Phrase phrase() {
        return Phrase.of("lot.lone-value." + kind.code())
                .with("test", test)
                .with("own", own)
                .with("usual", usual)
                .with("degree", degreeOnUsual)
                .with("required", limit);
    }
}
