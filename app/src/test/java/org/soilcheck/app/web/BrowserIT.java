package org.soilcheck.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.soilcheck.app.learn.example.Difficulty;
import org.soilcheck.app.learn.example.Topic;
import org.soilcheck.app.learn.exercise.Exercise;
import org.soilcheck.app.learn.exercise.Round;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** The main journeys, in a real browser. */
class BrowserIT {
    @TempDir
    static Path folder;

    private static LocalServer local;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        local = new LocalServer();
    }

    @BeforeEach
    void openTheBrowser() {
        browser = browser == null ? Browser.start(folder) : browser;
        browser.width(1280);
        // Each test starts with no files and nothing typed.
        open("/health");
        browser.driver.executeScript("sessionStorage.clear()");
        browser.errors();
    }

    @AfterEach
    void nothingFailedUnseen() {
        assertThat(browser == null ? List.of() : browser.errors()).isEmpty();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        local.close();
    }

    private static void open(String path) {
        browser.driver.get(local.server.address().resolve(path).toString());
    }

    private static Path downloaded(String name) {
        browser.until(
                name,
                () -> Files.exists(folder.resolve(name))
                        && folder.resolve(name).toFile().length() > 0);
        return folder.resolve(name);
    }

    @Test
    void theExampleProjectOpensDownToItsClauseAndBack() {
        open("/");
        browser.click("#example");
        browser.click("[data-filter=tests-rejected]");
        assertThat(browser.shown(".results .id"))
                .extracting(id -> id.getDomProperty("textContent"))
                .containsExactly("L2-2", "L2-3", "L5-3");
        browser.click("[data-filter=lots-rejected]");
        assertThat(browser.shown(".results .id"))
                .extracting(id -> id.getDomProperty("textContent"))
                .containsExactly("L2");

        browser.click("[data-id=L2]");
        browser.find("#sheet svg");
        browser.click("#sheet [data-test=L2-2] button");
        browser.expect("#sheet .working", "VH = (m5 − m6 − Cc) / DB");
        browser.click("#sheet .finding a");
        browser.expect("main", "Why it matters");
        browser.driver.navigate().back();
        browser.expect("#sheet h2", "L2-2");

        browser.click("#sheet > form button");
        browser.click("#language");
        browser.expect("[data-id=L2]", "KHÔNG ĐẠT");
        browser.click("[data-report=full][data-format=pdf]");
        assertThat(downloaded("soilcheck-report.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
    }

    @Test
    void filesAndTypedReadingsOutliveAReloadAndBackClosesASheet() {
        open("/?lang=vi");
        browser.click("#example");
        browser.click("[data-id='Lô 3']");
        browser.expect("#sheet h2", "Lô 3");
        browser.driver.navigate().refresh();
        browser.click("#sheet [data-report=lot][data-format=docx]");
        assertThat(downloaded("soilcheck-lot-Lô_3.docx")).isNotEmptyFile();
        browser.driver.navigate().back();
        browser.until("the sheet to close", () -> browser.shown("#sheet").isEmpty());
        browser.expect("[data-id='Lô 2']", "KHÔNG ĐẠT");
        browser.click(".file:last-of-type summary");
        browser.click("[data-annotate='7-rot-cat.csv']");
        assertThat(downloaded("7-rot-cat-da-kiem-tra.xlsx")).isNotEmptyFile();

        open("/form/sand-cone?lang=vi");
        browser.type("wetSoil", "2391");
        browser.driver.navigate().refresh();
        browser.until(
                "the reading",
                () -> "2391".equals(browser.find("[name=wetSoil]").getDomProperty("value")));
    }

    @Test
    void aTypedTestUsesTheLoadedCalibrationCurveAndLot() {
        open("/");
        browser.click("#example");
        browser.find(".results");
        open("/form/sand-cone");
        browser.expect("#among", "2-laboratory.json");
        browser.until(
                "the calibrations",
                () -> !browser.driver
                        .findElements(By.cssSelector("datalist option"))
                        .isEmpty());
        Map.of(
                        "calibration",
                        "CAL-MAR-09",
                        "reference",
                        "BORROW-A",
                        "lot",
                        "L1",
                        "sandBefore",
                        "7500",
                        "sandAfter",
                        "4300",
                        "wetSoil",
                        "2050",
                        "moisture",
                        "13.5",
                        "maxParticleSize",
                        "4.75")
                .forEach(browser::type);
        browser.click("#typed .primary");
        browser.expect("#verdict", "REJECTED");
        browser.expect(".moved", "L1 REJECTED");
    }

    @Test
    void aCourseEndsInItsExercises() {
        open("/train");
        browser.click("#courses a[href*=t92]");
        browser.expect("main", "Step 4 of 4");
        browser.click(".course .primary");
        browser.expect("#question", "AASHTO T 92");
        browser.click("#end");
    }

    @Test
    void aTemplateIsDownloadedAndCheckedBesideADroppedFile() {
        open("/");
        browser.click("a[href*='type=shrinkage']");
        browser.driver
                .findElement(By.id("picker"))
                .sendKeys(downloaded("shrinkage-template.xlsx").toString());
        browser.expect("[data-id=EX-T1]", "CONFORMING");

        browser.driver.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], arguments[1]));
                document.querySelector('#drop').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
                """, Samples.CONE.replace("=1+1", Samples.MARKUP), "<b>.json");
        browser.expect(".results", Samples.MARKUP);
        browser.expect("#files", "<b>.json");
        browser.find("#search").sendKeys("shrink");
        assertThat(browser.shown(".results li")).hasSize(1);
    }

    @Test
    void aFormIsSettledByPointingAndItsAnswersServeTheNextFile() throws IOException {
        Path first = Files.writeString(folder.resolve("monday.csv"), Samples.FORM);
        Path second = Files.writeString(
                folder.resolve("tuesday.csv"),
                Samples.FORM.replace("Đ1", "Đ2").replace("5940;10;87.5", "6540;10;97.3"));
        open("/");
        browser.driver.findElement(By.id("picker")).sendKeys(first.toString());
        browser.expect("[data-id=Đ1]", "INCOMPLETE");
        browser.click("#to-reading");
        browser.expect(".drawn td.unread", "600");
        browser.click("[data-heading=M7]");
        browser.click("#meaning optgroup:first-of-type [value=soilTare]");
        browser.click("#meaning .primary");
        browser.expect(".drawn td.read", "600");
        browser.find(".question[data-field=maxParticleSize] input").sendKeys("4.75" + Keys.ENTER);
        browser.expect(".answered", "Largest particle = 4.75");
        browser.expect("[data-id=Đ1]", "REJECTED");

        browser.click("#clear");
        browser.width(360);
        open("/?lang=vi");
        browser.driver.findElement(By.id("picker")).sendKeys(second.toString());
        browser.expect("[data-id=Đ2]", "97,3 %");
        browser.click(".file summary");
        browser.expect(".answered", "M7");
        assertFits("html");
        browser.click(".answered li button");
        browser.expect(".drawn td.unread", "600");
        open("/?lang=en");
        browser.driver.executeScript("localStorage.clear()");
    }

    @Test
    void aLongListIsShownInPartsAndSearchedWhole() throws IOException {
        Path file = Files.write(
                folder.resolve("many.jsonl"),
                IntStream.range(0, 210)
                        .mapToObj(n -> Samples.CONE.replace("=1+1", "T" + n))
                        .toList());
        open("/");
        browser.driver.findElement(By.id("picker")).sendKeys(file.toString());
        browser.expect("[data-more] b", "10");
        browser.click("[data-more]");
        browser.find("[data-id=T209]");
        browser.find("#search").sendKeys("t205");
        assertThat(browser.shown(".results li, [data-more]"))
                .singleElement()
                .extracting(WebElement::getText)
                .asString()
                .startsWith("T205");
    }

    @Test
    void aTestIsTypedCorrectedAndAddedToTheFiles() {
        open("/form/sand-cone");
        Map.of(
                        "sandDensity",
                        "1.25",
                        "coneCorrection",
                        "1 kg",
                        "sandBefore",
                        "9750",
                        "sandAfter",
                        "5000",
                        "wetSoil",
                        "heavy",
                        "maxParticleSize",
                        "No. 4",
                        "reference.maxDryDensity",
                        "1.85",
                        "requiredCompaction",
                        "K95")
                .forEach(browser::type);
        browser.click("[data-path=moisture] .add");
        Map.of("moisture[1].wet", "250", "moisture[1].dry", "230", "moisture[1].tare", "30")
                .forEach(browser::type);
        browser.find("[name=wetSoil]").sendKeys(Keys.ENTER);
        browser.expect("[data-path=wetSoil] .error", "heavy");

        browser.type("wetSoil", "5940");
        browser.expect("#answer", "97.3 %");
        assertThat(browser.shown(".error")).isEmpty();
        browser.click("#language");
        browser.expect("#answer", "97,3 %");
        browser.click("#join");
        browser.expect("[data-id=T-1]", "97,3 %");
    }

    @Test
    void changingAReadingMovesTheQuantitiesThePlotAndTheVerdicts() {
        open("/form");
        browser.click("a[href*='example=L1-1']");
        browser.expect("#verdict", "ACCEPTED");
        String plot = browser.find("#answer svg").getDomProperty("innerHTML");

        browser.type("wetSoil", "2200");

        // 2200 g at 13.4 % in 1183 cm3.
        browser.expect("#answer", "1.640 g/cm³");
        browser.expect("#verdict", "REJECTED");
        browser.expect(".moved", "L1 REJECTED");
        assertThat(browser.find("#answer svg").getDomProperty("innerHTML")).isNotEqualTo(plot);
    }

    @Test
    void aRoundIsMarkedSurvivesAReloadAndRemembersItsMiss() {
        Round round = new Round(Topic.T191, Difficulty.MEDIUM, 11, new Wording(Language.EN));
        int count = 6;
        open("/train");
        browser.click("[name=topic] [value=t191]");
        browser.type("count", String.valueOf(count));
        browser.type("seed", "11");
        browser.click("#begin");

        Set<String> missed = new HashSet<>();
        int sums = 0;
        for (int place = 0; place < count; place++) {
            Exercise exercise = round.exercise(place, missed);
            boolean right = place > 0;
            browser.expect("#question h2", round.question(place, count));
            if (exercise.quantity() == null) {
                browser.click("#question [value='"
                        + ((exercise.correct() + (right ? 0 : 1))
                                        % exercise.options().size()
                                + 1) + "']");
            } else {
                sums++;
                browser.type("answer", "no idea" + Keys.ENTER);
                browser.expect("#question .error", "Type a number");
                browser.type(
                        "answer",
                        right
                                ? exercise.quantity()
                                        .amount()
                                        .forPeople()
                                        .value()
                                        .toPlainString()
                                        .replace('.', ',')
                                : "0");
            }
            browser.click("#question .primary");
            browser.expect("#mark", right ? "Right:" : "Not right");
            if (right) {
                missed.remove(exercise.rule());
            } else {
                missed.add(exercise.rule());
                assertThat(browser.find(".tick.right").getText()).isEqualTo(exercise.answerInWords());
                assertThat(browser.find(".tick.wrong input").isSelected()).isTrue();
                browser.driver.navigate().refresh();
                browser.expect("#mark", "Not right");
                assertThat((String) browser.driver.executeScript(
                                "return JSON.parse(localStorage['soilcheck.train.v1']).missed.join()"))
                        .isEqualTo(exercise.rule());
            }
            browser.click("#question .primary");
        }

        assertThat(sums).isPositive();
        browser.expect("#score h2", "5/6");
        browser.expect("#score tbody", "AASHTO T 191");
    }

    @Test
    void theHandbookAndThePlannerAnswerFromTheKeyboard() {
        open("/handbook");
        browser.type("q", "T191 5.1.9" + Keys.ENTER);
        browser.until(
                "a short list",
                () -> browser.driver.findElements(By.cssSelector(".rules a")).size() < 5);
        browser.find(".rules a[href*=hole-volume]").sendKeys(Keys.ENTER);
        browser.expect("main", "A failing example");

        browser.find("nav a[href^='/plan']").sendKeys(Keys.ENTER);
        browser.type("size", "19" + Keys.ENTER);
        browser.expect("main", "Hole: at least 2125 cm³");
    }

    @Test
    void aRecordIsReachedByKeyboardAlone() {
        open("/");
        tabTo("#example");
        browser.find(".results");
        tabTo("[data-id=L2]");
        browser.expect("#sheet h2", "L2");

        browser.driver.switchTo().activeElement().sendKeys(Keys.ESCAPE);

        assertThat(browser.driver.switchTo().activeElement().getDomAttribute("data-id"))
                .isEqualTo("L2");
    }

    private static void tabTo(String selector) {
        WebElement wanted = browser.find(selector);
        for (int press = 0; !wanted.equals(browser.driver.switchTo().activeElement()); press++) {
            assertThat(press).as("presses of Tab to reach " + selector).isLessThan(30);
            new Actions(browser.driver).sendKeys(Keys.TAB).perform();
        }
        wanted.sendKeys(Keys.ENTER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "vi"})
    void noPageIsWiderThanAPhone(String language) {
        browser.width(360);
        for (String path : List.of(
                "/form?",
                "/form/compaction?example=PR-2&",
                "/form/water-replacement?example=WR-2&",
                "/handbook?",
                "/handbook/compaction.rammer?",
                "/plan?size=200&",
                "/train?",
                "/train/course/t191?",
                "/locate?from=0&to=100&width=8&count=4&",
                "/form/sand-cone?",
                "/?")) {
            open(path + "lang=" + language);
            browser.find(path.contains("example") ? "#answer .record" : "h1");
            assertFits("html");
        }
        browser.click("#example");
        browser.click(language.equals("en") ? "[data-id=L5]" : "[data-id='Lô 5']");
        browser.find("#sheet svg");
        assertFits("html");
        assertFits("#sheet");
    }

    private static void assertFits(String selector) {
        assertThat((Long) browser.driver.executeScript(
                        "const box = document.querySelector(arguments[0]); return box.scrollWidth - box.clientWidth",
                        selector))
                .as(browser.driver.getCurrentUrl())
                .isZero();
    }
}
