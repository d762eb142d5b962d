package org.soilcheck.app.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.plot.Drawing.Dot;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

class PlotsTest {
    private static final Wording ENGLISH = new Wording(Language.EN);

    private static Drawing drawn(Run run, String id) {
        Report report = run.report();
        Result result = report.result(id).orElseThrow();
        return new Overview(run, ENGLISH)
                .sheet(report.results().indexOf(result), result)
                .figure();
    }

    /** Reads a marker's values off the axes, as a reader of the plot would. */
    private static List<Dot> readOff(Drawing drawing, Marker marker) {
        List<Drawing.Label> ticks = drawing.labels().stream()
                .filter(label -> label.text().matches("[\\d.+]+"))
                .toList();
        List<Drawing.Label> across = ticks.stream()
                .filter(tick -> tick.anchor() == Drawing.Anchor.MIDDLE)
                .toList();
        List<Drawing.Label> up = ticks.stream()
                .filter(tick -> tick.anchor() == Drawing.Anchor.END)
                .toList();
        Drawing.Stroke model = marker.at(new Dot(0, 0));
        return drawing.strokes().stream()
                .filter(stroke -> stroke.dots().size() == model.dots().size() && stroke.filled() == model.filled())
                .map(stroke -> new Dot(
                        stroke.dots().get(0).x() - model.dots().get(0).x(),
                        stroke.dots().get(0).y() - model.dots().get(0).y()))
                .filter(centre -> centre.y() < across.get(0).at().y())
                // A tick's text sits 4 below its line.
                .map(centre -> new Dot(value(across, centre.x(), Dot::x), value(up, centre.y() + 4, Dot::y)))
                .toList();
    }

    private static double value(List<Drawing.Label> ticks, double at, Function<Dot, Double> along) {
        double first = Double.parseDouble(ticks.get(0).text().replace("+", ""));
        double second = Double.parseDouble(ticks.get(1).text().replace("+", ""));
        return first
                + (second - first)
                        * (at - along.apply(ticks.get(0).at()))
                        / (along.apply(ticks.get(1).at())
                                - along.apply(ticks.get(0).at()));
    }

    private static void assertAt(List<Dot> dots, double x, double y, double margin) {
        assertThat(dots).anySatisfy(dot -> {
            assertThat(dot.x()).isCloseTo(x, within(0.06));
            assertThat(dot.y()).isCloseTo(y, within(margin));
        });
    }

    @Test
    void theCurveHasThePeakOfTheStandardsSampleReport() {
        Drawing curve = drawn(Samples.examples(), "M1");

        assertAt(readOff(curve, Marker.DIAMOND), 5.9, 2.30, 0.005);
        assertThat(readOff(curve, Marker.DOT)).hasSize(5);
        assertThat(curve.labels())
                .extracting(Drawing.Label::text)
                .anyMatch(text -> text.startsWith("Zero air voids"))
                .anyMatch(text -> text.startsWith("Peak corrected"));
    }

    @Test
    void aFieldTestIsShownOnTheCurveThatItNamesAndAlongItsLot() {
        Run run = Samples.run("""
                {"type":"compaction","id":"P","standard":"other","points":[{"dryDensity":1.7,"moisture":8},{"dryDensity":1.85,"moisture":11},{"dryDensity":1.7,"moisture":14}]}
                {"type":"lot","id":"L","requirement":{"minCompaction":98}}
                """
                + Samples.CONE.replace("{\"maxDryDensity\":1.85}", "\"P\",\"lot\":\"L\",\"chainage\":\"Km 3+040\""));

        assertAt(readOff(drawn(run, "P"), Marker.SQUARE), 10, 1.8, 0.0005);
        assertAt(readOff(drawn(run, "L"), Marker.DOWN), 3040, 97.3, 0.01);
        assertAt(readOff(drawn(run, "=1+1"), Marker.DOT), 10, 1.8, 0.0005);
    }

    @Test
    void failureAndTheShrinkageLimitAreWhereAHandCalculationPutsThem() {
        Run run = Samples.run("""
                {"type":"unconfined-compression","id":"U","specimen":"remoulded","heights":100,"diameters":50,"readings":[{"deformation":1,"load":100},{"deformation":5,"load":200},{"deformation":8,"load":150}]}
                {"type":"shrinkage","id":"S","dishMass":20,"dishAndWetSoil":50,"dishAndDrySoil":40,"wetVolume":17,"dryVolume":11}
                """);

        // 200 N on 1963.5 mm2 / 0.95; and 50 % less 6 cm3 in 20 g.
        assertAt(readOff(drawn(run, "U"), Marker.DIAMOND), 5, 96.77, 0.05);
        assertAt(readOff(drawn(run, "S"), Marker.DIAMOND), 20, 11, 0.005);
    }

    @Test
    void anAxisHoldsAnyValuesInAFewSteps() {
        Random random = new Random(7);
        for (int trial = 0; trial < 5000; trial++) {
            double low = random.nextInt(5) == 0 ? 0 : random.nextGaussian() * Math.pow(10, random.nextInt(-6, 13));
            double high = low + (random.nextInt(5) == 0 ? 0 : Math.pow(10, random.nextDouble(-9, 13)));

            Axis axis = Axis.around(DoubleStream.of(low, high).summaryStatistics());

            assertThat(axis.ticks()).as("%s to %s", low, high).hasSizeBetween(2, 10);
            assertThat(List.of(axis.share(low), axis.share(high))).allMatch(share -> share >= 0 && share <= 1);
        }
    }
}
