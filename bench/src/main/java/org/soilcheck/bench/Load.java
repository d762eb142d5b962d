package org.soilcheck.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilcheck.specs.Examples;

/** Sixteen clients on one server. Every answer must be what a lone client got, or a stated refusal. */
final class Load {
    private static final int CLIENTS = 16;
    private static final int HEAP_READINGS = 6;

    private record Ask(HttpRequest request, String expected) {}

    /** What one client saw. */
    private static final class Tally {
        final List<Long> nanos = new ArrayList<>();
        int refused;
        int wrong;
    }

    private Load() {}

    public static void main(String[] args) throws Exception {
        int seconds = args.length > 0 ? Integer.parseInt(args[0]) : 60;
        try (ServerProcess server = new ServerProcess("-Xmx256m")) {
            List<Ask> asks = asks(server);
            run("Warming up", CLIENTS, seconds / 2, asks, server);
            int wrong = run("One client", 1, seconds / 2, asks, server)
                    + run(CLIENTS + " clients", CLIENTS, seconds, asks, server);
            if (wrong > 0) {
                throw new IllegalStateException(wrong + " answers were wrong");
            }
        }
    }

    /** Each standard's examples and the project as JSON, in both languages; and the project as HTML. */
    private static List<Ask> asks(ServerProcess server) throws IOException, InterruptedException {
        String project = Examples.records(Examples.PROJECT).toString();
        List<Ask> asks = new ArrayList<>(List.of(ask(server, "format=html", project)));
        for (String body : Stream.concat(Examples.STANDARDS.stream().map(Examples::text), Stream.of(project))
                .toList()) {
            asks.add(ask(server, "lang=en", body));
            asks.add(ask(server, "lang=vi", body));
        }
        return asks;
    }

    private static Ask ask(ServerProcess server, String query, String body) throws IOException, InterruptedException {
        HttpRequest request = server.to("/api/v1/check?" + query)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> alone = server.send(request);
        if (alone.statusCode() != 200) {
            throw new IllegalStateException("A lone request got " + alone.statusCode());
        }
        return new Ask(request, alone.body());
    }

    /** Returns how many answers were wrong. */
    private static int run(String title, int clients, int seconds, List<Ask> asks, ServerProcess server)
            throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        ExecutorService pool = Executors.newFixedThreadPool(clients);
        List<Future<Tally>> running = IntStream.range(0, clients)
                .mapToObj(seed -> pool.submit(() -> client(server, seed, asks, end)))
                .toList();
        pool.shutdown();
        StringJoiner heap = new StringJoiner(" ");
        while (!pool.awaitTermination(1000L * seconds / HEAP_READINGS, TimeUnit.MILLISECONDS)) {
            heap.add(String.valueOf(liveMegabytes(server)));
        }
        Tally all = new Tally();
        for (Future<Tally> client : running) {
            all.nanos.addAll(client.get().nanos);
            all.refused += client.get().refused;
            all.wrong += client.get().wrong;
        }
        Collections.sort(all.nanos);
        int answers = all.nanos.size();
        System.out.printf(
                Locale.ROOT,
                "%-11s %6d answers, %5.0f a second; median %.1f ms, 99th percentile %.1f ms; %d refused, %d wrong; live heap %s MB%n",
                title,
                answers,
                (double) answers / seconds,
                all.nanos.get(answers / 2) / 1e6,
                all.nanos.get(answers * 99 / 100) / 1e6,
                all.refused,
                all.wrong,
                heap);
        return all.wrong;
    }

    private static Tally client(ServerProcess server, int seed, List<Ask> asks, long end)
            throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(seed);
        Tally tally = new Tally();
        for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
            Ask ask = asks.get(random.nextInt(asks.size()));
            HttpResponse<String> answer = server.send(ask.request());
            tally.nanos.add(System.nanoTime() - start);
            if (answer.statusCode() == 503) {
                tally.refused++;
            } else if (!answer.body().equals(ask.expected())) {
                tally.wrong++;
            }
        }
        return tally;
    }

    /** The histogram follows a full collection, and ends with its total. */
    private static long liveMegabytes(ServerProcess server) throws IOException {
        List<String> histogram = new ProcessBuilder("jcmd", String.valueOf(server.pid()), "GC.class_histogram")
                .start()
                .inputReader(UTF_8)
                .lines()
                .toList();
        return Long.parseLong(histogram.get(histogram.size() - 1).replaceFirst(".*\\s", "")) >> 20;
    }
}
