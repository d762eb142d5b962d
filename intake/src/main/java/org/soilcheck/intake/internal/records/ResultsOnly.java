package org.soilcheck.intake.internal.records;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.Blocks;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.Words;

/**
 * Tells a table of results from one of another method that lacks a reading, or whose readings were not understood. Taking that
 * for results would accept what should be held.
 *
 * @param readingsElsewhere whether any sheet of the file has a field method's readings, which a summary would only repeat
 */
record ResultsOnly(Blocks sheet, List<RecordType> titled, BooleanSupplier readingsElsewhere) {
    private static final List<RecordType> WITH_READINGS = RecordType.ALL.stream()
            .filter(type -> type.isFieldTest() && type != RecordType.FIELD_DENSITY)
            .toList();
    private static final Set<String> FROM_READINGS =
            Set.of("sandDensity", "coneCorrection", "reported.holeVolume", "reported.pitVolume", "cylinderMass");

    /** Whether a sheet has a reading that only a field method gives. A curve has wet soil too. */
    static boolean hasReadings(Function<RecordType, Set<String>> onSheet) {
        return WITH_READINGS.stream()
                .anyMatch(type -> onSheet.apply(type).stream()
                        .anyMatch(
                                term -> RequiredFields.isOwn(type, term) && !term.matches("wetSoil|cylinderAndSoil")));
    }

    boolean fits(List<Series> series, Function<RecordType, Set<String>> onSheet) {
        if (WITH_READINGS.stream()
                .anyMatch(type -> onSheet.apply(type).stream()
                        .anyMatch(term -> RequiredFields.isOwn(type, term) || FROM_READINGS.contains(term)))) {
            return false;
        }
        if (titled.contains(RecordType.FIELD_DENSITY)) {
            return true;
        }
        boolean ofAMethod = titled.stream().anyMatch(WITH_READINGS::contains)
                && sheet.notes().stream().noneMatch(note -> Words.holds("summary.title", note.text()));
        return !ofAMethod
                && series.stream()
                        .noneMatch(each -> each.meaning == null
                                && !each.setAside
                                && each.kind() == Meanings.Values.FIGURES
                                && !isSerial(each))
                && !readingsElsewhere.getAsBoolean();
    }

    private static boolean isSerial(Series series) {
        return series.first().stream().allMatch(value -> value.text().matches("\\d{1,2}"));
    }
}
