package org.soilcheck.bench;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The page with 10,000 records: checking them all, against opening one. */
final class PageSpeed {
    private static final int RECORDS = 10_000;
    private static final int WARMING_ROUNDS = 5;

    private PageSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 11;
        Path folder = Files.createDirectories(Path.of("target/bench"));
        try (ServerProcess server = new ServerProcess("-Xmx512m")) {
            for (Path file : List.of(Season.csv(folder, RECORDS, false), Season.asSitesSendIt(folder, RECORDS, true))) {
                String body =
                        "--edge\r\nContent-Disposition: form-data; name=\"files\"; filename=\"%s\"\r\n\r\n%s\r\n--edge--\r\n"
                                .formatted(file.getFileName(), Files.readString(file));
                List<Long> all = new ArrayList<>();
                List<Long> one = new ArrayList<>();
                for (int round = 0; round < WARMING_ROUNDS + rounds; round++) {
                    all.add(server.nanos(post(server, "/results", body)));
                    // Of the records in lots, the first thousand are lots.
                    one.add(server.nanos(
                            post(server, "/results/record?place=" + (100 + round % 2 * 5000 + round), body)));
                }
                double checking = ServerProcess.medianMillis(all.subList(WARMING_ROUNDS, all.size()));
                double opening = ServerProcess.medianMillis(one.subList(WARMING_ROUNDS, one.size()));
                System.out.printf(
                        Locale.ROOT,
                        "%-24s all %6.0f ms, one %5.1f ms, ratio %.3f%n",
                        file.getFileName(),
                        checking,
                        opening,
                        opening / checking);
            }
        }
    }

    private static HttpRequest post(ServerProcess server, String path, String body) {
        return server.to(path)
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
    }
}
