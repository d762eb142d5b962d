package org.soilcheck.rules.internal.session;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * What the rules have said of recurring facts in one run. Any number of threads may share it. It is a hash table of our own because
 * most of a look-up is spent waiting for memory, and one object here is a map's node, key and value.
 */
public final class FindingsCache {
    /** About 25 MB. At this many they are all forgotten, which drops those that never recur. */
    private static final int MOST = 40_000;

    private static final int SLOT_BITS = 15;

    /** It is read without a lock: an entry never changes, and a thread that misses one only evaluates its fact again. */
    private final @Nullable Entry[] slots = new Entry[1 << SLOT_BITS];

    private int size;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entry(
            int hash,
            RuleSet ruleSet,
            Class<?> type,
            long[] numbers,
            String[] texts,
            Observations.Line[] lines,
            Observations.Note[] notes,
            @Nullable Decisions decisions,
            @Nullable Entry next) {}

    /** Adds what the rules say of a fact to a record's observations. The key is the caller's, to be filled. */
    void observe(RuleSet ruleSet, Recurring fact, FactKey key, Observations recorded) {
        key.fill(fact);
        int hash = key.hash() + ruleSet.hashCode();
        Entry entry = slots[slotOf(hash)];
        while (entry != null
                && !(entry.hash == hash
                        && entry.ruleSet == ruleSet
                        && entry.type == fact.getClass()
                        && key.matches(entry.numbers, entry.texts))) {
            entry = entry.next;
        }
        if (entry == null) {
            entry = keep(hash, ruleSet, fact, key, ruleSet.evaluateAlone(fact));
        }
        recorded.add(entry.lines, entry.notes, entry.decisions);
    }

    private synchronized Entry keep(int hash, RuleSet ruleSet, Recurring fact, FactKey key, Observations said) {
        if (++size > MOST) {
            Arrays.fill(slots, null);
            size = 1;
        }
        Entry entry = new Entry(
                hash,
                ruleSet,
                fact.getClass(),
                key.numbers(),
                key.texts(),
                said.lines(),
                said.notes(),
                said.decisions.isEmpty() ? null : said.decisions,
                slots[slotOf(hash)]);
        slots[slotOf(hash)] = entry;
        return entry;
    }

    /** Fibonacci hashing. */
    private static int slotOf(int hash) {
        return (hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
    }
}
