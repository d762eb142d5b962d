package org.soilcheck.calc.form;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.UnitSystem;

/** The fields that every record may have. */
public record Header(
        String id,
        @Nullable String project,
        @Nullable String location,
        @Nullable LocalDate date,
        @Nullable String operator,
        @Nullable String lab,
        @Nullable String description,
        @Nullable String remarks,
        @Nullable Extra extra,
        @Nullable UnitSystem units,
        @Nullable Map<String, ReportedValue> reported) {}
