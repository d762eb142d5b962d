package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Site;
import org.soilcheck.specs.ReworkWords;

/**
 * What a retest records of rework.
 *
 * @param stated its yes or no
 * @param work the words of its text that tell of work on the layer
 * @param doubt those that deny, plan or ask
 * @param unknown a word before the work that may do the same
 */
public record Rework(
        @Nullable Boolean stated,
        @Nullable String text,
        @Nullable String work,
        @Nullable String doubt,
        @Nullable String unknown) {
    public static Rework of(Site site) {
        if (site.rework() == null) {
            return new Rework(site.reworked(), null, null, null, null);
        }
        ReworkWords words = new ReworkWords(site.rework());
        return new Rework(site.reworked(), site.rework(), words.work(), words.doubt(), words.unknownLeadIn());
    }
}
