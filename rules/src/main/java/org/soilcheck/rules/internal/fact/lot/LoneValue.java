package org.soilcheck.rules.internal.fact.lot;

import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.finding.Phrase;

/**
 * A value that one test has to itself, where the lot's other tests have another.
 *
 * @param sameMaterial the optimum and the method of the test's reference are theirs, as far as it gives them
 * @param degree its K, or its dry density, and {@code degreeOnUsual} about what that would be on their value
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
        return Phrase.of("lot.lone-value." + (degree.unit() == Unit.PERCENT ? kind.code() : "density"))
                .with("value", Phrase.of("lot.lone-value.of." + kind.code()))
                .with("test", test)
                .with("own", own)
                .with("usual", usual)
                .with("degree", degreeOnUsual)
                .with("required", limit);
    }
}
