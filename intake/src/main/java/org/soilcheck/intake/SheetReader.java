package org.soilcheck.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RecordReader;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.cells.Grids;
import org.soilcheck.intake.internal.cells.UnreadableFile;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.records.FormReader;
import org.soilcheck.intake.internal.records.MappedSheet;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Reads workbooks, and CSV and TSV files, for one run. */
final class SheetReader implements RecordReader {
    private final ReadingOptions options;
    private final Consumer<Account> accounts;
    private final Set<String> firstIds = new HashSet<>();
    private final Map<Map<String, String>, Meanings> meanings = new HashMap<>();

    SheetReader(ReadingOptions options, Consumer<Account> accounts) {
        this.options = options;
        this.accounts = accounts;
    }

    @Override
    public void read(String name, InputStream in, Intake intake) throws IOException {
        try {
            LeftoverExamples filtered = new LeftoverExamples(intake, options.answers(layout -> false));
            read(name, Grids.read(name, in), filtered);
            filtered.finish();
        } catch (UnreadableFile e) {
            intake.unreadable(Source.of(name, 0), e.rule(), e.reason());
        }
    }

    private void read(String name, List<Grid> grids, Intake intake) {
        List<MappedSheet> mapped = new ArrayList<>();
        List<FormReader.Sheet> free = new ArrayList<>();
        List<Account> all = new ArrayList<>();
        for (Grid grid : grids) {
            Answers answers = options.answers(layout -> layout.isFor(grid));
            if (answers.ignores(grid.name())) {
                Account account = new Account(grid);
                grid.filled().forEach(spot -> account.mark(spot, Fate.SET_ASIDE));
                all.add(account);
                intake.answered(grid.place(), Phrase.of("intake.set-aside").with("heading", grid.name()));
            } else {
                options.layouts().stream()
                        .filter(layout -> layout.isFor(grid))
                        .flatMap(layout -> layout.map(grid, answers).stream())
                        .findFirst()
                        .ifPresentOrElse(mapped::add, () -> free.add(new FormReader.Sheet(grid, answers)));
            }
        }
        all.addAll(MappedSheet.read(mapped, options.mark(), intake));
        FormReader form = new FormReader(free, options.type(), options.mark(), meanings, intake);
        form.read(firstIds);
        all.addAll(form.accounts());
        if (!free.isEmpty() && mapped.isEmpty() && form.isEmpty()) {
            intake.unreadable(Source.of(name, 0), Fault.SYNTAX, Phrase.of("intake.no-figures"));
        }
        all.sort(Comparator.comparingInt(account -> grids.indexOf(account.grid())));
        all.forEach(accounts);
    }
}
