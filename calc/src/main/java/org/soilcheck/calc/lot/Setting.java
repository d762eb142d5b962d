package org.soilcheck.calc.lot;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.soil.Tin;
import org.soilcheck.calc.units.Amount;

/**
 * A value on which a test's K rests, and which the tests of one lot usually have in common.
 *
 * @param value zero for a tare that is not given
 * @param reading what the value acts on: the sand poured, or the wet soil; for oversize, the peak that it led to
 * @param typed the test gives it itself, and names no record for it
 * @param tins for the lightest tin's tare, the moisture that it is part of
 */
public record Setting(
        Kind kind,
        Amount value,
        Amount reading,
        boolean typed,
        @Nullable Moisture tins) {
    /** Which value it is. */
    public enum Kind implements Coded {
        PEAK,
        SAND,
        CONE,
        TARE,
        TIN,
        OVERSIZE,
        VOLUME
    }

    public Setting(Kind kind, Amount value, Amount reading, boolean typed) {
        this(kind, value, reading, typed, null);
    }

    /** None where the moisture is not weighed. */
    public static Optional<Setting> ofTins(Moisture moisture) {
        Tin lightest = null;
        for (Tin tin : moisture.allTins()) {
            lightest = lightest == null || lightest.tare().isAbove(tin.tare()) ? tin : lightest;
        }
        return lightest == null
                ? Optional.empty()
                : Optional.of(new Setting(Kind.TIN, lightest.tare(), lightest.dry(), true, moisture));
    }

    /** None where the record says outright that there is no tare. */
    public static List<Setting> ofTare(@Nullable Amount tare, Amount wetSoil) {
        return tare != null && tare.value().signum() == 0
                ? List.of()
                : List.of(new Setting(
                        Kind.TARE, tare != null ? tare : new Amount(BigDecimal.ZERO, wetSoil.unit()), wetSoil, true));
    }

    /**
     * About what K would be with another test's setting in place of this one; null if the readings leave no room for it.
     * No two holes have the same oversize, so that is taken at ten times its own, with the other's stones.
     */
    public @Nullable Amount degreeWith(Setting other, Amount degree) {
        return switch (kind) {
            case PEAK, VOLUME -> scaled(degree, value, other.value);
            case SAND -> scaled(degree, other.value, value);
            case CONE -> scaled(degree, reading.minus(value), reading.minus(other.value));
            case TARE -> scaled(degree, reading.minus(other.value), reading.minus(value));
            case TIN -> reading.isAbove(other.value) ? withTare(requireNonNull(tins), other.value, degree) : null;
            case OVERSIZE -> {
                // K falls in proportion to the share.
                Amount fall = degree.minus(degree.share(reading.percentOf(other.reading)));
                yield degree.minus(fall.share(
                                Amount.percent(value.value().movePointRight(1)).percentOf(other.value)))
                        .rounded(1);
            }
        };
    }

    private Amount withTare(Moisture weighed, Amount tare, Amount degree) {
        Moisture mended = new Moisture(
                null,
                weighed.allTins().stream()
                        .map(tin -> tin.tare().equals(value) && tin.dry().isAbove(tare)
                                ? new Tin(tin.wet(), tin.dry(), tare)
                                : tin)
                        .toList());
        return RelativeCompaction.atMoisture(
                        degree,
                        Amount.percent(weighed.term().value()),
                        Amount.percent(mended.term().value()))
                .rounded(1);
    }

    private static @Nullable Amount scaled(Amount degree, Amount times, Amount over) {
        return times.value().signum() <= 0 || over.value().signum() <= 0
                ? null
                : degree.share(times.percentOf(over)).rounded(1);
    }
}
