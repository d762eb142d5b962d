package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.app.testing.Samples.CONE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.specs.Catalogue;

class CommandLineTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final StringWriter err = new StringWriter();

    private int run(String input, String... args) {
        return run(input, out, args);
    }

    private int run(String input, OutputStream to, String... args) {
        return SoilcheckCommand.run(
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), to, new PrintWriter(err), false), args);
    }

    @ParameterizedTest
    @CsvSource({"5940,5940,0", "5940,5000,1", "4.75,63,1", "4.75,null,3", "5940,-1,2"})
    void theExitStatusFollowsTheVerdict(String reading, String changed, int status) {
        assertThat(run(CONE.replace(reading, changed), "check", "-")).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check -",
                "check no-such-file.json",
                "check - --format doc",
                "rules proctor",
                "chek",
                "check - --rules no-such.drl"
            })
    void aBadCallOrNoRecordIsStatusTwo(String call) {
        assertThat(run("", call.split(" ", -1))).isEqualTo(2);
        assertThat(err + out.toString(UTF_8)).isNotBlank().doesNotContain("Exception");
    }

    @Test
    void theExampleProjectTellsItsStoryInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(run("", "check", "../specs/examples", "--all")).isEqualTo(1);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(out.toString(UTF_8))
                .contains(
                        "ACCEPTED  L1  Lot",
                        "REJECTED  L2  Lot",
                        "ACCEPTED  L3  Lot",
                        "INCOMPLETE  L4  Lot",
                        "Tests still owed: 2",
                        "2.300 g/cm³")
                .contains("(m5 − m6 − Cc) / DB", "The contract departs")
                .doesNotContain("UNREADABLE", "\u001B");
    }

    @Test
    void jsonCarriesTheHashAndEveryRule() throws Exception {
        run(CONE, "check", "-", "--format", "json");
        JsonNode report = new ObjectMapper().readTree(out.toByteArray());
        assertThat(report.at("/inputs/0/sha256").asText()).isEqualTo(Samples.sha256(CONE));
        assertThat(report.at("/results/0/quantities/relativeCompaction/value").asDouble())
                .isEqualTo(97.3);
        assertThat(report.at("/results/0/findings")).hasSameSizeAs(Catalogue.BUILT_IN.forType("sand-cone"));
    }

    @Test
    void csvKeepsTextAsTextAndNumbersAsExcelReadsThem() {
        run(CONE, "check", "-", "--format", "csv", "--lang", "vi");
        assertThat(out.toString(UTF_8))
                .startsWith("\uFEFF")
                .contains("\r\n\"'=1+1\";\"sand-cone\";\"ĐẠT\";;;97,3;1,800;10,0;");
    }

    @Test
    void theSchemaGivesFieldsTheirUnits() throws IOException {
        assertThat(run("", "schema")).isZero();
        assertThat(new ObjectMapper()
                        .readTree(out.toByteArray())
                        .at("/$defs/water-replacement/properties/oversize/properties/wetMass/description")
                        .asText())
                .contains("kg (US records: lb)");
    }

    @Test
    void anInputIsNeverOverwritten(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("a.json"), CONE);
        assertThat(run("", "check", folder.toString(), "--output", input.toString()))
                .isEqualTo(2);
        assertThat(input).hasContent(CONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check -",
                "check - --format xlsx",
                "check - --format pdf",
                "check - --format html",
                "template",
                "rules",
                "train --count 1",
                "--help"
            })
    void outputThatCannotBeWrittenIsAnError(String call) throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThat(run(CONE, closed, call.split(" ", -1))).isEqualTo(2);
        assertThat(err.toString()).containsOnlyOnce("could not be written");
    }

    @Test
    void aFaultInOneRecordIsReportedForItAndHoldsItsLot(@TempDir Path folder) throws IOException {
        Path rules = Files.writeString(folder.resolve("faulty.drl"), """
        rule "project.faulty: throws"
            @types("sand-cone") @citation("A") @message("B") @remedy("C")
        when
            Header( id == "bad" )
        then
            throw new IllegalStateException("planted");
        end
        """);
        String tests = CONE.replace("=1+1\"", "good\",\"lot\":\"L\"") + "\n"
                + CONE.replace("=1+1\"", "bad\",\"lot\":\"L\"").replace("5940", "5950")
                + "\n{\"type\":\"lot\",\"id\":\"L\",\"requirement\":{\"minCompaction\":95}}\n";

        assertThat(run(tests, "check", "-", "--rules", rules.toString()))
                .as(err::toString)
                .isEqualTo(70);
        assertThat(out.toString(UTF_8))
                .contains("ACCEPTED  good", "UNREADABLE  bad", "internal.fault", "planted", "INCOMPLETE  L");
    }
}
