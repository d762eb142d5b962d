package org.soilcheck.calc.compaction;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;

/** 22 TCN 333-06 section 6. The standard is metric, so its quantities are metric in US records too. */
public final class CompactionCalculator {
    public static final Derived MAX_DRY_DENSITY = density("maxDryDensity");
    public static final Derived OPTIMUM_MOISTURE = Derived.percent("optimumMoisture");
    public static final Derived CORRECTED_MAX_DRY_DENSITY = density("correctedMaxDryDensity");
    public static final Derived CORRECTED_OPTIMUM_MOISTURE = Derived.percent("correctedOptimumMoisture");
    public static final List<Derived> QUANTITIES = List.of(
            MAX_DRY_DENSITY,
            OPTIMUM_MOISTURE,
            OversizeCorrection.PERCENT,
            CORRECTED_MAX_DRY_DENSITY,
            CORRECTED_OPTIMUM_MOISTURE);

    private static final Derived WET_DENSITY = density("wetDensity");
    private static final Derived DRY_DENSITY = density("dryDensity");

    private CompactionCalculator() {}

    public static CompactionPoints points(Compaction test, Worksheet sheet) {
        List<WorkedPoint> points = new ArrayList<>();
        for (CompactionPoint point : test.points()) {
            points.add(work(test, point, points.size() + 1, sheet));
        }
        points.sort(Comparator.comparing(
                WorkedPoint::spot,
                Comparator.comparingDouble(CompactionCurve.Spot::moisture)
                        .thenComparingDouble(CompactionCurve.Spot::dryDensity)));
        return new CompactionPoints(
                List.copyOf(points),
                CompactionCurve.through(points.stream().map(WorkedPoint::spot).toList())
                        .orElse(null));
    }

    public static Peak peak(CompactionPoints worked, Worksheet sheet) {
        CompactionCurve.Spot top = requireNonNull(worked.curve()).peak();
        List<Term> densities = worked.points().stream()
                .map(point -> Term.of("dryDensity", point.dryDensity()))
                .toList();
        List<Term> moistures = worked.points().stream()
                .map(point -> Term.of("moisture", point.moisture()))
                .toList();
        return new Peak(
                sheet.derive(MAX_DRY_DENSITY, Term.call("curvePeak", BigDecimal.valueOf(top.dryDensity()), densities)),
                sheet.derive(
                        OPTIMUM_MOISTURE, Term.call("atCurvePeak", BigDecimal.valueOf(top.moisture()), moistures)));
    }

    public static void correct(Peak peak, OversizeCorrection correction, Worksheet sheet) {
        sheet.derive(
                CORRECTED_MAX_DRY_DENSITY, correction.peak(peak.maxDryDensity().printed(), Unit.G_CM3));
        sheet.derive(
                CORRECTED_OPTIMUM_MOISTURE,
                correction.optimum(peak.optimumMoisture().printed()));
    }

    private static WorkedPoint work(Compaction test, CompactionPoint point, int number, Worksheet sheet) {
        Quantity moisture =
                sheet.step(Moisture.CONTENT, number, point.moisture().term());
        Quantity wet;
        Quantity dry;
        if (point.dryDensity() != null) {
            dry = sheet.step(
                    DRY_DENSITY,
                    number,
                    Term.of("dryDensity", point.dryDensity().to(Unit.G_CM3)));
            wet = sheet.step(
                    WET_DENSITY,
                    number,
                    dry.exact().times(Term.ONE.plus(moisture.exact().over(Term.HUNDRED))));
        } else {
            wet = sheet.step(WET_DENSITY, number, wetDensity(test, point));
            dry = sheet.step(DRY_DENSITY, number, wet.exact().dried(moisture.exact()));
        }
        return new WorkedPoint(
                number,
                moisture.amount(),
                point.moisture().sampleMass(),
                wet.amount(),
                dry.amount(),
                new CompactionCurve.Spot(
                        moisture.unrounded().value().doubleValue(),
                        dry.unrounded().value().doubleValue()));
    }

    private static Term wetDensity(Compaction test, CompactionPoint point) {
        if (point.wetDensity() != null) {
            return Term.of("wetDensity", point.wetDensity().to(Unit.G_CM3));
        }
        Term soil = point.wetSoil() != null
                ? Term.of("wetSoil", point.wetSoil().to(Unit.GRAM))
                : Term.of("mouldAndSoil", requireNonNull(point.mouldAndSoil()).to(Unit.GRAM))
                        .less("mouldMass", requireNonNull(test.mouldMass()).to(Unit.GRAM));
        return soil.over(
                Term.of("mouldVolume", requireNonNull(test.mouldVolume()).to(Unit.CM3)));
    }

    private static Derived density(String name) {
        return Derived.of(name, Unit.G_CM3, 3);
    }
}
