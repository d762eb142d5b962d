package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.app.report.html.Templates;
import org.soilcheck.app.report.pdf.Typeface;
import org.soilcheck.specs.Examples;

/** The files that the page needs. All come from the program, so it works offline. */
final class Assets {
    private static final List<String> SCRIPTS =
            List.of("site", "shell", "kept", "files", "check", "reading", "form", "train", "register");
    private static final List<String> STYLES = List.of("sheet", "screen", "site", "register");

    private Assets() {}

    static void route(RoutesConfig routes) {
        SCRIPTS.forEach(
                name -> text(routes, "/assets/" + name + ".js", "text/javascript", Templates.asset(name + ".js")));
        text(
                routes,
                "/assets/site.css",
                "text/css",
                STYLES.stream().map(name -> Templates.asset(name + ".css")).collect(Collectors.joining()));
        text(routes, "/assets/icon.svg", "image/svg+xml", Templates.asset("icon.svg"));
        Stream.concat(Examples.PROJECT.stream(), Examples.VIETNAMESE_PROJECT.stream())
                .forEach(name -> text(routes, "/examples/" + name, "text/plain", Examples.text(name)));
        for (Typeface face : Typeface.values()) {
            routes.get(
                    "/assets/" + face.code() + ".ttf",
                    request -> request.contentType("font/ttf")
                            .header("Cache-Control", "max-age=86400")
                            .result(face.open()));
        }
    }

    private static void text(RoutesConfig routes, String path, String type, String content) {
        routes.get(
                path, request -> request.contentType(type + "; charset=utf-8").result(content.getBytes(UTF_8)));
    }
}
