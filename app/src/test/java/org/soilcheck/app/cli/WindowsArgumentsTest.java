package org.soilcheck.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.app.testing.Call;

class WindowsArgumentsTest {
    /** Words are parted by a bar. The rules are those that Microsoft gives for C programs. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
        check  "Dự án mẫu" --lot="Lô 3"  ; check|Dự án mẫu|--lot=Lô 3
        C:\\a\\\\b "D:\\Đường 5\\\\" c    ; C:\\a\\\\b|D:\\Đường 5\\|c
        --map "3/4\\" sieve=x" "" a,b     ; --map|3/4" sieve=x||a,b
        "say ""no"" twice" "left open     ; say "no" twice|left open
        """)
    void aLineIsSplitAsWindowsSplitsIt(String line, String words) {
        assertThat(WindowsArguments.split(line)).containsExactly(words.split("\\|", -1));
    }

    @Test
    void aWildcardGivesItsFiles(@TempDir Path folder) throws IOException {
        for (String name : List.of("[2].csv", "[1].csv", "[3].txt")) {
            Files.createFile(folder.resolve(name));
        }
        assertThat(WindowsArguments.split("\"%1$s\"/[*.csv \"%1$s/*.txt\" \"%1$s\"/*.xls".formatted(folder)))
                .containsExactly(folder + "/[1].csv", folder + "/[2].csv", folder + "/[3].txt", folder + "/*.xls");
    }

    @Test
    void aStarInQuotesThatIsNoPathStaysAsTyped() {
        assertThat(WindowsArguments.split("--ignore \"*\"")).containsExactly("--ignore", "*");
    }

    @Test
    void aPatternThatIsNoPathIsSaidToMatchNothing() {
        assertThat(Call.of("check", "\0*.csv").err()).contains("No file matches");
    }

    @Test
    void aPathThatJavaCannotUseIsABadCall() {
        for (Call call : List.of(
                Call.of("check", "a\0b"), Call.of("register", "status", "a\0b"), Call.of("template", "-o", "a\0b"))) {
            assertThat(call.status()).as(call.err()).isEqualTo(2);
        }
    }
}
