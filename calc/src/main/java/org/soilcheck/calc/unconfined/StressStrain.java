package org.soilcheck.calc.unconfined;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.ImpossibleReading;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Term;

/** The readings of a compression test in order of strain. Lengths are in mm, loads in N and times in minutes. */
public record StressStrain(List<Stage> stages) {
    private static final Term KPA_PER_MPA = Term.constant("1000");

    /** A reading, with its strain in % and its stress in kPa. */
    public record Stage(
            Term strain, BigDecimal load, @Nullable BigDecimal time, Term stress) {}

    static StressStrain of(UnconfinedCompression test, Term height, Term diameter) {
        List<Stage> stages = new ArrayList<>();
        for (LoadReading reading : test.readings()) {
            Term deformation = Term.of("deformation", reading.deformation().to(Unit.MM));
            ImpossibleReading.unlessPositive(
                    height.minus(deformation),
                    "readings[" + stages.size() + "].deformation",
                    "deformation-beyond-height");
            BigDecimal load = reading.load() != null
                    ? reading.load().in(Unit.NEWTON)
                    : requireNonNull(reading.loadDial())
                            .value()
                            .multiply(requireNonNull(test.ringFactor()).in(Unit.NEWTON));
            stages.add(stage(
                    deformation.percentOf(height),
                    load,
                    reading.time() == null ? null : reading.time().value(),
                    diameter));
        }
        stages.sort(Comparator.comparing((Stage stage) -> stage.strain().value())
                .thenComparing(Stage::time, Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))
                .thenComparing(Stage::load));
        return new StressStrain(List.copyOf(stages));
    }

    /** The highest stress up to a strain, with a stage interpolated there; the earliest, if two are equal. */
    Optional<Stage> highestUpTo(BigDecimal strain, Term diameter) {
        List<Stage> reached = new ArrayList<>(stages.stream()
                .filter(stage -> Decimals.settle(stage.strain().value()).compareTo(strain) <= 0)
                .toList());
        if (!reached.isEmpty() && reached.size() < stages.size()) {
            reached.add(between(reached.get(reached.size() - 1), stages.get(reached.size()), strain, diameter));
        }
        return reached.stream().max(Comparator.comparing(stage -> stage.stress().value()));
    }

    Stage last() {
        return stages.get(stages.size() - 1);
    }

    BigDecimal highestLoad() {
        return stages.stream().map(Stage::load).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private static Stage between(Stage before, Stage after, BigDecimal strain, Term diameter) {
        BigDecimal share = Decimals.divide(
                strain.subtract(before.strain().value()),
                after.strain().minus(before.strain()).value());
        BigDecimal time =
                before.time() == null || after.time() == null ? null : along(before.time(), after.time(), share);
        return stage(Term.constant(strain), along(before.load(), after.load(), share), time, diameter);
    }

    private static BigDecimal along(BigDecimal from, BigDecimal to, BigDecimal share) {
        return from.add(to.subtract(from).multiply(share), Decimals.WORKING);
    }

    private static Stage stage(Term strain, BigDecimal load, @Nullable BigDecimal time, Term diameter) {
        Term area = Term.circle(diameter)
                .over(Term.ONE.minus(Term.of("strain", strain.value()).over(Term.HUNDRED)));
        return new Stage(
                strain, load, time, KPA_PER_MPA.times(Term.of("load", load)).over(area));
    }
}
