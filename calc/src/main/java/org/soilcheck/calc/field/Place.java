package org.soilcheck.calc.field;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;

/**
 * Where a field test was made, as far as its record says.
 *
 * @param offset metres from the centre line, negative on the left where the side is known
 * @param across the offset and the side, written so that two ways of saying the same are equal; null without an offset
 */
public record Place(
        @Nullable Chainage chainage,
        @Nullable Side side,
        @Nullable BigDecimal offset,
        @Nullable String across,
        @Nullable Layer layer,
        @Nullable String elevation,
        @Nullable String project) {
    public static final Place UNKNOWN = new Place(null, null, null, null, null, null, null);

    private static final Pattern OFFSET = Pattern.compile("[^\\d-]*(-)?\\D*(\\d{1,4}(?:[.,]\\d{1,3})?)\\D*");

    public static Place of(
            @Nullable String chainage,
            @Nullable String side,
            @Nullable String offset,
            @Nullable String layer,
            @Nullable String elevation,
            @Nullable String project) {
        if (chainage == null
                && side == null
                && offset == null
                && layer == null
                && elevation == null
                && project == null) {
            return UNKNOWN;
        }
        Side inOffset = Side.of(offset);
        Side named = inOffset != null ? inOffset : Side.of(side);
        Matcher figure = offset == null ? null : OFFSET.matcher(offset);
        BigDecimal metres = inOffset == Side.CENTRE ? BigDecimal.ZERO : null;
        if (figure != null && figure.matches()) {
            metres = new BigDecimal(figure.group(2).replace(',', '.')).stripTrailingZeros();
            metres = named == Side.LEFT || (named == null && figure.group(1) != null) ? metres.negate() : metres;
        }
        String across = metres != null ? metres.toPlainString() : inOffset != null ? inOffset.name() : squeezed(offset);
        return new Place(
                chainage == null ? null : Chainage.of(chainage),
                named,
                metres,
                across == null || named != null || side == null ? across : across + " " + squeezed(side),
                layer == null ? null : Layer.of(layer),
                elevation,
                squeezed(project));
    }

    /** Without case or spaces, so that a name typed twice is one name. */
    public static @Nullable String squeezed(@Nullable String text) {
        return text == null ? null : text.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    public boolean isUnknown() {
        return chainage == null
                && side == null
                && offset == null
                && across == null
                && layer == null
                && elevation == null
                && project == null;
    }

    public @Nullable BigDecimal metres() {
        return chainage == null ? null : chainage.metres();
    }

    /** The same for two tests at one point of one layer; null unless both a chainage and an offset are given. */
    public @Nullable String point() {
        return chainage == null || across == null
                ? null
                : String.join(
                        "|",
                        chainage.metres() == null
                                ? squeezed(chainage.text())
                                : chainage.metres().stripTrailingZeros().toPlainString(),
                        across,
                        layer == null ? "" : String.valueOf(layer.number()),
                        requireNonNullElse(elevation, ""));
    }

    /** Along the road, and across it where both have an offset; null unless both have a chainage. */
    public @Nullable Amount distanceTo(Place other) {
        BigDecimal from = metres();
        BigDecimal to = other.metres();
        if (from == null || to == null) {
            return null;
        }
        BigDecimal sideways = offset == null || other.offset == null ? BigDecimal.ZERO : offset.subtract(other.offset);
        BigDecimal along = from.subtract(to).abs();
        return new Amount(
                        sideways.signum() == 0
                                ? along
                                : along.pow(2).add(sideways.pow(2)).sqrt(Decimals.WORKING),
                        Unit.METRE)
                .rounded(1);
    }
}
