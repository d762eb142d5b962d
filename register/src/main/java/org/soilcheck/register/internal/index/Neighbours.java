package org.soilcheck.register.internal.index;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.model.Listed;
import org.soilcheck.rules.Limits;

/**
 * Finds the records whose verdicts a change may move, and those that the engine needs to judge them as it would among all.
 * It may find too many, and never too few. Empty stands for the whole register.
 */
public final class Neighbours {
    /** Ours: past this many it is quicker to judge them all. */
    private static final int MOST = 20_000;

    /** No less than how far outside a lot a test may still be of it. */
    private static final double MARGIN = 1
            + requireNonNull(Limits.general().max("lot.belonging"))
                    .in(Unit.METRE)
                    .doubleValue();

    private final Index index;

    public Neighbours(Index index) {
        this.index = index;
    }

    /** Some records, and all that name them, however indirectly. */
    public Set<String> dependents(Collection<String> ids) {
        return closure(
                ids,
                last -> index.linked(Link.NAMING.stream()
                        .flatMap(link -> link.keys(last).stream())
                        .toList()));
    }

    /** Some records, and all that they name, however indirectly. */
    public Set<String> named(Collection<String> ids) {
        return closure(ids, last -> index.values(last, Link.NAMING));
    }

    /** Those whose verdicts may hang on some records, as the index now stands. */
    public Optional<Set<String>> touched(Collection<String> changed) {
        if (changed.size() > MOST) {
            return Optional.empty();
        }
        Set<String> touched = dependents(changed);
        // What a comparison finds bears on whatever rests on its tests.
        touched.addAll(dependents(index.values(touched, List.of(Link.COMPARES))));
        touched.addAll(closure(touched, this::ofTheSamePlaceOrReadings));
        if (touched.size() > MOST || reachesAll(touched)) {
            return Optional.empty();
        }
        Set<String> lots = lotsAmong(touched);
        lots.addAll(index.values(touched, List.of(Link.IN_LOT, Link.VERIFIES)));
        // A test that another of its lot replaces no longer bears on the lots around.
        List<Listed> strays = withReach(index.linked(Link.IN_LOT.keys(lots)), Reach.NEAR);
        strays.addAll(withReach(touched, Reach.NEAR));
        strays.forEach(test -> lots.addAll(lotsAround(test)));
        if (!strays.isEmpty()
                || index.inForce(changed).stream()
                        .anyMatch(record -> record.type().equals(Index.LOT) && record.from() != null)) {
            lots.addAll(index.handle()
                    .select("SELECT id FROM record WHERE type = ? AND metres_to IS NULL AND withdrawn = 0", Index.LOT)
                    .mapTo(String.class)
                    .list());
        }
        Set<String> verifications = index.linked(Link.VERIFIES.keys(lots));
        lots.addAll(index.values(verifications, List.of(Link.VERIFIES)));
        lots.addAll(overlapping(lots));
        touched.addAll(verifications);
        touched.addAll(lots);
        touched.addAll(index.linked(Link.IN_LOT.keys(lots)));
        return touched.size() > MOST || reachesAll(touched) ? Optional.empty() : Optional.of(touched);
    }

