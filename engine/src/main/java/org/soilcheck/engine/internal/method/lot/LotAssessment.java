package org.soilcheck.engine.internal.method.lot;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Place;
import org.soilcheck.calc.lot.AcceptanceMethod;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.lot.Setting;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Term;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.internal.assess.Assessment;
import org.soilcheck.engine.internal.assess.LotEvidence;
import org.soilcheck.engine.internal.assess.LotMember;
import org.soilcheck.engine.internal.assess.RunContext;
import org.soilcheck.engine.internal.assess.TermsCitations;
import org.soilcheck.engine.internal.bind.PlaceAndDate;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.field.Origin;
import org.soilcheck.rules.internal.fact.lot.AnyLot;
import org.soilcheck.rules.internal.fact.lot.CountedTest;
import org.soilcheck.rules.internal.fact.lot.Coverage;
import org.soilcheck.rules.internal.fact.lot.LocationResult;
import org.soilcheck.rules.internal.fact.lot.LocationTests;
import org.soilcheck.rules.internal.fact.lot.LotScores;
import org.soilcheck.rules.internal.fact.lot.LotTerms;
import org.soilcheck.rules.internal.fact.lot.Origins;
import org.soilcheck.rules.internal.fact.lot.OwnLimit;
import org.soilcheck.rules.internal.fact.lot.Position;
import org.soilcheck.rules.internal.fact.lot.Spread;
import org.soilcheck.rules.internal.fact.lot.Warning;
import org.soilcheck.rules.internal.session.Decisions;
import org.soilcheck.rules.internal.session.Evaluation;

/** The facts of a lot. */
final class LotAssessment implements Assessment {
    private final Lot lot;
    private final Stretch stretch;
    private final RunContext context;
    private final @Nullable Terms terms;

    LotAssessment(Lot lot, RunContext context) {
        this.lot = lot;
        this.context = context;
        stretch = Stretch.of(lot);
        terms = context.termsOf(lot.id());
    }

    @Override
    public Limits limits() {
        return Limits.general();
    }

    @Override
    public TermsCitations contractCitations(Detail detail) {
        return new TermsCitations(terms, terms == null ? null : terms.minCompaction());
    }

    @Override
    public Detail insertFacts(Evaluation evaluation, Worksheet sheet) {
        LotEvidence evidence = context.lotEvidence();
        evaluation.insert(new AnyLot());
        evaluation.insert(new LotTerms(lot, terms, stretch));
        evidence.surroundings().forEach(evaluation::insert);
        evidence.members().forEach(member -> insert(member, evaluation));
        evaluation.insert(origins(evidence.members(), Setting.Kind.PEAK, Origin.Value.REFERENCE));
        evaluation.insert(origins(evidence.members(), Setting.Kind.SAND, Origin.Value.CALIBRATION));
        insertCoverage(evidence.locations(), evaluation);
        if (terms != null) {
            LoneValues.among(evidence.members()).forEach(evaluation::insert);
            evidence.locations().forEach(tests -> evaluation.insert(place(tests)));
            insertScores(terms, evaluation.decisions(), evaluation, sheet);
        }
        return new Detail.OfLot(
                terms, evidence.members().stream().map(LotMember::test).toList());
    }

    private void insert(LotMember member, Evaluation evaluation) {
        LotTest test = member.test();
        if (member.own().compaction() != null) {
            evaluation.insert(new OwnLimit(test.id(), member.own().compaction()));
        }

        if (test.counts()) {
            evaluation.insert(counted(member));
        }
        PlaceAndDate where = member.where();
        Position position = new Position(
                test.id(), where.place(), stretch, stretch.distanceTo(where.place()), where.forInformation());
        if (test.counts() && !position.agrees()) {
            evaluation.insert(position);
        }
        // What a superseded test lacked no longer matters, but how it came to be replaced does.
        for (Warning warning : member.warnings()) {
            if (test.counts() || test.warnings().contains(warning.rule())) {
                evaluation.insert(warning);
            }
        }
    }

    private static CountedTest counted(LotMember member) {
        LotTest test = member.test();
        return new CountedTest(
                test.id(),
                test.verdict(),
                test.verdict().isSound(),
                test.degree(),
                test.deviation(),
                test.dryDensity(),
                member.cause());
    }

    private static LocationTests place(List<LotMember> tests) {
        List<CountedTest> counted = new ArrayList<>(tests.size());
        Amount limit = null;
        Amount densityLimit = null;
        for (LotMember member : tests) {
            if (member.test().counts()) {
                counted.add(counted(member));
            }
            limit = higher(higher(limit, member.test().limit()), member.own().compaction());
            densityLimit = higher(
                    higher(densityLimit, member.test().minDryDensity()),
                    member.own().dryDensity());
        }
        return new LocationTests(counted, limit, densityLimit);
    }

    private static @Nullable Amount higher(@Nullable Amount one, @Nullable Amount other) {
        return one == null || (other != null && other.isAbove(one)) ? other : one;
    }

    private static Origins origins(List<LotMember> members, Setting.Kind kind, Origin.Value value) {
        int typed = 0;
        int named = 0;
        for (LotMember member : members) {
            for (Setting setting : member.settings()) {
                if (setting.kind() == kind && member.test().counts()) {
                    typed += setting.typed() ? 1 : 0;
                    named += setting.typed() ? 0 : 1;
                }
            }
        }
        return new Origins(value, typed, named);
    }

    private void insertCoverage(Collection<List<LotMember>> locations, Evaluation evaluation) {
        List<Place> places = locations.stream().map(LotAssessment::placeOf).toList();
        Set<String> seen = new HashSet<>();
        String repeatedChainage = null;
        for (Place place : places) {
            BigDecimal metres = place.metres();
            if (metres != null
                    && place.across() == null
                    && !seen.add(metres.stripTrailingZeros().toPlainString() + " " + place.side())) {
                repeatedChainage = requireNonNull(place.chainage()).text();
            }
        }
        evaluation.insert(new Coverage(stretch.longestUntested(places), repeatedChainage));
    }

    /** A retest often leaves out the place that its original gave. */
    private static Place placeOf(List<LotMember> location) {
        for (LotMember member : location) {
            if (member.where().place().metres() != null) {
                return member.where().place();
            }
        }
        return Place.UNKNOWN;
    }

    private void insertScores(Terms known, Decisions decided, Evaluation evaluation, Worksheet sheet) {
        List<Amount> degrees =
                decided.locations().stream().map(LocationResult::degree).toList();
        Amount count = sheet.derive(
                        LotStatistics.TEST_COUNT, Term.of("locations", Amount.count(decided.testedLocations())))
                .amount();
        Amount required = LotStatistics.requiredTests(lot, known, sheet);
        LotStatistics statistics = degrees.isEmpty() ? null : new LotStatistics(degrees, sheet);
        Amount characteristic = statistics != null && known.acceptance() == AcceptanceMethod.MEAN
                ? statistics.characteristic(known.kFactor())
                : null;
        Amount pwl = statistics != null && known.acceptance() == AcceptanceMethod.PWL
                ? statistics.percentWithinLimits(known)
                : null;
        if (!decided.densities().isEmpty()) {
            LotStatistics.densities(decided.densities(), sheet);
        }
        evaluation.insert(known);
        evaluation.insert(new LotScores(
                count, required, degrees.isEmpty() ? null : Collections.min(degrees), characteristic, pwl));
        evaluation.insert(Spread.of(degrees, known.minCompaction(), limits()));
        if (pwl != null && known.pay() != null && evaluation.soundness().gaps() == 0) {
            LotStatistics.payFactor(known.pay(), pwl, sheet);
        }
    }
}
