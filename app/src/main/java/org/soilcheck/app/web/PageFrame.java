package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.Format;
import org.soilcheck.app.report.html.Printable;
import org.soilcheck.app.report.html.Templates;
import org.soilcheck.app.report.register.RegisterWords;
import org.soilcheck.register.model.Role;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/**
 * What every page's frame needs.
 *
 * @param section the tab that the page is under
 * @param address the page's own path and query, without its language
 * @param visitor null on a server with no register
 */
public record PageFrame(
        Wording wording,
        String section,
        String address,
        @Nullable Visitor visitor) {
    /** The register's tabs. */
    public static final List<String> OF_REGISTER = List.of("today", "road", "lots", "tests", "trends", "submit");

    /** The tabs, in order. */
    public static final List<String> SECTIONS = List.of("check", "form", "handbook", "plan", "locate", "train");

    static PageFrame of(Context request, String section) {
        String query = Arrays.stream(
                        requireNonNullElse(request.queryString(), "").split("&", -1))
                .filter(parameter -> !parameter.isEmpty() && !parameter.startsWith("lang="))
                .collect(Collectors.joining("&"));
        return new PageFrame(
                new Query(request).wording(),
                section,
                request.path() + (query.isEmpty() ? "" : "?" + query),
                Visitor.of(request));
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

    /** The link to a tab. */
    public String tab(String name) {
        return to(
                name.equals(visitor == null ? "check" : "today")
                        ? "/"
                        : (OF_REGISTER.contains(name) ? "/register/" : "/") + name);
    }

    /** The link to a record of the register. */
    public String record(String id) {
        return to("/register/record?id=" + URLEncoder.encode(id, UTF_8));
    }

    public boolean may(Role least) {
        return visitor != null && visitor.may(least);
    }

    public RegisterWords words() {
        return new RegisterWords(wording);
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
