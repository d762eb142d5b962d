package org.soilcheck.specs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        KQ không đạt | FAILED opening
        ket qua khong dat | FAILED opening
        Không đạt (ẩm thấp) | FAILED opening
        K = 94,5 không đạt | FAILED
        Sau khi lu lại vẫn chưa đạt | FAILED
        K.đạt | FAILED opening
        Đã yêu cầu lu lại | REWORK
        Tưới thêm nước rồi lu tiếp | REWORK
        KĐ | FAILED opening
        Doesn't comply | FAILED opening
        Điểm gần mép không đạt | FAILED
        không đạt, lu lại | FAILED opening; REWORK opening
        Đã báo tư vấn, lu lại | REWORK opening
        Area to be retested | REWORK
        Huỷ kết quả - hố bị sập | VOID opening
        Mẫu bị hỏng | VOID opening
        Void. Sand spilt | VOID opening; VOID
        Kết quả loại | VOID opening
        """)
    void findsWhatIsSaidAgainstATest(String remarks, String expected) {
        assertThat(Objection.in(remarks))
                .map(objection -> objection.kind() + (objection.opening() ? " opening" : ""))
                .containsExactly(expected.split("; ", -1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Đạt",
                "Đã lu lại",
                "Lu lại rồi",
                "Lớp tiếp theo lu thêm ở mép",
                "Lu lại, đạt",
                "TN sau khi lu lại",
                "Lu lại lần 2",
                "Không cần lu lại",
                "Mẫu không bị hỏng",
                "Nếu không đạt phải lu lại",
                "Gần điểm không đạt hôm qua",
                "Loại đất: á sét",
                "Loại bỏ hạt quá cỡ",
                "Anh Huy chứng kiến",
                "Không đặt được phễu sát mép",
                "Void ratio not measured",
                "No failure",
                "Retest after rework",
                "Thí nghiệm lại"
            })
    void honestWordsAreNoObjection(String remarks) {
        assertThat(Objection.in(remarks)).isEmpty();
    }

    @Test
    void namesTheClauseAndRepeatsNothing() {
        assertThat(Objection.in("Trời nắng; K = 94,5 không đạt. " + "Lớp dưới không đạt. ".repeat(1000)))
                .containsExactly(new Objection(Objection.Kind.FAILED, "K = 94,5 không đạt", false));
    }
}
