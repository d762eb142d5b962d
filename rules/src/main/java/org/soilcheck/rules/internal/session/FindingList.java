package org.soilcheck.rules.internal.session;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.soilcheck.rules.finding.Finding;

/** A record's findings, one for each rule. Most reports want only the few that were raised, so the others are merged when first read. */
public final class FindingList extends AbstractList<Finding> implements RandomAccess {

    private final int size;
    private final List<Finding> raised;
    private @Nullable FindingsMerger merger;
    private volatile @Nullable List<Finding> all;

    FindingList(FindingsMerger merger, int size) {
        this.merger = merger;
        this.size = size;
        raised = merger.raised();
    }

    /** Those of any findings that were raised, in their order. */
    public static List<Finding> raised(List<Finding> findings) {
        return findings instanceof FindingList list
                ? list.raised
                : findings.stream()
                        .filter(finding -> finding.outcome().isRaised())
                        .toList();
    }

    @Override
    public Finding get(int index) {
        List<Finding> merged = all;
        return (merged != null ? merged : merge()).get(index);
    }

    @Override
    public int size() {
        return size;
    }

    private synchronized List<Finding> merge() {
        if (merger != null) {
            all = merger.all();
            merger = null;
        }
        return requireNonNull(all);
    }
}
