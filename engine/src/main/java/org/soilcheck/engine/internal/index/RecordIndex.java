package org.soilcheck.engine.internal.index;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Requirement;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.internal.bind.InternalFault;
import org.soilcheck.engine.internal.bind.NamedId;
import org.soilcheck.engine.internal.bind.Spelling;
import org.soilcheck.engine.internal.contract.ContractCheck;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.rules.internal.fact.general.UnreadName;
import org.soilcheck.rules.internal.fact.lot.Doubt;

/** Ties the entries of a run together: ids, repeats, references, lots and the contract. */
public final class RecordIndex {
    /** Enough to say why a lot waits; the run's own results list them all. */
    private static final int MOST_DOUBTS = 10;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]++(?:[-/._][\\p{L}\\d]++)*+");

    private final List<IndexEntry> entries;
    private final Contract contract;
    private final DuplicateReadings duplicates;
    private final PercentColumns columns;

    private final Map<String, IndexEntry> byId;
    private final Map<String, List<IndexEntry>> members = new HashMap<>();
    private final Map<String, List<IndexEntry>> retestsOutsideLot = new HashMap<>();
    private final Map<IndexEntry, List<IndexEntry>> comparisons = new HashMap<>();
    private final Map<IndexEntry, Set<IndexEntry>> verifications = new HashMap<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<IndexEntry> bearingOnEveryLot;

    public RecordIndex(RecordLoader loader) {
        entries = loader.entries;
        columns = loader.columns;
        byId = new HashMap<>(2 * entries.size());
        indexIds();
        refuseUnknownWaivers();
        contract = chooseContract();

        entries.forEach(this::link);
        ReferenceLoops.refuse(entries, byId);
        RetestOrder.order(entries, this::originalOf);
        duplicates = new DuplicateReadings(entries);
        bearingOnEveryLot = entries.stream()
                .filter(entry -> entry.type == null || (entry.type == RecordType.CONTRACT && !entry.isReadable()))
                .toList();
        loader.unparsed.forEach(place -> doubt(Doubt.Kind.UNPARSED, place.toString()));
        entries.stream()
                .filter(entry ->
                        entry.type == null && entry.faults().get(0).id().equals(InternalFault.RULE))
                .forEach(entry -> doubt(Doubt.Kind.UNPARSED, entry.name()));
        loader.lotless.forEach((entry, values) -> {
            if (entry.faults().stream().anyMatch(RecordIndex::isAboutLot)
                    || values.stream().anyMatch(value -> find(value.strip(), Lot.class) != null)) {
                doubt(Doubt.Kind.UNREADABLE_LOT_FIELD, entry.name());
            }
        });
        for (IndexEntry entry : entries) {
            if (entry.named("lot") == null
                    && unreadNames(entry).stream().anyMatch(name -> find(name.id(), Lot.class) != null)) {
                doubt(Doubt.Kind.UNREADABLE_LOT_FIELD, entry.name());
            }
        }
    }

    /** The records that a field test's unread cells name, and its fields do not: perhaps its lot, or the test that it repeats. */
    public List<UnreadName> unreadNames(IndexEntry entry) {
        if (entry.unread.isEmpty() || !entry.isA(FieldTest.class)) {
            return List.of();
        }
        return entry.unread.stream()
                .flatMap(left -> possibleIds(left)
                        .filter(id -> bearsOn(entry, left, find(id)))
                        .map(id -> new UnreadName(left, id)))
                .toList();
    }

    /** An unread cell's text, and each of its words. */
    public static Stream<String> possibleIds(Unread left) {
        return left.kind() == Unread.Kind.SET_ASIDE || left.kind() == Unread.Kind.WINDOW
                ? Stream.empty()
                : Stream.concat(
                                Stream.of(left.text()),
                                WORD.matcher(left.text())
                                        .results()
                                        .map(MatchResult::group)
                                        .filter(word -> word.chars().anyMatch(Character::isLetter)))
                        .distinct();
    }

    /** A note that names one test says nothing of the others, and a figure that is a test's number is chance. */
    private static boolean bearsOn(IndexEntry entry, Unread left, @Nullable IndexEntry named) {
        if (named == null
                || entry.namedIds.stream().anyMatch(namedId -> namedId.id().equals(named.id))) {
            return false;
        }
        return !named.isA(FieldTest.class)
                || (named == entry ? left.kind() == Unread.Kind.NOTE : left.kind() == Unread.Kind.TEXT);
    }

    public @Nullable IndexEntry find(@Nullable String id) {
        return id == null ? null : byId.get(id);
    }

    /** Null if there is no such id, or it is another type of record. */
    public @Nullable IndexEntry find(@Nullable String id, Class<? extends Submission> expected) {
        IndexEntry entry = find(id);
        return entry != null && entry.isA(expected) ? entry : null;
    }

    /** The field test of the same lot that an entry repeats. */
    @Nullable
    public IndexEntry originalOf(IndexEntry retest) {
        IndexEntry original = find(retest.named("retestOf"));
        boolean test = original != null && original.isFieldTestOrUntyped();
        return test && Objects.equals(requireNonNull(original).named("lot"), retest.named("lot")) ? original : null;
    }

    public List<IndexEntry> membersOf(@Nullable String lot) {
        return members.getOrDefault(lot, List.of());
    }

    /** Retests of a lot's tests that name another lot, or none. */
    public List<IndexEntry> retestsOutside(String lot) {
        return retestsOutsideLot.getOrDefault(lot, List.of());
    }

    /** The verifications that name a lot, readable or not. */
    public Set<IndexEntry> verificationsOf(IndexEntry lot) {
        return verifications.getOrDefault(lot, Set.of());
    }

    /** The comparisons that name a record. */
    public List<IndexEntry> comparisonsOf(IndexEntry test) {
        return comparisons.getOrDefault(test, List.of());
    }

    public @Nullable Terms termsOf(@Nullable String id) {
        IndexEntry named = find(id, Lot.class);
        if (named == null || !(named.submission() instanceof Lot lot)) {
            return null;
        }
        IndexEntry shared = find(lot.requirement().id());
        return shared != null && shared.submission() instanceof Requirement requirement
                ? requirement.terms()
                : lot.requirement().terms();
    }

    /** What may hide a test from any lot. */
    public List<Doubt> doubts() {
        return doubts;
    }

    private void indexIds() {
        Map<IndexEntry, IndexEntry> clashes = new LinkedHashMap<>();
        for (IndexEntry entry : entries) {
            IndexEntry first = entry.id == null ? null : byId.putIfAbsent(entry.id, entry);
            if (first != null
                    && entry.isReadable()
                    && requireNonNull(entry.submission()).equals(first.submission())) {
                entry.repeatOf = first;
            } else if (first != null) {
                clashes.putIfAbsent(first, entry);
                clashes.put(entry, first);
            }
        }
        clashes.forEach((entry, other) -> entry.refuse(new Fault(
                Fault.DUPLICATE_ID, "id", Fault.cause("duplicate-id").with("other", other.source.toString()))));
    }

    private void refuseUnknownWaivers() {
        for (IndexEntry entry : entries) {
            if (entry.type == RecordType.CONTRACT && entry.submission() instanceof Contract terms) {
                ContractCheck.unknownRecords(terms, byId.keySet()).forEach(entry::refuse);
            }
        }
    }

    private Contract chooseContract() {
        List<IndexEntry> contracts = entries.stream()
                .filter(entry -> entry.type == RecordType.CONTRACT && entry.repeatOf == null)
                .toList();
        for (int i = 0; contracts.size() > 1 && i < contracts.size(); i++) {
            String other = contracts.get(i == 0 ? 1 : 0).source.toString();
            contracts
                    .get(i)
                    .refuse(new Fault(
                            Fault.CONTRACT, "type", Fault.cause("two-contracts").with("other", other)));
        }
        contracts.stream()
                .filter(entry -> !entry.isReadable())
                .forEach(entry -> doubt(Doubt.Kind.CONTRACT, entry.source.toString()));
        return contracts.size() == 1 && contracts.get(0).submission() instanceof Contract only
                ? only
                : Contract.DEFAULTS;
    }

    private void link(IndexEntry entry) {
        String lot = entry.named("lot");
        entry.lot = find(lot, Lot.class);
        if (entry.repeatOf != null) {
            return;
        }
        for (NamedId namedId : entry.namedIds) {
            IndexEntry target = find(namedId.id());
            if (target != null && namedId.expected() != Lot.class) {
                target.shared = true;
            }
            if (target != null && entry.type == RecordType.COMPARISON) {
                entry.shared = true;
                comparisons.computeIfAbsent(target, any -> new ArrayList<>(1)).add(entry);
            }
        }
        if (entry.type == RecordType.VERIFICATION) {
            linkVerification(entry);
        }
        if (lot != null && entry.lot == null) {
            doubt(Doubt.Kind.UNKNOWN_LOT, entry.name());
        } else if (lot != null) {
            members.computeIfAbsent(lot, any -> new ArrayList<>()).add(entry);
        }
        IndexEntry original = originalOf(entry);
        IndexEntry named = find(entry.named("retestOf"));
        if (original != null) {
            entry.shared = true;
        } else if (named != null && named.named("lot") != null) {
            retestsOutsideLot
                    .computeIfAbsent(named.named("lot"), any -> new ArrayList<>())
                    .add(entry);
        }
    }

    /** One whose lots cannot all be found may be of any lot. */
    private void linkVerification(IndexEntry verification) {
        verification.shared = true;
        boolean suggest = true;
        for (NamedId named : verification.namedIds) {
            IndexEntry lot = find(named.id(), Lot.class);
            if (lot != null) {
                verifications.computeIfAbsent(lot, any -> new LinkedHashSet<>()).add(verification);
            } else {
                // Searching a large run for a near id is worth doing once.
                List<String> known = !suggest
                        ? List.of()
                        : entries.stream()
                                .filter(entry -> entry.type == RecordType.LOT)
                                .map(IndexEntry::name)
                                .toList();
                verification.refuse(new Fault(
                        Fault.INVALID,
                        named.field(),
                        Spelling.unknown("unknown-lot", named.id(), known).with("value", named.id())));
                suggest = false;
            }
        }
        if (verification.faults().stream()
                .anyMatch(fault -> String.valueOf(fault.field()).startsWith("lots"))) {
            doubt(Doubt.Kind.VERIFICATION, verification.name());
        }
    }

    private void doubt(Doubt.Kind kind, String name) {
        if (doubts.size() < MOST_DOUBTS) {
            doubts.add(new Doubt(kind, name));
        }
    }

    /** A fault in the lot field, or a key that was probably meant for it. */
    private static boolean isAboutLot(Finding fault) {
        return fault.field() != null
                && (fault.field().equals("lot")
                        || (fault.id().equals(Fault.UNKNOWN)
                                && !Spelling.near(fault.field(), List.of("lot")).isEmpty()));
    }

    public List<IndexEntry> entries() {
        return entries;
    }

    public Contract contract() {
        return contract;
    }

    public DuplicateReadings duplicates() {
        return duplicates;
    }

    public PercentColumns columns() {
        return columns;
    }

    /** What is of no known type, and a contract that cannot be used. Either may bear on any lot. */
    public List<IndexEntry> bearingOnEveryLot() {
        return bearingOnEveryLot;
    }
}
