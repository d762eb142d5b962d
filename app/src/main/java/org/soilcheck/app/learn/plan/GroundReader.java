package org.soilcheck.app.learn.plan;

import java.util.List;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.engine.internal.bind.BadValue;
import org.soilcheck.engine.internal.bind.NumberText;
import org.soilcheck.engine.plan.Planner;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.plan.Ground;

/** Reads what a user typed of a soil. */
record GroundReader(Wording wording) {
    Ground read(Plan.Typed typed) {
        Amount largest = amount("field.maxParticleSize", typed.size(), Scale.SIEVE);
        require(largest.value().signum() > 0, Phrase.of("plan.bad-size"));
        List<Amount> sieves = Planner.sieves();
        Amount retaining = typed.sieve() != null
                ? amount("field.sieveSize", typed.sieve(), Scale.SIEVE)
                : sieves.get(largest.isAbove(sieves.get(1)) ? 1 : 0);
        require(
                sieves.contains(retaining),
                Phrase.of("plan.bad-sieve").with("fine", sieves.get(0)).with("coarse", sieves.get(1)));
        Amount share = typed.oversize() == null ? null : amount("field.oversize", typed.oversize(), Scale.PERCENTAGE);
        if (share != null) {
            require(
                    share.value().signum() >= 0 && share.value().compareTo(Decimals.HUNDRED) <= 0,
                    Phrase.of("plan.bad-share"));
            require(
                    share.value().signum() == 0 || largest.isAbove(retaining),
                    Phrase.of("plan.nothing-retained").with("size", largest).with("sieve", retaining));
        }
        return new Ground(largest, share, retaining, typed.cohesive());
    }

    private Amount amount(String label, String typed, Scale scale) {
        try {
            NumberText number = NumberText.parse(typed, scale);
            return scale.read(number.number(), number.unit(), UnitSystem.SI)
                    .orElseThrow(() -> bad(label, Phrase.of("plan.bad-unit").with("value", typed)));
        } catch (BadValue e) {
            throw bad(label, e.at(label, typed).cause());
        }
    }

    private BadGround bad(String label, Phrase cause) {
        return new BadGround(wording.say(label) + ": " + wording.say(cause));
    }

    private void require(boolean holds, Phrase otherwise) {
        if (!holds) {
            throw new BadGround(wording.say(otherwise));
        }
    }
}
