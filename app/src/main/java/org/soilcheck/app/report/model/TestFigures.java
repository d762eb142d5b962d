package org.soilcheck.app.report.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.Party;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.waterreplacement.PitCalculator;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** A field test as a register or an acceptance record lists it. What its record does not give is null. */
public record TestFigures(
        @Nullable LocalDate date,
        @Nullable String chainage,
        @Nullable String across,
        @Nullable String layer,
        @Nullable Amount dryDensity,
        @Nullable Amount referenceDensity,
        @Nullable Amount moisture,
        @Nullable String labsRemarks) {
    public static final TestFigures UNKNOWN = new TestFigures(null, null, null, null, null, null, null, null);

    public static TestFigures of(Result result) {
        if (result.worked() == null || !(result.worked().record() instanceof FieldTest test)) {
            return UNKNOWN;
        }
        Site site = test.site();
        // Under method B of D5030, K is that of the control fraction.
        Quantity control = result.quantities().get("controlDryDensity");
        boolean ofControl = control != null && result.amount(RelativeCompaction.DEGREE) != null;
        Quantity moisture = result.quantities().get(ofControl ? "controlMoisture" : Moisture.CONTENT.name());
        String across =
                Stream.of(site.side(), site.offset()).filter(Objects::nonNull).collect(Collectors.joining(" "));
        return new TestFigures(
                test.header().date(),
                site.chainage() == null
                        ? test.header().location()
                        : site.chainage().text(),
                across.isEmpty() ? null : across,
                site.layer(),
                ofControl ? requireNonNull(control).amount() : result.amount(PitCalculator.DRY_DENSITY),
                result.amount(RelativeCompaction.REFERENCE_DENSITY),
                moisture == null ? null : moisture.amount(),
                test.header().remarks());
    }

    /** Whose it is, if not the contractor's; its place among retests; and the lab's own words, which the rules may not have understood. */
    public String remarks(LotTest test, Wording wording) {
        StringJoiner remarks = new StringJoiner("; ");
        if (test.party() == Party.ENGINEER) {
            remarks.add(wording.say("record.by-engineer"));
        }
        if (test.retestOf() != null) {
            remarks.add(wording.say(Phrase.of("record.retest-of").with("id", test.retestOf())));
        }
        if (test.supersededBy() != null) {
            remarks.add(wording.say(Phrase.of("record.replaced-by").with("id", test.supersededBy())));
        }
        if (labsRemarks != null) {
            remarks.add("“" + labsRemarks + "”");
        }
        return remarks.toString();
    }
}
