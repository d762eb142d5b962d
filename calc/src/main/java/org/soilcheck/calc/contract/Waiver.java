package org.soilcheck.calc.contract;

import org.jspecify.annotations.Nullable;

/** The engineer's word that one doubt about one record has been looked into. */
public record Waiver(
        String record, String rule, String reason, @Nullable String by) {}
