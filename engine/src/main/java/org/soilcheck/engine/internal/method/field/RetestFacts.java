package org.soilcheck.engine.internal.method.field;

import java.time.LocalDate;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.field.Place;
import org.soilcheck.calc.field.StatedReference;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.internal.assess.RetestHistory;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.field.Demanded;
import org.soilcheck.rules.field.Flaw;
import org.soilcheck.rules.internal.fact.field.Dates;
import org.soilcheck.rules.internal.fact.field.FieldResult;
import org.soilcheck.rules.internal.fact.field.Retest;
import org.soilcheck.rules.internal.fact.field.Rework;
import org.soilcheck.rules.internal.fact.field.UnorderedRetest;
import org.soilcheck.rules.internal.session.Evaluation;

/**
 * Inserts a retest, beside each earlier test of its location.
 *
 * @param onReference the retest's result against another reference
 */
record RetestFacts(
        FieldTest test,
        RetestHistory history,
        Demanded demanded,
        Function<StatedReference, @Nullable FieldResult> onReference,
        Contract contract) {

    void insertFacts(Evaluation evaluation) {
        evaluation.insert(Rework.of(test.site()));
        history.copies().forEach(evaluation::insert);
        if (history.unordered() != null) {
            evaluation.insert(new UnorderedRetest(history.unordered()));
        }
        history.earlier().forEach(earlier -> evaluation.insert(retest(earlier)));
    }

    /** The date of the test just before it, if that has one. */
    @Nullable
    LocalDate previousDate() {
        return history.earlier().stream()
                .filter(RetestHistory.Earlier::direct)
                .findFirst()
                .map(RetestHistory.Earlier::date)
                .orElse(null);
    }

    private Retest retest(RetestHistory.Earlier earlier) {
        Detail.InField old = earlier.result().detail() instanceof Detail.InField field ? field : null;
        Amount limit = old == null || old.demanded().minCompaction() == null
                ? demanded.minCompaction()
                : old.demanded().minCompaction();
        Place place = history.place();
        return new Retest(
                earlier.name(),
                earlier.first(),
                earlier.direct(),
                earlier.result().verdict().isSound(),
                old != null
                        ? old.flaws()
                        : earlier.result().finding(Fault.IMPOSSIBLE).isPresent() ? Set.of(Flaw.UNBELIEVABLE) : Set.of(),
                FieldResult.of(
                                old == null ? null : old.bestDegree(),
                                limit,
                                old == null ? null : old.demanded().deviation(),
                                demanded.terms())
                        .withDensity(
                                old == null ? null : old.demanded().dryDensity(),
                                old == null || old.demanded().minDryDensity() == null
                                        ? demanded.minDryDensity()
                                        : old.demanded().minDryDensity()),
                earlier.changes(),
                Dates.between(earlier.date(), test.header().date()),
                history.place().distanceTo(earlier.place()),
                contract.retestWithin(),
                place.chainage() != null
                                && place.metres() == null
                                && earlier.place().metres() != null
                        ? place.chainage().text()
                        : null,
                isElsewhere(earlier.place()),
                FieldResult.of(demanded),
                old == null || old.reference() == null ? null : onReference.apply(old.reference()));
    }

    /** The lot speaks for what the earlier test leaves blank. */
    private boolean isElsewhere(Place earlier) {
        Place place = history.place();
        Stretch lot = history.lot();
        boolean otherLayer = earlier.layer() != null
                ? earlier.layer().hasAnotherNumberThan(place.layer())
                : lot != null && lot.hasAnotherLayerNumberThan(place);
        return otherLayer || (lot != null && lot.isOppositeTo(place.side()) && !lot.isOppositeTo(earlier.side()));
    }
}
