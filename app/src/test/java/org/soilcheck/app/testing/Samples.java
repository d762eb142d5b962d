package org.soilcheck.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.soilcheck.app.report.Format;
import org.soilcheck.app.report.output.ReportOptions;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.run.Run;
import org.soilcheck.specs.Examples;
import org.soilcheck.specs.text.Language;

/** Inputs that several tests use. */
public final class Samples {
    /** A hole of 3000 cm3 with 5400 g of dry soil: 1.800 g/cm3, and K 97.3 against 1.85. */
    public static final String CONE = """
            {"type":"sand-cone","id":"=1+1","sandDensity":1.25,"coneCorrection":1000,"sandBefore":9750,"sandAfter":5000,\
            "wetSoil":5940,"moisture":10,"maxParticleSize":4.75,"reference":{"maxDryDensity":1.85},"requiredCompaction":95}""";

    public static final String MARKUP = "<img src=x onerror=alert(1)>'&";

    private Samples() {}

    public static Run run(String text) {
        return Soilcheck.create().read(List.of(Input.json("a.json", text)));
    }

    public static Run examples() {
        return Soilcheck.create()
                .read(Examples.ALL.stream()
                        .map(name -> Input.json(name, Examples.text(name)))
                        .toList());
    }

    public static byte[] report(Run run, Format format, Language language) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(run, new ReportOptions(language, false, false), out);
        return out.toByteArray();
    }

    public static String sha256(String text) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    }

    /** A form with no Dmax, and a tray under a heading that nothing explains. K is 97.3 % with the tray in the soil, and 87.5 % without. */
    public static final String FORM = """
    THÍ NGHIỆM ĐỘ CHẶT BẰNG PHỄU RÓT CÁT;;;;;;;;

    Dung trọng cát chuẩn:;1.25;g/cm3;;γkmax:;1.85;g/cm3;;
    Cát trong phễu:;1000;g;;Độ chặt yêu cầu: K95;;;;

    Điểm;Lý trình;KL cát ban đầu (g);KL cát còn lại (g);Thể tích hố (cm3);KL đất ướt (g);Độ ẩm (%);Độ chặt K (%);M7
    Đ1;Km1+200;9750;5000;3000;5940;10;87.5;600

    Người thí nghiệm;;;;Người kiểm tra;;;;
    """;
}
