package org.soilcheck.calc.field;

import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.form.Names;
import org.soilcheck.calc.form.OneOf;

/** What a field density is compared with: a compaction test of the run, or its result. */
@OneOf
public record Reference(
        @Names(Compaction.class) @Nullable String id,
        @Valid @Nullable StatedReference stated) {}
