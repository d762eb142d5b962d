package org.soilcheck.engine.internal.evaluate;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.soilcheck.calc.form.SoilTest;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.bind.Binder;
import org.soilcheck.engine.internal.bind.FieldValue;
import org.soilcheck.engine.internal.index.IndexEntry;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Observation;
import org.soilcheck.rules.internal.fact.field.ReadingChanges;

/** Compares a retest's readings with those of an earlier test, to tell a mended record from a new test or an altered one. */
final class RetestComparison {
    /** These say where and when, and change no result. */
    private static final Set<String> NOT_READINGS =
            Set.of("lot", "retestOf", "reworked", "forInformation", "layerThickness", "units");

    /** The lab's own word on the test may be corrected, but not dropped. */
    private static final Set<String> OF_THE_LAB = Set.of("reportedPass", "reported.relativeCompaction");

    /** What a calibration record stands in for. */
    private static final Set<String> OF_THE_SAND = Set.of("sandDensity", "coneCorrection", "coneVolume");

    private final RecordType type;
    private final List<Amount> weighings;
    private final Map<String, FieldValue> readings;
    private final boolean hasTheLabsWord;

    RetestComparison(IndexEntry retest, SoilTest test) {
        type = requireNonNull(retest.type());

        weighings = test.weighings();
        readings = Binder.readings(requireNonNull(retest.json()), type);
        hasTheLabsWord = readings.containsKey("reportedPass") || test.header().remarks() != null;
    }

    ReadingChanges since(IndexEntry earlier, Result result) {
        List<String> atFault = result.raisedByRule().stream()
                .filter(finding -> finding.outcome().decides())
                .flatMap(finding -> finding.observations().stream())
                .map(Observation::field)
                .filter(Objects::nonNull)
                .toList();
        JsonNode json = earlier.json();
        Map<String, FieldValue> before = json == null ? Map.of() : Binder.readings(json, type);
        List<String> changed = new ArrayList<>();
        if (atFault.contains("remarks") && !hasTheLabsWord) {
            changed.add("remarks");
        }
        int kept = 0;
        int changedWeighings = 0;
        int corrected = 0;
        for (Map.Entry<String, FieldValue> old : before.entrySet()) {
            String field = old.getKey();
            boolean reported = field.startsWith("reported");
            if (reported && OF_THE_LAB.contains(field) && !readings.containsKey(field)) {
                changed.add(field);
            }
            if (reported || NOT_READINGS.contains(field)) {
                continue;
            }
            int weighing = isWeighing(field) ? 1 : 0;
            if (old.getValue().equals(readings.get(field))) {
                kept += weighing;
            } else if (atFault.stream().anyMatch(fault -> covers(fault, field))) {
                corrected++;
            } else {
                changed.add(field);
                changedWeighings += weighing;
            }
        }
        return new ReadingChanges(Amount.count(kept), changedWeighings, changed, corrected);
    }

    /** A meter's two readings stand for the one weighing that is their difference. */
    private boolean isWeighing(String field) {
        FieldValue own = readings.get(field);
        return own != null && (field.endsWith(".after") || (own.amount() != null && weighings.contains(own.amount())));
    }

    private static boolean covers(String fault, String field) {
        return field.equals(fault)
                || field.startsWith(fault + ".")
                || field.startsWith(fault + "[")
                || (fault.equals("calibration") && OF_THE_SAND.contains(field));
    }
}
