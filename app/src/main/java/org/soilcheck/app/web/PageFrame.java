package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.soilcheck.app.report.Format;
import org.soilcheck.app.report.html.Printable;
import org.soilcheck.app.report.html.Templates;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/**
 * What every page's frame needs.
 *
 * @param section the tab that the page is under
 * @param address the page's own path and query, without its language
 */
public record PageFrame(Wording wording, String section, String address) {
    /** The tabs, in order. Each is the first part of a path, but the first, which is the root. */
    public static final List<String> SECTIONS = List.of("check", "form", "handbook", "plan", "locate", "train");

    static PageFrame of(Context request, String section) {
        String query = Arrays.stream(
                        requireNonNullElse(request.queryString(), "").split("&", -1))
                .filter(parameter -> !parameter.isEmpty() && !parameter.startsWith("lang="))
                .collect(Collectors.joining("&"));
        return new PageFrame(
                new Query(request).wording(), section, request.path() + (query.isEmpty() ? "" : "?" + query));
    }

    static void send(Context request, String template, Record view) {
        request.contentType(Format.HTML.mediaType())
                .result(Templates.render(template, view).getBytes(UTF_8));
    }

    static void sendPrintable(Context request, String html) {
        request.header(RequestGuard.POLICY_HEADER, Printable.POLICY + "; frame-ancestors 'none'")
                .contentType(Format.HTML.mediaType())
                .result(html.getBytes(UTF_8));
    }

    public String say(String key) {
        return wording.say(key);
    }

    public String lang() {
        return wording.language().code();
    }

    /** A link that keeps the language. */
    public String to(String path) {
        return in(path, wording.language());
    }

    /** This page in a language. */
    public String in(Language language) {
        return in(address, language);
    }

    private static String in(String path, Language language) {
        return path + (path.contains("?") ? "&" : "?") + "lang=" + language.code();
    }
}
