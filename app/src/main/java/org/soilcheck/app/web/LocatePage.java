package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.positions.BadLot;
import org.soilcheck.app.report.positions.Positions;
import org.soilcheck.app.report.positions.TypedLot;

/** "Where to test?" as a page. There are positions, an error, or neither until something is typed. */
public record LocatePage(
        PageFrame frame,
        TypedLot typed,
        int seed,
        @Nullable Positions positions,
        @Nullable String error) {

    static void show(Context request) {
        PageFrame frame = PageFrame.of(request, "locate");
        Query query = new Query(request);
        TypedLot typed = typed(query);
        int seed = query.text("seed").isEmpty() ? Positions.newSeed() : seed(query);
        Positions positions = null;
        String error = null;
        try {
            positions =
                    typed.from().isEmpty() && typed.to().isEmpty() ? null : Positions.of(typed, seed, frame.wording());
        } catch (BadLot mistyped) {
            error = mistyped.getMessage();
        }
        // The other language must show the same draw.
        PageFrame seeded = positions == null
                ? frame
                : new PageFrame(
                        frame.wording(), frame.section(), "/locate?" + query(typed) + "&seed=" + seed, frame.visitor());
        PageFrame.send(request, "web/locate", new LocatePage(seeded, typed, seed, positions, error));
    }

    static void print(Context request) {
        Query query = new Query(request);
        PageFrame.sendPrintable(
                request,
                Positions.html(List.of(Positions.of(typed(query), seed(query), query.wording())), query.wording()));
    }

    /** The query that fills the page's boxes. */
    static String query(TypedLot lot) {
        return "lot=%s&from=%s&to=%s&width=%s&side=%s&count=%s"
                .formatted(Stream.of(lot.id(), lot.from(), lot.to(), lot.width(), lot.side(), lot.count())
                        .map(text -> URLEncoder.encode(text, UTF_8))
                        .toArray());
    }

    public String printAddress() {
        return frame.to("/locate/print?" + query(typed) + "&seed=" + seed);
    }

    private static TypedLot typed(Query query) {
        UnaryOperator<String> text = name -> query.text(name).orElse("");
        return new TypedLot(
                text.apply("lot"),
                text.apply("from"),
                text.apply("to"),
                text.apply("width"),
                text.apply("side"),
                text.apply("count"));
    }

    private static int seed(Query query) {
        return query.number("seed", 0, Positions.LAST_SEED);
    }
}
