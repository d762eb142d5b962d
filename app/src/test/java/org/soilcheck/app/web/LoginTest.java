package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilcheck.app.testing.SiteSheets;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.register.Register;
import org.soilcheck.register.model.Role;

class LoginTest {
    private static final String PASSWORD = "mật khẩu khá dài";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String API = "/api/v1/register/";

    /** Every route that changes the register, with the least role that may. */
    private static final Map<String, Role> CHANGING = Map.of(
            "POST " + API + "submissions",
            Role.SUBMITTER,
            "POST " + API + "forms",
            Role.SUBMITTER,
            "POST " + API + "signatures",
            Role.SUBMITTER,
            "POST /register/submit",
            Role.SUBMITTER,
            "POST " + API + "approvals",
            Role.ENGINEER,
            "POST " + API + "declines",
            Role.ENGINEER,
            "POST " + API + "withdrawals",
            Role.ENGINEER,
            "POST " + API + "waivers",
            Role.ENGINEER);

    @TempDir
    Path folder;

    private Register register;
    private LocalServer local;

    @BeforeEach
    void start() throws IOException {
        register = Register.create(folder.resolve("road.db").toString(), Soilcheck.create());
        local = new LocalServer(register);
    }

    @AfterEach
    void stop() {
        local.close();
        assertThat(local.log.toString()).isEmpty();
    }

    private String token(Role role) {
        register.users().add(role.code(), role, PASSWORD);
        return "Bearer " + register.users().addToken(role.code());
    }

    private HttpResponse<String> ask(String route, String body, String... headers) throws Exception {
        String[] parts =
                route.replace("{type}", "sand-cone").replaceAll("\\{\\w+}", "x").split(" ", 2);
        HttpRequest.Builder request = local.to(parts[1])
                .header("Content-Type", body.startsWith("{") ? LocalServer.JSON : FORM)
                .method(parts[0], HttpRequest.BodyPublishers.ofString(body));
        return local.send(headers.length == 0 ? request : request.headers(headers));
    }

    private HttpResponse<String> logIn(String name, String password, String next) throws Exception {
        return ask(
                "POST /login",
                "name=" + name + "&password=" + URLEncoder.encode(password, UTF_8) + "&next="
                        + URLEncoder.encode(next, UTF_8));
    }

    private String cookie(String name) throws Exception {
        return logIn(name, PASSWORD, "/")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .split(";", -1)[0];
    }

    @Test
    void everyRouteNeedsALoginAndEachRoleGetsOnlyItsOwn() throws Exception {
        Map<Role, String> tokens = Arrays.stream(Role.values()).collect(Collectors.toMap(role -> role, this::token));
        List<String> routes = local.server.routes().stream()
                .filter(route -> !route.endsWith(" /login") && !route.equals("GET /health"))
                .toList();
        assertThat(routes)
                .containsAll(CHANGING.keySet())
                .contains("GET /", "GET " + API + "export", "POST /api/v1/check");
        assertThat(routes)
                .filteredOn(route -> route.contains("/register/") && !route.startsWith("GET "))
                .containsExactlyInAnyOrderElementsOf(CHANGING.keySet());
        for (String route : routes) {
            assertThat(ask(route, "").statusCode()).as(route).isEqualTo(401);
            assertThat(ask(route, "", "Authorization", "Bearer wrong").statusCode())
                    .as(route)
                    .isEqualTo(401);
            for (Role role : Role.values()) {
                int status = ask(route, "", "Authorization", tokens.get(role)).statusCode();
                if (role.compareTo(CHANGING.getOrDefault(route, Role.VIEWER)) < 0) {
                    assertThat(status).as(route + " as " + role).isEqualTo(403);
                } else {
                    assertThat(status)
                            .as(route + " as " + role)
                            .isNotIn(401, 403)
                            .isLessThan(500);
                }
            }
        }
        assertThat(local.get("/health").statusCode()).isEqualTo(200);
        assertThat(local.get("/login").body()).contains("type=\"password\"");
    }

    @Test
    void theDescriptionHasEveryRouteOfTheApi() throws Exception {
        List<String> described = new ArrayList<>();
        LocalServer.json(local.get("/api/v1/openapi.json"))
                .get("paths")
                .forEachEntry((path, methods) -> methods.fieldNames()
                        .forEachRemaining(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path)));
        assertThat(local.server.routes())
                .filteredOn(route -> route.contains(" /api/") || route.endsWith("/health"))
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void theFirstUserShutsTheDoorAndNobodyActsUnderAnotherName() throws Exception {
        assertThat(local.upload(API + "submissions", "lot.json", SiteSheets.LOT).statusCode())
                .isEqualTo(400);
        assertThat(local.upload(
                                API + "submissions?by=Lab",
                                "lot.json",
                                SiteSheets.LOT,
                                "tests.csv",
                                SiteSheets.csv(SiteSheets.GOOD, SiteSheets.POOR, SiteSheets.RETEST))
                        .statusCode())
                .isEqualTo(200);
        String submitter = token(Role.SUBMITTER);
        String engineer = token(Role.ENGINEER);
        assertThat(local.get(API + "lots").statusCode()).isEqualTo(401);

        String sign = "POST " + API + "signatures";
        assertThat(ask(sign, "id=Lô 1&as=supervisor", "Authorization", submitter)
                        .statusCode())
                .isEqualTo(403);
        assertThat(ask(sign, "id=Lô 1&as=contractor", "Authorization", engineer).statusCode())
                .isEqualTo(403);
        assertThat(ask(sign, "id=Lô 1&as=contractor&evidence=older", "Authorization", submitter)
                        .statusCode())
                .isEqualTo(409);
        assertThat(ask(sign, "id=Lô 1&as=contractor&by=Director", "Authorization", submitter)
                        .statusCode())
                .isEqualTo(200);
        assertThat(register.views().history("Lô 1").steps())
                .extracting(step -> step.event().actor())
                .containsExactly("Lab", "submitter");
    }

