package org.soilcheck.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Result;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.text.Language;

/** The pages as the server sends them. {@link BrowserIT} has the journeys. */
class PagesTest {
    private static LocalServer local;

    @BeforeAll
    static void start() throws IOException {
        local = new LocalServer();
    }

    @AfterAll
    static void stop() {
        local.close();
        assertThat(local.log.toString()).isEmpty();
    }

    private static Document page(String path) throws Exception {
        HttpResponse<String> answer = local.get(path);
        assertThat(answer.statusCode()).as(path).isEqualTo(200);
        assertThat(answer.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'");
        return Jsoup.parse(answer.body());
    }

    /** Posts a page's form as a browser would, with names and values to type in turn. */
    private static JsonNode submit(String path, String... typed) throws Exception {
        FormElement form = page(path).expectForm("#typed");
        for (int i = 0; i < typed.length; i += 2) {
            form.getElementsByAttributeValue("name", typed[i]).get(0).val(typed[i + 1]);
        }
        String body = form.formData().stream()
                .map(field -> URLEncoder.encode(field.key(), UTF_8) + "=" + URLEncoder.encode(field.value(), UTF_8))
                .collect(Collectors.joining("&"));
        return LocalServer.json(local.post(path, "application/x-www-form-urlencoded", body));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyExampleGoesThroughItsFormUnchanged(Language language) throws Exception {
        for (Result expected : Samples.examples().report().results()) {
            JsonNode answer = submit(
                    "/form/%s?example=%s&lang=%s".formatted(expected.type().code(), expected.id(), language.code()));

            Result typed =
                    Samples.run(answer.get("input").asText()).report().results().get(0);
            assertThat(typed.worked().record()).isEqualTo(expected.worked().record());
            assertThat(typed.verdict()).isEqualTo(expected.verdict());
            assertThat(Jsoup.parse(answer.get("html").asText()).select(".moved"))
                    .isEmpty();
        }
    }

    @Test
    void aBlankFormOfEveryTypeHasEachErrorBesideAControl() throws Exception {
        for (RecordType type :
                RecordType.ALL.stream().filter(RecordType::isJudged).toList()) {
            String path = "/form/" + type.code();
            List<String> controls = page(path).select("[data-path]").eachAttr("data-path");

            assertThat(submit(path).get("errors").findValuesAsText("control"))
                    .isNotEmpty()
                    .isSubsetOf(controls);
            assertThat(controls)
                    .containsAll(type.shape().fields().keySet().stream()
                            .filter(name -> !name.equals("extra"))
                            .toList());
        }
    }

    @Test
    void anErrorFindsItsRowPastAnEmptyOneAndAValueGivenTwiceIsRefused() throws Exception {
        assertThat(submit(
                                "/form/sand-calibration?example=SAND-1",
                                "trials[0].before",
                                "",
                                "trials[0].after",
                                "",
                                "trials[2].after",
                                "heavy")
                        .get("errors")
                        .findValuesAsText("control"))
                .containsExactly("trials[2].after");
        assertThat(submit("/form/sand-cone?example=L1-1", "moisture[0].dry", "999")
                        .get("errors")
                        .findValuesAsText("control"))
                .containsExactly("moisture[0].dry");
        JsonNode twice = submit("/form/sand-cone?example=L1-1", "moisture", "12");
        assertThat(twice.at("/errors/0/message").asText()).contains("not both");
        assertThat(twice.get("html").asText()).contains("UNREADABLE");
    }

    @Test
    void aCommaBeforeThreeDigitsIsDecimalOnlyInVietnamese() throws Exception {
        assertThat(submit("/form/sand-cone?example=L1-1&lang=vi", "wetSoil", "2,391 kg")
                        .get("html")
                        .asText())
                .contains("2391,000\u00A0g");
        assertThat(submit("/form/sand-cone?example=L1-1", "wetSoil", "2,391")
                        .at("/errors/0/control")
                        .asText())
                .isEqualTo("wetSoil");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyRuleHasALessonWhoseExamplesCanBeChanged(Language language) throws Exception {
        List<String> lessons =
                page("/handbook?lang=" + language.code()).select(".rules a").eachAttr("href");

        assertThat(lessons).hasSameSizeAs(Catalogue.BUILT_IN.all());
        for (String lesson : lessons) {
            Document page = page(lesson);
            assertThat(page.text()).doesNotContainPattern("\\{\\w+}");
            for (Element example : page.select(".record:has(a.button)")) {
                Document answer =
                        Jsoup.parse(submit(example.selectFirst("a.button").attr("href"))
                                .get("html")
                                .asText());
                assertThat(answer.selectFirst(".stamp").text())
                        .as(lesson)
                        .isEqualTo(example.selectFirst(".badge").text());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "T191+5.1.9,sand-cone.hole-volume",
        "the+tich+ho&lang=vi,sand-cone.hole-volume",
        "liner+leak,water-replacement.leak",
        "sand-cone.hole-volum,sand-cone.hole-volume",
        "rammer,compaction.rammer"
    })
    void theHandbookFindsClausesWordsAndNearMisses(String query, String rule) throws Exception {
        List<String> found = page("/handbook?q=" + query).select(".rules a").eachAttr("href");

        assertThat(found).hasSizeLessThan(12).anyMatch(link -> link.startsWith("/handbook/" + rule));
    }

    @Test
    void usersTextIsNeverMarkup() throws Exception {
        String sent = URLEncoder.encode("\">" + Samples.MARKUP, UTF_8);
        String record = Samples.CONE.replace("=1+1", "\\\">" + Samples.MARKUP);
        List<String> pages = List.of(
                local.get("/handbook?q=" + sent).body(),
                local.get("/plan?size=" + sent).body(),
                local.upload("/results", Samples.MARKUP, record).body(),
                local.upload("/results/record?place=0", Samples.MARKUP, record).body(),
                submit("/form/sand-cone?example=SC-1", "remarks", Samples.MARKUP)
                        .get("html")
                        .asText());

        for (String html : pages) {
            assertThat(Jsoup.parse(html).select("[onerror]")).isEmpty();
            assertThat(Jsoup.parse(html).text()).contains(Samples.MARKUP);
        }
    }

    @Test
    void thePaperAndItsKeyAreThoseOfTheCommandLine(@TempDir Path folder) throws Exception {
        Path key = folder.resolve("key.html");
        Call.of("train", "--seed", "4", "--count", "3", "--standard", "T92", "--key", key.toString());

        assertThat(local.get("/train/key?seed=4&count=3&topic=t92").body()).isEqualTo(Files.readString(key));
        assertThat(page("/train/paper?seed=4&count=3&topic=t92").select(".question"))
                .hasSize(3);
    }

    @Test
    void aContractIsTypedWithItsWaivers() throws Exception {
        JsonNode good = submit(
                "/form/contract",
                "retestWithin",
                "30",
                "waivers[0].record",
                "T1",
                "waivers[0].rule",
                "physics.tins",
                "waivers[0].reason",
                Samples.MARKUP);
        assertThat(good.get("errors")).isEmpty();
        assertThat(good.get("html").asText()).contains("USABLE");
        assertThat(good.get("input").asText()).contains("\"retestWithin\" : \"30\"", "physics.tins");

        JsonNode bad = submit(
                "/form/contract",
                "waivers[1].record",
                "T1",
                "waivers[1].rule",
                "physics.tin",
                "waivers[1].reason",
                "x");
        assertThat(bad.at("/errors/0/control").asText()).isEqualTo("waivers[1].rule");
        assertThat(bad.get("html").asText()).contains("physics.tins").doesNotContain("USABLE");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/|vi-VN,vi;q=0.9,en;q=0.8|vi",
                "/|fr,en;q=0.5,vi;q=0.4|en",
                "/?lang=en|vi|en",
                "/absent|vi|vi",
                "/|;;=|en"
            })
    void aPageFollowsTheBrowsersLanguage(String path, String accepted, String language) throws Exception {
        assertThat(local.send(local.to(path).header("Accept-Language", accepted).header("Accept", "text/html"))
                        .body())
                .contains("<html lang=\"" + language + "\">");
        assertThat(local.send(local.to("/api/v1/rules").header("Accept-Language", "vi"))
                        .body())
                .contains("Hole volume");
    }

    @Test
    void anOpenedRecordIsOfTheFilesAndOptionsSentWithIt() throws Exception {
        String loose = Samples.CONE.replace("5940", "5500");
        String unlimited = loose.replace(",\"requiredCompaction\":95", "");
        local.upload("/results", "a.json", Samples.CONE);
        local.upload("/results?set=requiredCompaction=90", "a.json", unlimited);

        assertThat(local.upload("/results/record?place=0", "a.json", Samples.CONE)
                        .body())
                .contains("97.3", "ACCEPTED");
        assertThat(local.upload("/results/record?place=0&lang=vi", "a.json", Samples.CONE)
                        .body())
                .contains("97,3");
        assertThat(local.upload("/results/record?place=0", "a.json", loose).body())
                .contains("90.1", "REJECTED");
        assertThat(local.upload("/results/record?place=0&set=requiredCompaction=98", "a.json", unlimited)
                        .body())
                .contains("REJECTED");
    }
}
