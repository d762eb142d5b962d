package org.soilcheck.intake.internal.meanings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.engine.RecordType;

class MeaningsTest {
    private static String of(Heading heading) {
        return new Meanings(Map.of())
                .of(RecordType.SAND_CONE, heading, Meanings.Values.FIGURES)
                .map(Meaning::term)
                .orElse("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Khối lượng bình + cát trước khi rót (g)       | sandBefore
    3. Trước TN: cát và bình, M1 (kg)             | sandBefore
    Khoi luong binh + cat sau thi nghiem (g)      | sandAfter
    Apparatus + sand (remaining)                  | sandAfter
    Cát trong phễu (g)                            | coneCorrection
    Thể tích phễu (cm3)                           | coneVolume
    Thể tích hố Vh = (M1 - M2 - M3)/γc            | reported.holeVolume
    γkmax (kN/m3)                                 | reference.maxDryDensity
    Dung trọng khô cực đại đã hiệu đính           | corrected-peak
    % Moisture in +No. 4                          | oversize.moisture
    Rock Bulk Sp. Gr.                             | oversize.bulkGravity
    Độ chặt yêu cầu / Required compaction         | requiredCompaction
    Số phiếu yêu cầu                              | harmless
    Nhiệt độ không khí (°C)                       | harmless
    Độ ẩm (cm3)                                   | none
    Khối lượng (g)                                | none
    M7                                            | none
    """)
    void aHeadingIsKnownByItsWordsAndItsUnit(String heading, String meaning) {
        assertThat(of(Heading.of(heading))).isEqualTo(meaning);
    }

    @Test
    void aGroupHeadingCompletesItsColumns() {
        assertThat(of(new Heading("trước", "Bình + cát (g)", "", List.of()))).isEqualTo("sandBefore");
        assertThat(of(new Heading("khô", "Dung trọng (g/cm3)", "", List.of()))).isEqualTo("reported.dryDensity");
    }

    @Test
    void everyConceptOfAMeaningHasWords() {
        Set<String> known = DataFile.lists("words.properties").keySet().stream()
                .flatMap(key -> Arrays.stream(key.split("\\+", -1)))
                .collect(Collectors.toSet());
        assertThat(MeaningPattern.ALL.stream()
                        .flatMap(sense -> Stream.concat(sense.allowed().stream(), sense.barred().stream()))
                        .filter(concept -> !concept.equals("*"))
                        .distinct())
                .isSubsetOf(known);
    }
}
