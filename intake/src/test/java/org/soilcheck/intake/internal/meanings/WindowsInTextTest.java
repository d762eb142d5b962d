package org.soilcheck.intake.internal.meanings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.calc.field.StatedWindow;

class WindowsInTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Yêu cầu: W = Wopt ± 2% | 2
        Moisture content shall be within 1.5% of OMC | 1.5
        Độ ẩm không được lệch quá 2% so với độ ẩm tối ưu | 2
        Spec: OMC -1% to +3% | -1..3
        W ≥ Wo - 1 % | -1..
        W không quá Wo + 2 | ..2
        W y/c = (0,8 ÷ 1,2)Wo | 0.8..1.2 x
        Độ ẩm thi công bằng 90% đến 110% độ ẩm tốt nhất | 0.90..1.10 x
        Độ ẩm khi lu lèn phải nằm trong khoảng 12 ÷ 16 % | 12..16 %
        Phạm vi độ ẩm: 12,0 – 16,0 % | 12.0..16.0 %
        Độ ẩm cho phép (%) 12-16 | 12..16 %
        Yêu cầu: K95, độ ẩm 14 - 18 % | 14..18 %
            Độ ẩm tự nhiên cho phép 14 - 18 % | 14..18 %
            Hàm lượng nước cho phép 14 - 18 % | 14..18 %
            Điều kiện: 12% ≤ W ≤ 16% | 12..16 %
        Placement moisture to be between 12 and 16 percent | 12..16 %
        Độ ẩm tối thiểu 12%, tối đa 16% | 12..16 %
        Fill must not be drier than 12% or wetter than 16% | 12..16 %
        K yêu cầu 95 %, độ ẩm không vượt quá 16% | ..16 %
        Đất đắp không được ẩm hơn độ ẩm tối ưu quá 2% | .. %
        Target MC 14% (tolerance 2%) | .. %
        """)
    void readsAWindowOrKnowsThatThereIsOne(String text, String code) {
        assertThat(WindowsInText.of(text)).map(StatedWindow::code).contains(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Độ ẩm tự nhiên tại mỏ trong khoảng 14 - 18 %",
                "Độ ẩm đo được 12 - 14 %",
                "Độ chặt yêu cầu K95 ở độ ẩm tốt nhất 12 %",
                "Độ ẩm 12 % độ chặt yêu cầu tối thiểu 95 %",
                "Moisture at max dry density 12 %",
                "Bên phải độ ẩm 12 %",
                "Mẫu độ ẩm sấy ở 105 ± 5 °C trong 12 - 16 giờ",
                "Sai số của cân ± 1 %",
                "Hạt quá cỡ tối đa 30 %, độ ẩm 12 %",
                "Độ ẩm yêu cầu xác định theo TCVN 4196-2012",
                "Specimen moisture 12 %"
            })
    void aMoistureThatWasFoundIsNoWindow(String text) {
        assertThat(WindowsInText.of(text)).isEmpty();
    }

    @Test
    void aLongNoteIsReadToItsEnd() {
        assertThat(WindowsInText.of("Thi công theo hồ sơ. ".repeat(100) + "Độ ẩm Wo ± 2 %"))
                .map(StatedWindow::code)
                .contains("2");
    }
}
