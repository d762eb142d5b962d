package org.soilcheck.engine.internal.bind;

import org.soilcheck.calc.form.Submission;

/** An id that a record names, and the class of record that it must lead to. */
public record NamedId(String field, String id, Class<? extends Submission> expected) {}
