package org.soilcheck.register.internal.submit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Relevel;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.waterreplacement.PitCalculator;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.result.Result;
import org.soilcheck.register.model.Change;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;

/**
 * Tells whether a changed record only adds what was missing, or mends what was unreadable. An addition that could lift a
 * poor result, such as a second tin or a rounding, is a change like any other.
 *
 * @param earlier null for a first contract, which changes the defaults
 */
record Amendment(@Nullable Line earlier, Line later) {
    /** What a contract or a requirement may be eased by, and what takes a test out of its lot. */
    private static final Pattern EASING = Pattern.compile(
            "(requirement\\.)?(method|pwlRule|pay\\[.*)|units|forInformation|waivers\\[.*|round.*|ties|oversizeLimit");

    /** What says which ground a record is about. */
    private static final Set<String> PLACING =
            Set.of("lot", "chainage", "chainageFrom", "chainageTo", "offset", "side", "layer", "elevation");

    /**
     * What is left for the results to show: see {@link #keeps}.
     *
     * @param placesAPoorResult see {@link PoorGround}
     */
    boolean onlyAddsOrMends(@Nullable Result before, boolean readableNow, boolean placesAPoorResult) {
        List<Change.Difference> differences =
                Differences.between(earlier == null ? Map.of() : earlier.values(), later.values());
        List<Finding> faults = before == null || before.verdict() != Verdict.UNREADABLE ? List.of() : before.findings();
        List<Change.Difference> others = differences.stream()
                .filter(difference -> faults.stream().noneMatch(fault -> isAbout(fault, difference.field())))
                .toList();
        if (others.stream().anyMatch(this::eases)
                || differences.stream().anyMatch(this::altersDigits)
                || others.stream().anyMatch(each -> placesAPoorResult && PLACING.contains(each.field()))
                || (faults.isEmpty() && !readableNow)) {
            return false;
        }
        long changed = others.stream()
                .filter(difference -> difference.before() != null)
                .count();
        // Of two readings that contradict each other, the one that is blamed may be the right one.
        boolean mendsTheOther = changed == 1
                && differences.size() == 1
                && readableNow
                && faults.stream().anyMatch(fault -> fault.id().equals(Fault.IMPOSSIBLE));
        return changed == 0 || mendsTheOther;
    }

    /** Whether all that was worked out stands; or, in a field test that could not be judged, is no better than it was. */
    static boolean keeps(@Nullable Result before, @Nullable Result after) {
        if (before == null
                || after == null
                || before.type() == RecordType.LOT
                || before.type() == RecordType.VERIFICATION) {
            return true;
        }
        if (before.type() != null
                && before.type().isFieldTest()
                && !before.verdict().isSound()) {
            return Stream.of(RelativeCompaction.DEGREE, PitCalculator.DRY_DENSITY)
                    .allMatch(quantity -> {
                        Amount was = before.amount(quantity);
                        Amount now = after.amount(quantity);
                        return was == null || (now != null && !now.isAbove(was));
                    });
        }
        return before.quantities().values().stream()
                .allMatch(was -> Optional.ofNullable(after.quantities().get(was.name()))
                        .map(Quantity::amount)
                        .equals(Optional.of(was.amount())));
    }

    /** "2199 xx" is mended as 2199. Another number of as many digits is a new reading. */
    private boolean altersDigits(Change.Difference difference) {
        if (earlier == null
                || difference.before() != null
                || difference.after() == null
                || difference.after().amount() == null) {
            return false;
        }
        String was = digits(earlier.written(difference.field()));
        String now = digits(later.written(difference.field()));
        return was.length() == now.length() && !was.equals(now);
    }

    private static String digits(Optional<String> written) {
        return written.orElse("").replaceAll("\\D", "");
    }

    private boolean eases(Change.Difference difference) {
        String field = difference.field();
        if (field.equals("type")) {
            return earlier != null;
        }
        if (field.startsWith("rules.") && field.endsWith(".level")) {
            return difference.after() == null || difference.after().key().equals(Relevel.Level.WARN.code());
        }
        return EASING.matcher(field).matches()
                && !(field.equals("method") && later.type().isTest());
    }

    private static boolean isAbout(Finding fault, String field) {
        String own = fault.field() == null ? null : fault.field().replace("oisture[0]", "oisture");
        return own != null && (field.equals(own) || field.startsWith(own + ".") || field.startsWith(own + "["));
    }
}
