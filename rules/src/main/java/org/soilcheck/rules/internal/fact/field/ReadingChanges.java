package org.soilcheck.rules.internal.fact.field;

import java.util.List;
import org.soilcheck.calc.units.Amount;

/**
 * How a retest's readings compare with those that could be read of an earlier test.
 *
 * @param changed the fields that differ, though no finding was about them; {@code changedWeighings} counts the weighings among them
 * @param corrected how many differ that a finding was about
 */
public record ReadingChanges(Amount keptWeighings, int changedWeighings, List<String> changed, int corrected) {
    public String names() {
        return String.join(", ", changed);
    }
}