    @Test
    void aBrowserChangesNothingWithoutItsPagesToken() throws Exception {
        token(Role.ENGINEER);
        assertThat(logIn("engineer", PASSWORD, "/")
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow())
                .contains("HttpOnly", "SameSite=Lax");
        String cookie = cookie("engineer");
        String csrf = ask("GET /", "", "Cookie", cookie).body().replaceFirst("(?s).*data-csrf=\"([^\"]+)\".*", "$1");
        for (String route : CHANGING.keySet()) {
            assertThat(ask(route, "", "Cookie", cookie).statusCode()).as(route).isEqualTo(403);
            assertThat(ask(route, "", "Cookie", cookie, "X-CSRF-Token", csrf, "Origin", "http://other.example")
                            .statusCode())
                    .as(route)
                    .isEqualTo(403);
            assertThat(ask(route, "", "Cookie", cookie, "X-CSRF-Token", csrf).statusCode())
                    .as(route)
                    .isNotIn(401, 403);
        }
        ask("POST /logout", "", "Cookie", cookie, "X-CSRF-Token", csrf);
        assertThat(ask("GET /", "", "Cookie", cookie).statusCode()).isEqualTo(401);
    }

    @Test
    void withNoLoginOnlyThisComputersOwnPagesMayAsk() throws Exception {
        assertThat(ask("POST " + API + "submissions?by=Lab", SiteSheets.LOT, "Origin", "http://other.example")
                        .statusCode())
                .isEqualTo(403);
        try (Socket socket =
                local.begin("GET " + API + "export HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n")) {
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
        assertThat(register.verify().events()).isZero();
    }

    @Test
    void aNewPasswordEndsALoginAndARevokedTokenStops() throws Exception {
        String token = token(Role.VIEWER);
        String cookie = cookie("viewer");
        assertThat(ask("GET /", "", "Cookie", cookie).statusCode()).isEqualTo(200);
        register.users().setPassword("viewer", "another password");
        assertThat(ask("GET /", "", "Cookie", cookie).statusCode()).isEqualTo(401);
        assertThat(ask("GET /", "", "Authorization", token).statusCode()).isEqualTo(200);
        register.users().removeToken(register.users().tokensOf("viewer").get(0));
        assertThat(ask("GET /", "", "Authorization", token).statusCode()).isEqualTo(401);
    }

    @Test
    void guessingIsSlowedAndALoginLeadsOnlyToThisSite() throws Exception {
        token(Role.VIEWER);
        assertThat(logIn("viewer", PASSWORD, "/register/lots").headers().firstValue("Location"))
                .contains("/register/lots");
        assertThat(logIn("viewer", PASSWORD, "//other.example").headers().firstValue("Location"))
                .contains("/");
        for (int guess = 0; guess < 5; guess++) {
            assertThat(logIn("viewer", "guess " + guess, "/").statusCode()).isEqualTo(401);
        }
        assertThat(logIn("viewer", PASSWORD, "/").statusCode()).isEqualTo(429);
    }

    @Test
    void usersTextStaysTextOnEveryPage() throws Exception {
        String odd = "<img src=x>";
        local.upload(
                API + "submissions?by=" + URLEncoder.encode(odd, UTF_8),
                "lot.json",
                SiteSheets.LOT.replace("Lô 1", odd).replace("\"1\"", '"' + odd + '"'),
                "tests.csv",
                SiteSheets.csv(SiteSheets.GOOD, SiteSheets.POOR).replace("Lô 1", odd));
        for (String page : List.of(
                "/",
                "/register/road",
                "/register/lots",
                "/register/tests",
                "/register/record?id=T2",
                "/register/record?id=" + URLEncoder.encode(odd, UTF_8))) {
            assertThat(local.get(page).body())
                    .as(page)
                    .contains("&lt;img src=x")
                    .doesNotContain(odd);
        }
    }

    @Test
    void aKeystoreGivesTlsAndASecureCookie() throws Exception {
        Path file = folder.resolve("site.p12");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-keystore",
                                file.toString(),
                                "-storepass",
                                "for a test",
                                "-dname",
                                "CN=soilcheck",
                                "-ext",
                                "san=ip:127.0.0.1")
                        .start()
                        .waitFor())
                .isZero();
        Hosting.Keystore keys = Hosting.Keystore.read(file, "for a test");
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys.keys());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        token(Role.VIEWER);
        try (Server server = new Server(
                Soilcheck.create(),
                new Hosting(InetAddress.getLoopbackAddress(), 0, keys, register),
                new PrintWriter(local.log, true))) {
            assertThat(server.address()).hasScheme("https");
            HttpResponse<Void> answer = HttpClient.newBuilder()
                    .sslContext(tls)
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .send(
                            HttpRequest.newBuilder(server.address().resolve("/login"))
                                    .POST(HttpRequest.BodyPublishers.ofString(
                                            "name=viewer&password=" + URLEncoder.encode(PASSWORD, UTF_8)))
                                    .build(),
                            HttpResponse.BodyHandlers.discarding());
            assertThat(answer.headers().firstValue("Set-Cookie").orElseThrow()).endsWith("; Secure");
        }
    }
}
