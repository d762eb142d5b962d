package org.soilcheck.intake.internal.records;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.ValuesInText;
import org.soilcheck.intake.internal.meanings.WindowsInText;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.general.Unread;

/** Words what was left unread, with the way to settle it. */
final class UnreadMessages {
    private static final int LONGEST_QUOTE = 60;

    private UnreadMessages() {}

    /** What a cell of a series with no meaning does to its record; empty if nothing. */
    static Optional<Unread> of(Series series, CellValue cell) {
        if (series.setAside) {
            return Optional.of(setAside(series));
        }
        if (series.complaint == null) {
            return Optional.empty();
        }
        boolean figure = !cell.cell().isError()
                && (cell.cell().isFigure()
                        || ValuesInText.degrees(cell.text()).findAny().isPresent()
                        || cell.text().matches("\\D{0,12}\\d[\\d.,]* ?(?:g|kg|%|lb)\\b.*"));
        return cell.cell().isError()
                        && !cell.cell().formula().isEmpty()
                        && !cell.text().startsWith("=")
                ? Optional.empty()
                : Optional.of(new Unread(
                        figure || cell.cell().isError()
                                ? Unread.Kind.FIGURE
                                : series.governs() ? Unread.Kind.NOTE : Unread.Kind.TEXT,
                        cell.cell().shown(),
                        null,
                        at(cell, series.complaint)));
    }

    static Unread figure(CellValue cell, Phrase why) {
        return new Unread(Unread.Kind.FIGURE, "", null, at(cell, why));
    }

    /** The moisture window that a cell states, with the words of its label, unless the checker set it aside. */
    static Optional<Unread> window(CellValue cell, String text, Answers answers) {
        return WindowsInText.of(text)
                .filter(any -> !answers.ignoresAll() && !answers.ignores(Grid.address(cell.spot())))
                .map(window -> new Unread(
                        Unread.Kind.WINDOW,
                        window.code(),
                        null,
                        at(cell, Phrase.of("intake.window").with("cell", Grid.address(cell.spot())))));
    }

    /** A word that may be a record's id. */
    static Unread name(CellValue cell, String word, String heading) {
        return new Unread(
                Unread.Kind.NOTE,
                word,
                null,
                at(cell, Phrase.of("intake.in-a-note").with("heading", heading)));
    }

    static Unread setAside(Series series) {
        return new Unread(
                Unread.Kind.SET_ASIDE, "", null, Phrase.of("intake.set-aside").with("heading", series.heading.name()));
    }

    static Phrase at(CellValue cell, Phrase why) {
        return Phrase.of("intake.at")
                .with("cell", cell.address())
                .with("value", quote(cell.cell().shown()))
                .with("why", why);
    }

    /** Why a heading was not read, what it may be, and the options that settle it. */
    static Phrase complaint(Series series, List<Column> nearest, boolean proved) {
        String name = series.heading.name();
        Phrase guess = nearest.isEmpty()
                ? Phrase.of("intake.no-guess")
                : Phrase.of(proved ? "intake.proved" : "intake.guess")
                        .with("first", field(nearest.get(0)))
                        .with(
                                "fields",
                                nearest.stream().map(UnreadMessages::field).toList());
        return Phrase.of(series.isHeadless() ? "intake.no-heading" : "intake.not-understood")
                .with("heading", name)
                .with("guess", guess)
                .with("field", nearest.isEmpty() ? "FIELD" : nearest.get(0).name());
    }

    /** What a table is most like, what was understood of it, and what it still needs. */
    static Phrase resemblance(RecordType type, List<Series> lines, Set<String> terms) {
        List<Phrase> understood = lines.stream()
                .filter(series -> series.meaning != null
                        && !series.is(OtherTerms.HARMLESS)
                        && !series.first().isEmpty())
                .map(series -> quoted(series.heading.name()))
                .distinct()
                .toList();
        List<Phrase> unknown = lines.stream()
                .filter(series -> series.meaning == null && !series.first().isEmpty())
                .map(series -> quoted(series.heading.name()))
                .distinct()
                .limit(20)
                .toList();
        List<Phrase> needed = RequiredFields.unmet(type, terms).stream()
                .flatMap(term -> Column.named(type, term).stream())
                .map(UnreadMessages::field)
                .toList();
        return Phrase.of("intake.resembles")
                .with("type", type.label())
                .with("understood", orNone(understood))
                .with("unknown", orNone(unknown))
                .with("needed", orNone(needed));
    }

    static String quote(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
    }

    private static Phrase quoted(String text) {
        return Phrase.of("intake.quoted").with("value", quote(text));
    }

    private static List<Phrase> orNone(List<Phrase> phrases) {
        return phrases.isEmpty() ? List.of(Phrase.of("intake.none")) : phrases;
    }

    private static Phrase field(Column column) {
        return Phrase.of("intake.field").with("label", Labels.ofField(column.name()));
    }
}
