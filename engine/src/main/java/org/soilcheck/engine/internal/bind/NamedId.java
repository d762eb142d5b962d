package org.soilcheck.engine.internal.bind;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Submission;

/** An id that a record names, and the class of record that it must lead to. */
public record NamedId(String field, String id, Class<? extends Submission> expected) {

    // A record's own are slow under the quick compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamedId that
                && field.equals(that.field)
                && id.equals(that.id)
                && expected == that.expected;
    }

    @Override
    public int hashCode() {
        return 31 * field.hashCode() + id.hashCode();
    }
}
