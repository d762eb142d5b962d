package org.soilcheck.app.report.output;

import java.util.function.Function;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** How a report is worded: its language, whether it shows passes and working, and, as text, its colours and which results it prints. */
public record ReportOptions(
        Language language,
        boolean all,
        boolean colours,
        Shown shown,
        ReportKind kind,
        Function<Result, LotAnnex> annexes) {
    public ReportOptions(Language language, boolean all, boolean colours, Shown shown, ReportKind kind) {
        this(language, all, colours, shown, kind, lot -> LotAnnex.NONE);
    }

    public ReportOptions(Language language, boolean all, boolean colours) {
        this(language, all, colours, Shown.ALL, ReportKind.FULL);
    }

    public Wording wording() {
        return new Wording(language);
    }
}
