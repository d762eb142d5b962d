package org.soilcheck.calc.reported;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;

/** The results that honest arithmetic can give: with nothing rounded, or from figures that the lab itself printed. */
public record LabWorking(Map<String, Quantity> quantities, Map<String, ReportedValue> reported) {
    private static final String WET_DENSITY = "wetDensity";
    private static final String DRY_DENSITY = "dryDensity";

    /** A quantity by each such route, in its own unit. */
    public List<Amount> routesTo(Quantity wanted) {
        List<Map<String, BigDecimal>> choices = new ArrayList<>(List.of(Map.of()));
        for (String name : wanted.earlierResults()) {
            BigDecimal printed = name.equals(Term.WATER.value().toPlainString()) ? BigDecimal.ONE : printed(name);
            for (int i = printed == null ? 0 : choices.size(); i > 0; i--) {
                Map<String, BigDecimal> more = new HashMap<>(choices.get(i - 1));
                more.put(name, requireNonNull(printed));
                choices.add(more);
            }
        }
        List<Amount> routes = new ArrayList<>(choices.stream().map(wanted::from).toList());
        // T 191 dries the mass, and most forms dry the wet density.
        BigDecimal wet = printed(WET_DENSITY);
        Quantity moisture = quantities.get(Moisture.CONTENT.name());
        if (wanted.name().equals(DRY_DENSITY) && wet != null && moisture != null) {
            Stream.of(
                            printed(moisture.name()),
                            moisture.amount().value(),
                            moisture.term().value())
                    .filter(water -> water != null && water.signum() >= 0)
                    .map(water -> Term.constant(wet).dried(Term.constant(water)).value())
                    .forEach(dry -> routes.add(new Amount(dry, wanted.amount().unit())));
        }
        Amount dry = figure(DRY_DENSITY);
        if (wanted.name().equals(RelativeCompaction.DEGREE.name())
                && dry != null
                && !quantities.containsKey("controlDryDensity")) {
            Quantity peak = requireNonNull(quantities.get(RelativeCompaction.REFERENCE_DENSITY.name()));
            routes.add(dry.percentOf(peak.amount()));
            routes.add(dry.percentOf(peak.unrounded()));
        }
        return routes;
    }

    /** The lab's figure in the unit of ours; null unless both have it. */
    public @Nullable Amount figure(String name) {
        ReportedValue value = reported.get(name);
        Quantity ours = quantities.get(name);
        return value == null || ours == null
                ? null
                : Discrepancy.of(name, value, ours.amount())
                        .reported()
                        .to(ours.amount().unit());
    }

    /** Never the lab's own peak, which is drawn and not worked out. */
    private @Nullable BigDecimal printed(String name) {
        Amount figure = name.equals(RelativeCompaction.REFERENCE_DENSITY.name()) ? null : figure(name);
        return figure == null ? null : figure.value();
    }
}
