package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.soilcheck.register.Users;
import org.soilcheck.register.model.Role;
import org.soilcheck.register.model.User;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;

/** Finds who is asking, and turns away those who have not logged in where a login is needed. */
public final class Login {
    static final String PATH = "/login";

    private static final String COOKIE = "soilcheck";
    private static final String CSRF_HEADER = "X-CSRF-Token";
    private static final String BEARER = "Bearer ";
    private static final int LONGEST_FORM = 8192;

    /** The page needs no other file, so nothing else has to be served without a login. */
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'";

    /** The login form, and where it leads. The fault is empty at first. */
    public record Page(Wording wording, String next, String fault) {}

    private final Users users;
    private final boolean local;
    private final Sessions sessions = new Sessions(Clock.systemUTC());
    private final LoginThrottle throttle = new LoginThrottle();

    Login(Users users, boolean local) {
        this.users = users;
        this.local = local;
    }

    /** Asked at each request, so that the first user shuts a running server's door. */
    boolean isNeeded() {
        return !local || !users.all().isEmpty();
    }

    /** Runs before every route. */
    void admit(Context request) {
        if (request.path().equals("/health")) {
            return;
        }
        if (!isReading(request) && isFromAnotherSite(request)) {
            throw new Problem(HttpStatus.FORBIDDEN, Phrase.of("problem.foreign-origin"));
        }
        if (!isNeeded()) {
            RequestGuard.requireThisComputer(request);
            new Visitor(null, "").arrive(request);
        } else if (!request.path().equals(PATH)) {
            identify(request)
                    .orElseThrow(() -> new Problem(HttpStatus.UNAUTHORIZED, Phrase.of("problem.login")))
                    .arrive(request);
        }
    }

    /** A route that changes the register, and takes at least some role. */
    static Handler changing(Role least, Handler work) {
        return request -> {
            Visitor visitor = requireNonNull(Visitor.of(request));
            if (!visitor.may(least)) {
                throw new Problem(HttpStatus.FORBIDDEN, Phrase.of("problem.role"));
            }
            if (!MessageDigest.isEqual(
                    visitor.csrf().getBytes(UTF_8),
                    (visitor.csrf().isEmpty() ? "" : requireNonNullElse(request.header(CSRF_HEADER), ""))
                            .getBytes(UTF_8))) {
                throw new Problem(HttpStatus.FORBIDDEN, Phrase.of("problem.csrf"));
            }
            work.handle(request);
        };
    }

    static void show(Context request, Wording wording, String next, String fault) {
        request.header(RequestGuard.POLICY_HEADER, POLICY);
        PageFrame.send(request, "register/login", new Page(wording, next, fault));
    }

    void logIn(Context request) throws IOException {
        Query form = new Query(request)
                .withForm(new String(request.req().getInputStream().readNBytes(LONGEST_FORM), UTF_8));
        String name = form.text("name").orElse("");
        // Only a path of this site, and no other site's address.
        String next = form.text("next")
                .filter(path -> path.matches("/(?![/\\\\])[\\x21-\\x7E]*"))
                .orElse("/");
        if (!throttle.take(name, request.ip())) {
            show(
                    request.status(HttpStatus.TOO_MANY_REQUESTS).header("Retry-After", "60"),
                    form.wording(),
                    next,
                    form.wording().say("register.login-slow"));
            return;
        }
        Optional<User> user = users.logIn(
                name, form.parameters().getOrDefault("password", List.of("")).get(0));
        if (user.isEmpty()) {
            show(
                    request.status(HttpStatus.UNAUTHORIZED),
                    form.wording(),
                    next,
                    form.wording().say("register.login-wrong"));
            return;
        }
        throttle.giveBack(name, request.ip());
        sessions.end(request.cookie(COOKIE));
        setCookie(request, sessions.begin(user.get()), Sessions.LASTS);
        request.header("Location", next).status(HttpStatus.SEE_OTHER);
    }

    void logOut(Context request) {
        sessions.end(request.cookie(COOKIE));
        setCookie(request, "", Duration.ZERO);
        request.status(HttpStatus.NO_CONTENT);
    }

    private Optional<Visitor> identify(Context request) {
        String authorization = request.header("Authorization");
        if (authorization != null) {
            return authorization.startsWith(BEARER)
                    ? users.ofToken(authorization.substring(BEARER.length()).strip())
                            .map(user -> new Visitor(user, ""))
                    : Optional.empty();
        }
        // A user who was removed, or whose password was changed, is no longer equal.
        return sessions.find(request.cookie(COOKIE))
                .filter(session -> users.named(session.user().name()).equals(Optional.of(session.user())))
                .map(session -> new Visitor(session.user(), session.csrf()));
    }

    private static void setCookie(Context request, String value, Duration lasts) {
        boolean secure = request.req().isSecure() || "https".equals(request.header("X-Forwarded-Proto"));
        request.header(
                "Set-Cookie",
                "%s=%s; Path=/; Max-Age=%d; HttpOnly; SameSite=Lax%s"
                        .formatted(COOKIE, value, lasts.toSeconds(), secure ? "; Secure" : ""));
    }

    private static boolean isReading(Context request) {
        return List.of("GET", "HEAD").contains(request.req().getMethod());
    }

    /** Browsers say so themselves, but only over TLS or on loopback. Programs send neither header. */
    private static boolean isFromAnotherSite(Context request) {
        String site = request.header("Sec-Fetch-Site");
        String origin = request.header("Origin");
        return site != null
                ? !site.equals("same-origin")
                : origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.header("Host"));
    }
}
