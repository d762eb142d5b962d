package org.soilcheck.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.web.LocalServer;

class LocateTest {
    private static final String LOT = "--from Km1+200 --to Km1+500 --width 9 --count 5";

    private static Call locate(String options) {
        return Call.of(("locate " + options).split(" ", -1));
    }

    private static List<String> chainages(String text) {
        return Pattern.compile("Km \\d+\\+\\d+\\.\\d")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void thePrintedSeedGivesTheSamePositionsAgain() {
        String drawn = locate(LOT).out();
        Matcher seed = Pattern.compile("Seed (\\d+)").matcher(drawn);
        assertThat(seed.find()).isTrue();
        assertThat(chainages(drawn)).hasSize(5);
        assertThat(locate(LOT + " --seed " + seed.group(1)).out()).isEqualTo(drawn);
    }

    @Test
    void aLotInAFileGivesItsEndsItsSideItsWidthAndItsCount() {
        String out = Call.typing("""
            {"type":"lot","id":"L","chainageFrom":"Km 2+000","chainageTo":"Km 2+200","side":"left","area":1400,"requirement":{"minCompaction":95,"areaPerTest":200}}
            """, "locate", "-", "--seed", "1").out();
        assertThat(out)
                .contains("Km 2+000 to Km 2+200, from 7 m left to centre")
                .doesNotContain("right");
        assertThat(chainages(out)).hasSize(7);
    }

    @Test
    void theLayersOverOneStretchGetPositionsOfTheirOwn() {
        assertThat(chainages(locate(LOT + " --seed 1 --lot A").out()))
                .isNotEqualTo(chainages(locate(LOT + " --seed 1 --lot B").out()));
    }

    @Test
    void thePageAndThePrintedSheetsAgreeWithTheCommandLine(@TempDir Path folder) throws Exception {
        Path sheet = folder.resolve("places.html");
        List<String> drawn =
                chainages(locate(LOT + " --lot <b>L --seed 7 -o " + sheet).out());
        String query = "?lot=%3Cb%3EL&from=Km1%2B200&to=Km1%2B500&width=9&count=5&seed=7";
        try (LocalServer local = new LocalServer()) {
            for (String html : List.of(
                    Files.readString(sheet),
                    local.get("/locate" + query).body(),
                    local.get("/locate/print" + query).body())) {
                assertThat(html).doesNotContain("<b>L");
                assertThat(chainages(Jsoup.parse(html).select("tbody").text()))
                        .hasSize(5)
                        .isEqualTo(drawn);
            }
            assertThat(local.get("/locate?from=here&to=100").body()).contains("cannot be read");
            assertThat(local.get("/locate/print?from=here&to=100&seed=1").statusCode())
                    .isEqualTo(400);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --from 100 --to 300 --count 5 | Width
        --from 100 --to 300 --width 9 | Number of tests
        --from here --to 300 --width 9 --count 5 | "here" cannot be read
        --from 100 --to 100 --width 9 --count 5 | less than a metre apart
        --from 100 --to 300 --width 0 --count 5 | above zero
        --from 0 --to 9000 --width 9 --count 501 | from 1 to 500
        --from 100 --to 300 --width 9 --count 5 --side up | neither left nor right
        ../specs/examples/verification.json --lot L7 | L6
        """)
    void saysWhatIsLackingOrBad(String options, String said) {
        Call call = locate(options);
        assertThat(call.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(call.err()).contains(said);
        assertThat(call.out()).isEmpty();
    }
}
