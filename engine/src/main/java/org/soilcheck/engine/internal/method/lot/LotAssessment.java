package org.soilcheck.engine.internal.method.lot;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Place;
import org.soilcheck.calc.lot.AcceptanceMethod;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.lot.Scatter;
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
import org.soilcheck.engine.internal.bind.OwnLimits;
import org.soilcheck.engine.internal.bind.PlaceAndDate;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.internal.fact.field.Origin;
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
        evaluation.insert(new LotTerms(lot, terms, stretch));
        evidence.surroundings().forEach(evaluation::insert);
        evidence.members().forEach(member -> insert(member, evaluation));
        insertOrigins(evidence.members(), evaluation);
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
        if (test.counts() && !where.isUnknown()) {
            evaluation.insert(new Position(
                    test.id(), where.place(), stretch, stretch.distanceTo(where.place()), where.forInformation()));
        }
        // What a superseded test lacked no longer matters, but how it came to be replaced does.
        member.warnings().stream()
                .filter(warning -> test.counts() || test.warnings().contains(warning.rule()))
                .forEach(evaluation::insert);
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
        return new LocationTests(
                tests.stream()
                        .filter(member -> member.test().counts())
                        .map(LotAssessment::counted)
                        .toList(),
                limits(tests, LotTest::limit, OwnLimits::compaction),
                limits(tests, LotTest::minDryDensity, OwnLimits::dryDensity));
    }

    private static List<Amount> limits(
            List<LotMember> tests,
            Function<LotTest, @Nullable Amount> governing,
            Function<OwnLimits, @Nullable Amount> own) {
        return tests.stream()
                .flatMap(member -> Stream.of(governing.apply(member.test()), own.apply(member.own())))
                .filter(Objects::nonNull)
                .toList();
    }

    private static void insertOrigins(List<LotMember> members, Evaluation evaluation) {
        for (Setting.Kind kind : List.of(Setting.Kind.PEAK, Setting.Kind.SAND)) {
            Map<Boolean, Long> typed = members.stream()
                    .filter(member -> member.test().counts())
                    .flatMap(member -> member.settings().stream())
                    .filter(setting -> setting.kind() == kind)
                    .collect(Collectors.partitioningBy(Setting::typed, Collectors.counting()));
            evaluation.insert(new Origins(
                    kind == Setting.Kind.PEAK ? Origin.Value.REFERENCE : Origin.Value.CALIBRATION,
                    typed.getOrDefault(true, 0L),
                    typed.getOrDefault(false, 0L)));
        }
    }

    private void insertCoverage(Collection<List<LotMember>> locations, Evaluation evaluation) {
        // A retest often leaves out the place that its original gave.
        List<Place> places = locations.stream()
                .map(tests -> tests.stream()
                        .map(member -> member.where().place())
                        .filter(place -> place.metres() != null)
                        .findFirst()
                        .orElse(Place.UNKNOWN))
                .toList();
        Set<List<String>> seen = new HashSet<>();
        String repeatedChainage = null;
        for (Place place : places) {
            BigDecimal metres = place.metres();
            if (metres != null
                    && place.across() == null
                    && !seen.add(List.of(metres.stripTrailingZeros().toPlainString(), String.valueOf(place.side())))) {
                repeatedChainage = requireNonNull(place.chainage()).text();
            }
        }
        evaluation.insert(new Coverage(stretch.longestUntested(places), repeatedChainage));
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
        evaluation.insert(new Spread(
                Amount.count(degrees.size()),
                known.minCompaction(),
                degrees.size() < Scatter.FEWEST_VALUES ? null : new Scatter(degrees)));
        if (pwl != null && known.pay() != null && evaluation.soundness().gaps() == 0) {
            LotStatistics.payFactor(known.pay(), pwl, sheet);
        }
    }
}
