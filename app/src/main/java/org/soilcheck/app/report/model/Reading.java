package org.soilcheck.app.report.model;

import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.rules.finding.Wording;

/**
 * One labelled value.
 *
 * @param path the field that it comes from, such as {@code oversize.bulkGravity}; empty if it is derived
 */
public record Reading(String path, String label, String value, String unit) {
    public static Reading of(String label, String value) {
        return new Reading("", label, value, "");
    }

    public static Reading of(String label, Amount amount, Wording wording) {
        Amount shown = amount.forPeople();
        return new Reading("", label, wording.numbers(Decimals.show(shown.value())), wording.unit(shown.unit()));
    }

    public static Reading of(Quantity quantity, Wording wording) {
        return of(wording.say("quantity." + quantity.name()), quantity.amount(), wording);
    }

    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** The value with its unit, which a line never breaks between. */
    public String shown() {
        return unit.isEmpty() ? value : value + '\u00A0' + unit;
    }

    Reading at(String field) {
        return new Reading(field, label, value, unit);
    }
}
