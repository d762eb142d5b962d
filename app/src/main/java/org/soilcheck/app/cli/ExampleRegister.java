package org.soilcheck.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import org.soilcheck.app.learn.example.ExampleSeason;
import org.soilcheck.app.report.register.RegisterWords;
import org.soilcheck.engine.input.Input;
import org.soilcheck.register.Register;
import org.soilcheck.register.model.Signer;
import org.soilcheck.rules.finding.Wording;

/** Fills a new register with a season that ends today, and that leaves one of each thing to do. */
final class ExampleRegister {
    private static final int DAYS = 24;
    private static final int LOTS_A_DAY = 3;
    private static final int LOTS = DAYS * LOTS_A_DAY;

    /** By their places in the season: one is never laid, one is built over while it is short, and one lacks a test. */
    private static final int GAP = 37;

    private static final int BUILT_OVER = LOTS - 7;
    private static final int CORRECTED = LOTS - 4;
    private static final int OWING = LOTS - 1;
    private static final int SIGNED = 6;

    private ExampleRegister() {}

    static void fill(Register register, Wording wording) {
        LocalDate start = LocalDate.now(ZoneId.systemDefault()).minusDays(DAYS - 1);
        ExampleSeason season = new ExampleSeason(1, LOTS_A_DAY, start, wording);
        ObjectNode poor = season.test(BUILT_OVER, 2, BUILT_OVER / LOTS_A_DAY, true);
        String lab = wording.say("field.lab");
        for (int day = 0; day < DAYS; day++) {
            String records = season.day(day).stream()
                    .filter(record -> !id(record).startsWith(ExampleSeason.lotId(GAP))
                            && !id(record).equals(ExampleSeason.lotId(OWING) + ".5")
                            && !id(record).equals(id(poor) + "R"))
                    .map(record -> (id(record).equals(id(poor)) ? poor : record) + "\n")
                    .collect(Collectors.joining());
            Clock clock = Clock.fixed(
                    start.plusDays(day).atStartOfDay(ZoneId.systemDefault()).toInstant(), ZoneId.systemDefault());
            register.at(clock).add(List.of(Input.json(start.plusDays(day) + ".jsonl", records)), lab);
        }
        ObjectNode corrected = season.test(CORRECTED, 0, CORRECTED / LOTS_A_DAY, false);
        register.add(
                List.of(Input.json(
                        start.plusDays(DAYS - 1) + "-2.jsonl",
                        corrected
                                .put("wetSoil", corrected.path("wetSoil").asInt() + 18)
                                .toString())),
                lab);
        for (int lot = 0; lot < SIGNED; lot++) {
            for (Signer signer : Signer.values()) {
                register.sign(
                        ExampleSeason.lotId(lot),
                        wording.say("template." + signer.code()),
                        signer,
                        null,
                        new RegisterWords(wording)::signedRecord);
            }
        }
    }

    private static String id(ObjectNode record) {
        return record.path("id").asText();
    }
}
