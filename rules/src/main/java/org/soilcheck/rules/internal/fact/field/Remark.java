package org.soilcheck.rules.internal.fact.field;

import org.jspecify.annotations.Nullable;
import org.soilcheck.specs.Objection;

/**
 * What a field test's remarks say against it, beside its result.
 *
 * @param passed the lab's own pass or fail
 * @param repeated whether it is a retest or follows rework, so that the words may be about what came before
 */
public record Remark(Objection objection, @Nullable Boolean passed, boolean repeated, Acceptance ours) {}
