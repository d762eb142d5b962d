package org.soilcheck.intake.internal.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LegacyTextTest {
    /** Windows-1258 writes most tones as signs of their own. */
    private static final String VIETNAMESE = "Khô\u0301i lươ\u0323ng đâ\u0301t ươ\u0301t;5940";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1258"})
    void vietnameseIsReadInWhatExcelSaves(String charset) throws IOException {
        assertThat(LegacyText.decode(VIETNAMESE.getBytes(Charset.forName(charset))))
                .isEqualTo(VIETNAMESE);
    }

    @Test
    void otherTextIsWestern() throws IOException {
        String text = "São João;20 °C;1,85 g/cm³";

        assertThat(LegacyText.decode(text.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
    }

    @Test
    void aStrayByteSpoilsOnlyItsOwnCell() throws IOException {
        byte[] bytes = "Độ ẩm;x;10".getBytes(UTF_8);
        bytes[bytes.length - 4] = (byte) 0xB0;

        assertThat(LegacyText.decode(bytes)).isEqualTo("Độ ẩm;\uFFFD;10");
    }
}
