package org.soilcheck.app.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.io.PrintWriter;
import java.net.BindException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.exercise.PrintedRound;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.register.Register;
import org.soilcheck.register.model.Role;

/** The web page and the HTTP API. Without a register it keeps nothing between requests. */
public final class Server implements AutoCloseable {
    private static final Duration LAST_BYTES = Duration.ofSeconds(5);

    private final Hosting hosting;
    private final InetAddress host;
    private final RequestLimiter limiter;
    private final Javalin javalin;
    private final CountDownLatch stopped = new CountDownLatch(1);

    /** Starts listening. Internal faults are written to the log, without the request's content. */
    public Server(Soilcheck checker, Hosting hosting, PrintWriter log) throws BindException {
        this(checker, hosting, log, new RequestLimiter(ServerLimits.AT_ONCE, ServerLimits.WAIT));
    }

    Server(Soilcheck checker, Hosting hosting, PrintWriter log, RequestLimiter limiter) throws BindException {
        this.hosting = hosting;
        host = hosting.host();
        this.limiter = limiter;
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.modifyServer(jetty -> {
                jetty.setStopTimeout(LAST_BYTES.toMillis());
                jetty.setErrorHandler(Problems::answerForJetty);
            });
            config.jetty.addConnector(hosting::connector);
            // With a register, the login sees to who may ask.
            config.routes.before(new RequestGuard(host.isLoopbackAddress() && hosting.register() == null));
            config.routes.exception(Exception.class, (e, request) -> Problems.answer(e, request, log));
            config.routes.exception(HttpResponseException.class, (e, request) -> Problems.answer(e, request, log));
            route(config.routes, checker, hosting.register(), limiter);
            if (hosting.register() != null) {
                routeRegister(config.routes, hosting.register(), host.isLoopbackAddress(), limiter);
            }
        });
        try {
            javalin.start();
        } catch (JavalinException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof BindException refused) {
                    throw refused;
                }
            }
            throw e;
        }
    }

    public URI address() {
        InetAddress shown = host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host;
        return URI.create((shown instanceof Inet6Address ? "%s://[%s]:%s/" : "%s://%s:%s/")
                .formatted(hosting.keystore() == null ? "http" : "https", shown.getHostAddress(), javalin.port()));
    }

    /** Whether only this computer can reach it. */
    public boolean isLocal() {
        return host.isLoopbackAddress();
    }

    public void awaitStop() throws InterruptedException {
        stopped.await();
    }

    /** Refuses new checks, lets those that have begun finish, and stops. */
    @Override
    public void close() {
        limiter.close(ServerLimits.FINISH);
        try {
            javalin.stop();
        } catch (JavalinException outOfTime) {
            // A client that stops reading is cut off; the server has stopped all the same.
        } finally {
            stopped.countDown();
        }
    }

    /** Each route, as "GET /health". */
    List<String> routes() {
        return javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .map(route -> route.endpoint)
                .filter(route -> route.method.isHttpMethod())
                .map(route -> route.method + " " + route.path)
                .toList();
    }

    private static void routeRegister(RoutesConfig routes, Register register, boolean local, RequestLimiter limiter) {
        Login login = new Login(register.users(), local);
        routes.before(login::admit);
        routes.get(Login.PATH, request -> Login.show(request, new Query(request).wording(), "/", ""));
        routes.post(Login.PATH, login::logIn);
        routes.post("/logout", Login.changing(Role.VIEWER, login::logOut));
        new RegisterApi(register).route(routes, limiter);
        new RegisterPages(register).route(routes, limiter);
    }

    private static void route(
            RoutesConfig routes, Soilcheck checker, @Nullable Register register, RequestLimiter limiter) {
        Api api = new Api(checker);
        routes.post("/api/v1/check", limiter.around(api::check));
        routes.post("/api/v1/annotate", limiter.around(api::annotate));
        routes.get("/api/v1/rules", api::rules);
        routes.get("/api/v1/template", limiter.around(Api::template));
        routes.get("/api/v1/openapi.json", request -> Api.description(request, register != null));
        routes.get("/health", request -> Api.health(request, limiter.isOpen()));

        CheckPages check = new CheckPages(checker);
        routes.get(register == null ? "/" : "/check", request -> CheckPages.start(request, "check"));
        routes.post("/results", limiter.around(check::results));
        routes.post("/results/record", limiter.around(check::record));
        FormPages forms = new FormPages(checker, register);
        routes.post("/form/ids", limiter.around(forms::ids));
        routes.get("/form", FormPages::choose);
        routes.get("/form/{type}", limiter.around(FormPages::form));
        routes.post("/form/{type}", limiter.around(forms::check));
        routes.get("/handbook", HandbookPages::index);
        routes.get("/handbook/{rule}", limiter.around(new HandbookPages(checker.catalogue())::lesson));
        routes.get("/plan", limiter.around(PlanPage::show));
        routes.get("/locate", limiter.around(LocatePage::show));
        routes.get("/locate/print", limiter.around(LocatePage::print));
        routes.get("/train/course/{topic}", limiter.around(TrainPages::course));
        routes.get("/train", TrainPages::start);
        routes.get("/train/question", limiter.around(TrainPages::question));
        routes.get("/train/paper", limiter.around(request -> TrainPages.print(request, PrintedRound::questionsHtml)));
        routes.get("/train/key", limiter.around(request -> TrainPages.print(request, PrintedRound::keyHtml)));
        Assets.route(routes);
    }
}
