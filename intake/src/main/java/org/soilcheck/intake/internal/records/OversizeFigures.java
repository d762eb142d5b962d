package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.oversize.OversizeCorrection;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.assess.OversizeFraction;
import org.soilcheck.engine.internal.bind.Binder;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.Limits;
import org.soilcheck.specs.Editions;

/** Settles the many ways in which forms give their oversize, and a peak that is corrected for it. */
final class OversizeFigures {
    private static final List<String> WEIGHINGS = Stream.of(
                    "wetMass", "fineWetMass", "totalWetMass", "dryMass", "totalDryMass")
            .map("oversize."::concat)
            .toList();

    private OversizeFigures() {}

    static void complete(RecordDraft draft) {
        DraftValue passing = draft.entries.get(OtherTerms.FINES_PERCENT);
        draft.drop(OtherTerms.FINES_PERCENT);
        boolean controlFraction = draft.type == RecordType.WATER_REPLACEMENT
                && draft.has("oversize.wetMass")
                && (draft.text("method").equals("B") || (!draft.has("method") && draft.has("oversize.fineMoisture")));
        if (controlFraction) {
            takeControlFraction(draft);
        } else {
            settleShare(draft, passing);
        }
        if (draft.type.isFieldTest()) {
            settlePeak(draft);
        }
    }

    private static void takeControlFraction(RecordDraft draft) {
        DraftValue mass = requireNonNull(draft.entries.get("oversize.wetMass"));
        draft.entries.putIfAbsent("method", mass.saying("B"));
        if (draft.has("oversize.fineMoisture")) {
            List.of("moisture", "reported.moisture").forEach(draft::drop);
            draft.move("oversize.fineMoisture", "moisture");
        }
        Stream.concat(Stream.of("oversize.percent"), WEIGHINGS.stream().skip(1)).forEach(draft::drop);
    }

    private static void settleShare(RecordDraft draft, @Nullable DraftValue passing) {
        // Only the share that passes the mould's own sieve tells the oversize.
        if (passing != null
                && passing.figure().isPresent()
                && !draft.has("oversize.percent")
                && !draft.has("oversize.wetMass")
                && passing.series().heading.text().matches("(?s)[^\\d]*|.*(?:4[.,]75|\\b19\\b|3/4|No\\.? ?4\\b).*")) {
            draft.entries.put(
                    "oversize.percent",
                    passing.saying(BigDecimal.valueOf(100)
                                    .subtract(BigDecimal.valueOf(
                                            passing.figure().get().number()))
                                    .toPlainString()
                            + " %"));
        }
        if (draft.has("oversize.percent")) {
            WEIGHINGS.forEach(draft::drop);
        } else if (draft.has("oversize.dryMass") && draft.has("oversize.totalDryMass")) {
            WEIGHINGS.subList(0, 3).forEach(draft::drop);
        } else if (draft.has("oversize.wetMass")) {
            WEIGHINGS
                    .subList(draft.has("oversize.fineWetMass") ? 2 : 3, WEIGHINGS.size())
                    .forEach(draft::drop);
            takeTheHoleForTheSample(draft);
        } else if (WEIGHINGS.stream().noneMatch(draft::has)) {
            if (!draft.has("moisture")) {
                draft.move("oversize.fineMoisture", "moisture");
            }
            // A gravity or a moisture that the form prints for every test says nothing of one with no stones.
            draft.drop("oversize");
        }
        if (draft.type.isFieldTest() && !draft.has("moisture") && draft.has("oversize.fineMoisture")) {
            weighTheMoistures(draft);
        }
    }

    private static void takeTheHoleForTheSample(RecordDraft draft) {
        DraftValue soil = draft.entries.get("wetSoil");
        if (soil != null
                && soil.figure().isPresent()
                && !draft.has("oversize.fineWetMass")
                && !draft.has("oversize.totalWetMass")) {
            Optional<RoughNumber> tare =
                    Optional.ofNullable(draft.entries.get("soilTare")).flatMap(DraftValue::figure);
            RoughNumber gross = soil.figure().get();
            double taken = tare.map(each -> each.unit() == Unit.NONE || gross.unit() == Unit.NONE
                            ? each.number()
                            : each.size() * gross.number() / gross.size())
                    .orElse(0.0);
            draft.entries.put(
                    "oversize.totalWetMass",
                    soil.saying((Decimals.round(BigDecimal.valueOf(gross.number() - taken), 6)
                                            .toPlainString() + " "
                                    + gross.unit().code())
                            .strip()));
        }
        if (draft.type.isFieldTest() && !draft.has("oversize.fineMoisture")) {
            if (draft.has("oversize.fineWetMass")) {
                draft.move("moisture", "oversize.fineMoisture");
                draft.drop("reported.moisture");
            } else {
                draft.copy("moisture", "oversize.totalMoisture");
            }
        }
    }

    /** The whole material's moisture, from those of its two fractions. */
    private static void weighTheMoistures(RecordDraft draft) {
        RecordDraft trial = draft.copy();
        trial.copy("oversize.fineMoisture", "moisture");
        trial.entries.keySet().removeIf(path -> path.equals(OtherTerms.CORRECTED_PEAK) || path.startsWith("reported."));
        if (draft.type == RecordType.WATER_REPLACEMENT) {
            trial.entries.computeIfAbsent(
                    "method", any -> trial.entries.values().iterator().next().saying("A"));
        }
        DraftValue first = draft.entries.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("oversize.fineMoisture"))
                .findFirst()
                .orElseThrow()
                .getValue();
        if (Binder.bind(DraftJson.write(trial, Answers.NONE, any -> {})).submission() instanceof FieldTest test
                && test.moisture() != null
                && test.site().oversize() != null) {
            Amount assumed = requireNonNull(
                    Limits.of(List.of(Editions.TCN_333), Set.of()).value(OversizeFraction.ASSUMED_MOISTURE));
            Oversize oversize = test.site().oversize();
            Term share = OversizeCorrection.share(oversize, assumed, new Worksheet(test.system()))
                    .exact();
            Term whole = new OversizeCorrection(share, oversize.moistureOr(assumed), Term.ONE)
                    .optimum(test.moisture().term());
            draft.entries.put(
                    "moisture", first.saying(Decimals.round(whole.value(), 3).toPlainString()));
        } else {
            // The record has another fault, which is the one to name.
            draft.copy("oversize.fineMoisture", "moisture");
        }
    }

    /** With its stones known the correction is made afresh; else the lab's corrected peak stands. */
    private static void settlePeak(RecordDraft draft) {
        DraftValue corrected = draft.entries.get(OtherTerms.CORRECTED_PEAK);
        draft.drop(OtherTerms.CORRECTED_PEAK);
        boolean correctable = draft.has("reference.maxDryDensity")
                && draft.has("oversize")
                && (draft.has("oversize.bulkGravity")
                        || draft.text("oversize.percent").matches("[0.]+( %)?"));
        if (corrected != null && !correctable && !corrected.from().cell().isZeroOrError()) {
            draft.drop("reference.maxDryDensity");
            draft.dropped.remove(corrected);
            draft.entries.put("reference.maxDryDensity", corrected);
            draft.entries.put("reference.corrected", corrected.saying("true"));
        }
    }
}
