package org.soilcheck.app.learn.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.plan.Planner;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.plan.Advice;
import org.soilcheck.rules.plan.Ground;
import org.soilcheck.rules.plan.Purpose;

/** "Which test, and how big?", from what a user typed. */
public record Plan(String ground, List<Advice> advice) {
    /** What is known of the soil, as it was typed. */
    public record Typed(
            String size,
            @Nullable String oversize,
            @Nullable String sieve,
            @Nullable Boolean cohesive) {}

    /** Throws a {@link BadGround} if what was typed cannot be read, or contradicts itself. */
    public static Plan of(Typed typed, Purpose purpose, Wording wording) {
        Ground ground = new GroundReader(wording).read(typed);
        String said = wording.say(Phrase.of("plan.ground").with("size", ground.size()));
        if (ground.oversize() != null) {
            said += " "
                    + wording.say(Phrase.of("plan.retained")
                            .with("share", ground.oversize())
                            .with("sieve", ground.sieve()));
        }
        return new Plan(said, Planner.plan(ground, purpose));
    }
}
