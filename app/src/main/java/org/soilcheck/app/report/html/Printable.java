package org.soilcheck.app.report.html;

import org.soilcheck.specs.text.Language;

/** A page that needs no other file, as the text before its body and after it. */
public record Printable(String title, Language language, String style) {
    public static final String END = "</body></html>\n";

    /** No script, and nothing fetched. */
    public static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

    private static final String PAPER = Templates.asset("sheet.css") + Templates.asset("paper.css");

    /** For the PDF renderer, which knows little beyond CSS 2. */
    public static Printable forPdf(String title, Language language) {
        return new Printable(title, language, PAPER);
    }

    public static Printable forBrowser(String title, Language language) {
        return new Printable(
                title, language, PAPER + Templates.asset("screen.css") + Templates.asset("paper-on-screen.css"));
    }

    public String start() {
        return "<!doctype html>\n<html lang=\"%s\"><head>\n%s<style>%s</style></head><body>\n"
                .formatted(language.code(), Templates.render("report/head", this), style);
    }
}
