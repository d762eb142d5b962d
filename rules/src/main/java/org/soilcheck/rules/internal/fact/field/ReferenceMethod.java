package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * The compaction method that the lot's terms ask for, and the one that the reference used.
 *
 * @param disowned the method that the reference names, where its own apparatus contradicts that; {@code used} is then null
 */
public record ReferenceMethod(
        @Nullable CompactionMethod required,
        @Nullable CompactionMethod used,
        @Nullable CompactionMethod disowned,
        boolean referenceUsable)
        implements Recurring {}