    /** All that the verdicts of some records hang on, and those records. */
    public Optional<Set<String>> context(Collection<String> targets) {
        Set<String> lots = lotsAmong(targets);
        lots.addAll(overlapping(lots));
        Set<String> context = new HashSet<>(targets);
        context.addAll(lots);
        context.addAll(index.linked(Link.VERIFIES.keys(lots)));
        context.addAll(index.idsOf(RecordType.CONTRACT.code()));
        if (!lots.isEmpty()) {
            context.addAll(index.handle()
                    .select("SELECT id FROM record WHERE reach = ? LIMIT ?", Reach.ALL, MOST + 1)
                    .mapTo(String.class)
                    .list());
            index.inForce(lots).forEach(lot -> context.addAll(straysAround(lot)));
        }
        if (context.size() > MOST) {
            return Optional.empty();
        }
        // A test is judged with its lot's others, with those that repeat it, and with those that have its readings.
        Set<String> whole = closure(context, last -> {
            Set<String> more = ofTheSamePlaceOrReadings(last);
            more.addAll(index.values(last, List.of(Link.IN_LOT, Link.VERIFIES)));
            more.addAll(index.linked(Link.IN_LOT.keys(last)));
            return more;
        });
        Set<String> all = closure(whole, last -> {
            Set<String> more = index.values(last, Link.NAMING);
            more.addAll(index.linked(Link.COMPARES.keys(last)));
            return more;
        });
        // Whether any lot at all has ends bears on those that have none.
        all.addAll(index.handle()
                .select(
                        "SELECT id FROM record WHERE type = ? AND metres_to IS NOT NULL AND withdrawn = 0 LIMIT 1",
                        Index.LOT)
                .mapTo(String.class)
                .list());
        return whole.size() > MOST || all.size() > MOST ? Optional.empty() : Optional.of(named(all));
    }

    /** The lots that a test with no lot of its own may be of. */
    public List<String> lotsAround(double metres) {
        return index.handle()
                .select(
                        "SELECT id FROM record WHERE type = ? AND metres_to >= ? AND metres_from <= ? AND withdrawn = 0",
                        Index.LOT,
                        metres - MARGIN,
                        metres + MARGIN)
                .mapTo(String.class)
                .list();
    }

    public Set<String> lotsAmong(Collection<String> ids) {
        return Sql.texts(
                index.handle(),
                "SELECT id FROM record WHERE id IN (<keys>) AND withdrawn = 0 AND type || '' = '" + Index.LOT + "'",
                ids);
    }

    private List<String> lotsAround(Listed test) {
        return lotsAround(requireNonNull(test.from()));
    }

    private Set<String> ofTheSamePlaceOrReadings(Collection<String> ids) {
        Set<String> others = index.linked(Link.SHARES.keys(index.values(ids, List.of(Link.SHARES))));
        others.addAll(index.linked(Link.REPEATS.keys(ids)));
        others.addAll(index.values(ids, List.of(Link.REPEATS)));
        return others;
    }

    private List<String> straysAround(Listed lot) {
        return index.handle()
                .select(
                        "SELECT id FROM record WHERE reach = ? AND metres_from BETWEEN ? AND ? LIMIT ?",
                        Reach.NEAR,
                        lot.from() == null ? -Double.MAX_VALUE : lot.from() - MARGIN,
                        lot.to() == null ? Double.MAX_VALUE : lot.to() + MARGIN,
                        MOST + 1)
                .mapTo(String.class)
                .list();
    }

    private Set<String> overlapping(Collection<String> lots) {
        Set<String> found = new HashSet<>();
        for (Listed lot : index.inForce(lots)) {
            if (lot.from() != null) {
                index
                        .handle()
                        .select(
                                "SELECT * FROM record WHERE type = ? AND metres_to > ? AND metres_from < ? AND withdrawn = 0",
                                Index.LOT,
                                lot.from(),
                                lot.to())
                        .map(Index.LISTED)
                        .list()
                        .stream()
                        .filter(other -> lot.stretch().overlap(other.stretch()) != null)
                        .forEach(other -> found.add(other.id()));
            }
        }
        return found;
    }

    private boolean reachesAll(Collection<String> ids) {
        return !withReach(ids, Reach.ALL).isEmpty();
    }

    /** The sum keeps the database from going by the reach first. */
    private List<Listed> withReach(Collection<String> ids, int reach) {
        return Sql.in(
                index.handle(),
                "SELECT * FROM record WHERE id IN (<keys>) AND reach + 0 = " + reach,
                ids,
                Index.LISTED);
    }

    private static Set<String> closure(Collection<String> start, Function<Set<String>, Set<String>> step) {
        Set<String> all = new HashSet<>(start);
        for (Set<String> last = Set.copyOf(start); !last.isEmpty(); ) {
            last = step.apply(last).stream().filter(id -> !all.contains(id)).collect(Collectors.toSet());
            all.addAll(last);
        }
        return all;
    }
}
