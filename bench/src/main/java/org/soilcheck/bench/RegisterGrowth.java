package org.soilcheck.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilcheck.app.learn.example.ExampleSeason;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** The same day's work on a register of 10,000 tests and on one of 100,000, each behind a server with {@code -Xmx512m}. */
final class RegisterGrowth {
    private static final int LOTS_A_DAY = 10;
    private static final int TESTS_A_DAY = LOTS_A_DAY * ExampleSeason.TESTS_A_LOT;
    private static final int DAYS_A_FILE = 200;
    private static final int WARMING_ROUNDS = 15;

    /** A register that holds some days of a season, and its server. */
    private static final class Served implements AutoCloseable {
        final Map<String, List<Long>> nanos = new LinkedHashMap<>();
        private final ExampleSeason season;
        private final ServerProcess server;
        private int day;

        Served(Path file, int tests) throws IOException, InterruptedException {
            int days = tests / TESTS_A_DAY;
            season = new ExampleSeason(
                    1, LOTS_A_DAY, LocalDate.now(ZoneOffset.UTC).minusDays(days + 100), new Wording(Language.EN));
            server = new ServerProcess("-Xmx512m", "--register", file.toString());
            while (day < days) {
                time("Fill", submission(Math.min(DAYS_A_FILE, days - day)));
            }
        }

        void round() throws IOException, InterruptedException {
            time("Add a day's 50 tests", submission(1));
            time("The first page", get("/"));
            time("A lot's page", get("/register/record?id=" + ExampleSeason.lotId((day - 2) * LOTS_A_DAY)));
            time("A page of tests", get("/register/tests"));
            time("The road", get("/register/road"));
        }

        HttpRequest get(String path) {
            return server.to(path).build();
        }

        private HttpRequest submission(int days) {
            String lines = IntStream.range(day, day + days)
                    .mapToObj(season::day)
                    .flatMap(List::stream)
                    .map(record -> record + "\n")
                    .collect(Collectors.joining());
            day += days;
            return server.to("/api/v1/register/submissions?by=Laboratory")
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(lines))
                    .build();
        }

        void time(String work, HttpRequest request) throws IOException, InterruptedException {
            nanos.computeIfAbsent(work, any -> new ArrayList<>()).add(server.nanos(request));
        }

        double medianMillis(String work) {
            return ServerProcess.medianMillis(requireNonNull(nanos.get(work)));
        }

        @Override
        public void close() {
            server.close();
        }
    }

    private RegisterGrowth() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 21;
        Path folder = Files.createTempDirectory(Path.of("bench/target"), "register");
        try (Served small = new Served(folder.resolve("small.db"), 10_000);
                Served large = new Served(folder.resolve("large.db"), 100_000)) {
            for (int round = -WARMING_ROUNDS; round < rounds; round++) {
                for (Served each : List.of(small, large)) {
                    if (round == 0) {
                        each.nanos.clear();
                    }
                    each.round();
                }
            }
            for (Served each : List.of(small, large)) {
                each.time("Status of all, once", each.get("/api/v1/register/status?format=csv"));
            }
            System.out.println("Tests stored                10,000      100,000  Ratio");
            for (String work : small.nanos.keySet()) {
                System.out.printf(
                        Locale.ROOT,
                        "%-22s %8.1f ms  %8.1f ms  %5.2f%n",
                        work,
                        small.medianMillis(work),
                        large.medianMillis(work),
                        large.medianMillis(work) / small.medianMillis(work));
            }
        }
        System.out.println(
                "The larger file has " + (Files.size(folder.resolve("large.db")) >> 20) + " MB, in " + folder);
    }
}
