package org.soilcheck.rules.internal.fact.lot;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.field.Flaw;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.field.FieldResult;

/**
 * A field test that is not of this lot, and names no lot or does not fit the one that it names.
 *
 * @param lotPlaced its own lot can be read, and has both its ends
 * @param outside its distance beyond this lot's ends, and {@code outsideOwn} beyond its own lot's; null where not known
 * @param otherLayer its layer number is not this lot's
 * @param misfit its layer number or its side is not that of its own lot
 * @param here its result against this lot's terms, and {@code own} its K and dry density against its own limits
 */
public record OutsideTest(
        String id,
        @Nullable String lot,
        boolean lotPlaced,
        boolean readable,
        boolean forInformation,
        Set<Flaw> flaws,
        @Nullable Amount outside,
        boolean otherLayer,
        boolean otherSide,
        @Nullable Amount outsideOwn,
        boolean misfit,
        FieldResult here,
        FieldResult own) {

    public Phrase phrase() {
        return lot == null
                ? Phrase.of("lot.unplaced-tests.no-lot").with("test", id)
                : Phrase.of(lotPlaced || misfit ? "lot.unplaced-tests.other-lot" : "lot.unplaced-tests.unplaced-lot")
                        .with("test", id)
                        .with("lot", lot);
    }
}
