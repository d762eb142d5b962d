package org.soilcheck.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.app.testing.SiteSheets.GOOD;
import static org.soilcheck.app.testing.SiteSheets.POOR;
import static org.soilcheck.app.testing.SiteSheets.RETEST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.app.testing.SiteSheets;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.register.Register;
import org.soilcheck.register.model.Role;
import org.soilcheck.register.model.Signing;

/** A lot's whole life in a real browser: the laboratory on a phone in Vietnamese, and the engineer at a desk in English. */
class RegisterBrowserIT {
    private static final String PASSWORD = "a long password";
    private static final String LOT = "/register/record?id=L%C3%B4+1";

    @TempDir
    Path folder;

    private LocalServer local;

    private void open(Browser browser, String path) {
        browser.driver.get(local.server.address().resolve(path).toString());
    }

    private void logIn(Browser browser, String name, String language) {
        open(browser, "/login?lang=" + language);
        browser.type("name", name);
        browser.type("password", PASSWORD + Keys.ENTER);
        browser.find("#log-out");
    }

    private void drop(Browser browser, String name, String content) throws IOException {
        open(browser, "/register/submit?lang=vi");
        browser.driver
                .findElement(By.cssSelector("input[type=file]"))
                .sendKeys(Files.writeString(folder.resolve(name), content).toString());
        browser.find("#store");
    }

    private void submit(Browser browser, String name, String content) throws IOException {
        drop(browser, name, content);
        store(browser);
    }

    private static void store(Browser browser) {
        browser.click("#store button");
        browser.find("#receipt a.primary");
    }

    @Test
    void aLotIsRejectedReworkedSignedAndReopened() throws Exception {
        Register register = Register.create(folder.resolve("road.db").toString(), Soilcheck.create());
        register.users().add("lab", Role.SUBMITTER, PASSWORD);
        register.users().add("engineer", Role.ENGINEER, PASSWORD);
        try (LocalServer server = new LocalServer(register);
                Browser lab = Browser.start(folder);
                Browser engineer = Browser.start(folder)) {
            local = server;
            lab.width(360);
            engineer.width(1280);
            logIn(lab, "lab", "vi");
            logIn(engineer, "engineer", "en");

            submit(lab, "lot.json", SiteSheets.LOT);
            drop(lab, "tests.csv", SiteSheets.csv(GOOD, POOR));
            lab.expect("#receipt", "KHÔNG ĐẠT");
            assertThat(register.verify().events())
                    .as("a preview stores nothing")
                    .isEqualTo(1);
            store(lab);

            submit(lab, "tests.csv", SiteSheets.csv(GOOD, POOR.replace("5500", "5900")));
            open(lab, "/?lang=vi");
            lab.expect("#changes", "5500 g → 5900 g");
            assertThat(lab.shown(".decision")).isEmpty();
            open(engineer, "/?lang=en");
            engineer.expect("#rework", "Lô 1");
            engineer.type("reason", "The field book says 5500" + Keys.TAB + Keys.TAB + Keys.ENTER);
            engineer.until(
                    "the change to be declined",
                    () -> engineer.shown("#changes").isEmpty());
            engineer.expect("#rework", "Lô 1");

            submit(lab, "tests.csv", SiteSheets.csv(GOOD, RETEST));
            open(engineer, "/?lang=en");
            engineer.click("#to-sign a");
            engineer.expect("#kept", "90.1");
            assertThat(engineer.shown("[value=contractor]")).isEmpty();
            engineer.click("[value=supervisor]");
            engineer.expect("#signatures", "Signed by one party");
            open(lab, LOT + "&lang=vi");
            lab.click("[value=contractor]");
            lab.until("both signatures", () -> lab.shown("#signatures > p").size() == 3);
            assertThat(register.views().history("Lô 1").record().signing()).isEqualTo(Signing.SIGNED);

            submit(lab, "tests.csv", SiteSheets.csv("T3,Lô 1,2026-03-03,45,1.25,1000,9795,5045,5600,10,4.75,1.85,,"));
            open(engineer, "/?lang=en");
            engineer.click("#reopened a");
            engineer.expect("#signatures", "Reopened");
            engineer.click("#kept [data-test=T3] a");
            engineer.expect("#kept h2", "T3");
            engineer.click("#decisions summary");
            engineer.type("reason", "Of another road" + Keys.ENTER);
            engineer.expect("#kept", "Not in force");
            open(engineer, "/register/road?lang=en");
            engineer.find("svg a .lot-accepted");

            for (String page : List.of(
                    "/?",
                    "/register/road?",
                    "/register/lots?",
                    "/register/tests?",
                    "/register/trends?",
                    LOT + "&",
                    "/register/record?id=T2&")) {
                open(lab, page + "lang=vi");
                assertThat((Long) lab.driver.executeScript("return document.documentElement.scrollWidth"))
                        .as(page)
                        .isLessThanOrEqualTo(360);
            }
            lab.click("#log-out");
            lab.find("[name=password]");
            assertThat(engineer.errors()).isEmpty();
            assertThat(lab.errors()).allMatch(error -> error.contains("401"));
            assertThat(register.verify().faults()).isEmpty();
        }
    }

    @Test
    void aTypedTestSeesTheRegistersLotsAndSettledFormsAreShared() throws Exception {
        Register register = Register.create(folder.resolve("road.db").toString(), Soilcheck.create());
        register.add(List.of(Input.json("lot.json", SiteSheets.LOT)), "Lab");
        try (LocalServer server = new LocalServer(register);
                Browser browser = Browser.start(folder)) {
            local = server;
            browser.width(1280);
            open(browser, "/form/sand-cone?lang=en");
            browser.until(
                    "the lot to be offered",
                    () -> !browser.driver
                            .findElements(By.xpath("//datalist/option[.='Lô 1']"))
                            .isEmpty());

            drop(browser, "monday.csv", Samples.FORM);
            browser.click("[data-heading=M7]");
            browser.click("#meaning optgroup:first-of-type [value=soilTare]");
            browser.click("#meaning .primary");
            browser.expect(".drawn td.read", "600");
            browser.until("the answer to be kept", () -> !register.forms().all().isEmpty());
            try (Browser other = Browser.start(folder)) {
                drop(other, "tuesday.csv", Samples.FORM.replace("Đ1", "Đ2"));
                other.expect(".answered", "M7");
            }
            assertThat(browser.errors()).isEmpty();
        }
    }
}
