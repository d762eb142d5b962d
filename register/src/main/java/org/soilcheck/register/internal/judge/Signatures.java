package org.soilcheck.register.internal.judge;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.engine.result.Result;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.Signer;
import org.soilcheck.register.model.Signing;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.internal.Digest;

/** Whether a lot's signatures are of its results as they now stand. */
public record Signatures(Result lot, List<Event> all) {
    /** A hash of what a signature vouches for: the requirement, the ground, and each test's result. */
    public static String evidence(Result lot) {
        Digest digest = new Digest().add(lot.verdict().name());
        if (lot.worked() != null
                && lot.worked().record() instanceof Lot own
                && lot.detail() instanceof Detail.OfLot detail) {
            Stretch ground = Stretch.of(own);
            Terms terms = detail.terms();
            digest.add(
                    number(ground.from()),
                    number(ground.to()),
                    String.valueOf(own.layer()),
                    String.valueOf(ground.side()),
                    size(own.area()),
                    size(own.volume()),
                    size(terms == null ? null : terms.minCompaction()),
                    size(terms == null ? null : terms.minDryDensity()),
                    size(lot.amount(LotStatistics.PAY_FACTOR)));
            detail.tests()
                    .forEach(test -> digest.add(
                            test.id(),
                            test.verdict().name(),
                            size(test.degree()),
                            size(test.dryDensity()),
                            String.valueOf(test.supersededBy())));
        }
        return digest.finish();
    }

    /** The last signature for each party, of those on these results. */
    public Map<Signer, Event> standing() {
        String evidence = all.isEmpty() ? "" : evidence(lot);
        Map<Signer, Event> standing = new EnumMap<>(Signer.class);
        all.stream()
                .filter(event -> evidence.equals(event.detail().evidence()))
                .forEach(event -> standing.put(requireNonNull(event.detail().signer()), event));
        return standing;
    }

    public Signing state() {
        if (all.isEmpty()) {
            return Signing.UNSIGNED;
        }
        if (lot.verdict() != Verdict.ACCEPTED) {
            return Signing.REOPENED;
        }
        int signed = standing().size();
        return signed == 0 ? Signing.CHANGED : signed < Signer.values().length ? Signing.PART : Signing.SIGNED;
    }

    private static String number(@Nullable BigDecimal number) {
        return number == null ? "" : number.stripTrailingZeros().toPlainString();
    }

    private static String size(@Nullable Amount amount) {
        return amount == null ? "" : number(BigDecimal.valueOf(amount.size()));
    }
}
