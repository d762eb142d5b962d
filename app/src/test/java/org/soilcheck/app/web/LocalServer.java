package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.register.Register;

/** A server on a free loopback port, and a client for it. */
public final class LocalServer implements AutoCloseable {
    public static final String JSON = "application/json";

    final StringWriter log = new StringWriter();
    final Server server;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public LocalServer() throws IOException {
        this((Register) null);
    }

    public LocalServer(Register register) throws IOException {
        this(register, new RequestLimiter(ServerLimits.AT_ONCE, ServerLimits.WAIT));
    }

    LocalServer(RequestLimiter limiter) throws IOException {
        this(null, limiter);
    }

    private LocalServer(Register register, RequestLimiter limiter) throws IOException {
        server = new Server(
                Soilcheck.create(),
                new Hosting(InetAddress.getLoopbackAddress(), 0, null, register),
                new PrintWriter(log, true),
                limiter);
    }

    HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(server.address().resolve(path));
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    public HttpResponse<String> get(String path) throws Exception {
        return send(to(path));
    }

    public HttpResponse<String> post(String path, String type, String body) throws Exception {
        return send(to(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Takes names and contents in turn. */
    HttpResponse<String> upload(String path, String... files) throws Exception {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < files.length; i += 2) {
            body.append("--edge\r\nContent-Disposition: form-data; name=\"files\"; filename=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(files[i], files[i + 1]));
        }
        return post(path, "multipart/form-data; boundary=edge", body + "--edge--\r\n");
    }

    /** Sends the start of a request as it is written. */
    Socket begin(String start) throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address().getPort());
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(start.getBytes(UTF_8));
        return socket;
    }

    public static JsonNode json(HttpResponse<String> answer) throws IOException {
        return new ObjectMapper().readTree(answer.body());
    }

    @Override
    public void close() {
        server.close();
    }
}
