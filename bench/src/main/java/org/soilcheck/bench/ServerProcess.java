package org.soilcheck.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;

/** A server of its own on a free loopback port, and a client for it. */
final class ServerProcess implements AutoCloseable {
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process process;
    private final URI address;

    ServerProcess(String javaOptions, String... options) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("./soilcheck", "serve", "--port", "0"), Stream.of(options))
                                .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_OPTS", javaOptions);
        process = command.start();
        address = URI.create(process.inputReader(UTF_8).readLine().replaceFirst(".*(http://\\S+).*", "$1"));
    }

    HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(address.resolve(path));
    }

    HttpResponse<String> send(HttpRequest request) throws IOException, InterruptedException {
        return client.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    /** How long a request takes, which must succeed. */
    long nanos(HttpRequest request) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status =
                client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
        if (status != 200) {
            throw new IllegalStateException(request.uri() + " got " + status);
        }
        return System.nanoTime() - start;
    }

    static double medianMillis(List<Long> nanos) {
        return nanos.stream().sorted().toList().get(nanos.size() / 2) / 1e6;
    }

    long pid() {
        return process.pid();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
