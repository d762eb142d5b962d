package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.blocks.CellValue;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.Words;

/** Tells a tin's masses from the hole's. "Tray and wet soil" may be either, and only its neighbours say which. */
final class MassRoles {
    /** Ours: no soil that is tested holds more water than this makes it. */
    private static final double WETTEST = 2.5;

    private static final Map<String, String> OPEN = Map.of(
            "wetSoil",
            OtherTerms.NET_WET,
            "moisture.wet",
            OtherTerms.GROSS_WET,
            "moisture.dry",
            OtherTerms.GROSS_DRY,
            "moisture.tare",
            OtherTerms.TARE);

    private final RecordType type;
    private final List<Series> all;
    private final Map<String, Integer> tins = new HashMap<>();
    private double heaviestTin;

    private MassRoles(RecordType type, List<Series> all) {
        this.type = type;
        this.all = all;
    }

    /** Settles every mass of the list, or leaves it with no meaning. It may add a series. */
    static void settle(RecordType type, List<Series> all) {
        all.stream()
                .filter(series -> OPEN.containsKey(series.term()) && !series.isGiven())
                .forEach(series -> series.becomes(requireNonNull(OPEN.get(series.term()))));
        MassRoles roles = new MassRoles(type, all);
        roles.of(OtherTerms.GROSS_DRY).forEach(roles::makeTin);
        roles.of(OtherTerms.NET_DRY).forEach(roles::makeBareSample);
        // What is left of a tin that the user named in part.
        for (String part : List.of("wet", "tare")) {
            if (!roles.of("moisture.dry").isEmpty()
                    && roles.of("moisture." + part).isEmpty()) {
                roles.of(part.equals("wet") ? OtherTerms.GROSS_WET : OtherTerms.TARE).stream()
                        .min(Comparator.comparingDouble(Series::typical))
                        .ifPresent(series -> series.becomes("moisture." + part));
            }
        }
        roles.of(OtherTerms.NET_WET).stream()
                .filter(series -> series.typical() <= roles.heaviestTin && !series.says("hole"))
                .forEach(series -> series.becomes(OtherTerms.WORKING));
        if (type.isFieldTest() && Column.named(type, "wetSoil").isPresent()) {
            roles.findTheHolesSoil();
        } else {
            roles.heaviest(OtherTerms.NET_WET)
                    .ifPresent(series -> series.becomes(
                            type == RecordType.COMPACTION && !series.governs() ? "wetSoil" : OtherTerms.WORKING));
            roles.of(OtherTerms.NET_WET).forEach(series -> series.becomes(OtherTerms.WORKING));
        }
        all.stream().filter(series -> OPEN.containsValue(series.term())).forEach(series -> series.meaning = null);
    }

    private List<Series> of(String term) {
        return all.stream().filter(series -> series.is(term)).toList();
    }

    private Optional<Series> heaviest(String term) {
        return of(term).stream()
                .min(Comparator.comparingInt((Series series) -> series.rank)
                        .thenComparingDouble(series -> -series.typical()));
    }

    private void makeTin(Series dry) {
        int waiting = of(OtherTerms.GROSS_DRY).size();
        List<Series> wets = of(OtherTerms.GROSS_WET).stream()
                .filter(wet -> driesTo(wet, dry))
                .toList();
        Optional<Series> wet = partner(
                dry,
                wets.isEmpty()
                                && of(OtherTerms.GROSS_WET).size()
                                                + of(OtherTerms.NET_WET).size()
                                        > 1
                        ? of(OtherTerms.GROSS_WET).stream()
                                .sorted(Comparator.comparingDouble(Series::typical))
                                .limit(1)
                                .toList()
                        : wets,
                waiting);
        Optional<Series> tare = partner(
                dry,
                of(OtherTerms.TARE).stream()
                        .filter(empty -> dry.typical() == 0 || empty.typical() < dry.typical())
                        .toList(),
                waiting);
        // One tare in the title block serves every tin.
        tare.filter(shared -> shared.governs()
                        && !dry.governs()
                        && waiting > of(OtherTerms.TARE).size())
                .ifPresent(shared -> all.add(shared.ranked(shared.rank)));
        boolean wholeSample = type.isFieldTest()
                && Column.named(type, "wetSoil").isPresent()
                && wet.isPresent()
                && wet.get().says("hole")
                && waiting == 1
                && of(OtherTerms.GROSS_WET).size() == 1
                && of(OtherTerms.NET_WET).isEmpty();
        if (wholeSample) {
            Stream.concat(wet.stream(), tare.stream()).forEach(series -> all.add(series.copy()));
        }
        name(dry, wet, tare);
    }

    /** A sample weighed wet and dry with no tin, where the form gives no other moisture. */
    private void makeBareSample(Series dry) {
        Optional<Series> wet = partner(
                dry,
                of(OtherTerms.NET_WET).stream()
                        .filter(series -> driesTo(series, dry))
                        .toList(),
                of(OtherTerms.NET_DRY).size());
        boolean needed = wet.isPresent()
                && !dry.isComputed()
                && heaviestTin == 0
                && of("moisture").stream().allMatch(Series::isComputed);
        if (!needed) {
            wet.filter(series -> of(OtherTerms.NET_WET).stream().anyMatch(other -> other.typical() > series.typical()))
                    .ifPresent(series -> series.becomes(OtherTerms.WORKING));
            dry.becomes(OtherTerms.WORKING);
            return;
        }
        if (of(OtherTerms.NET_WET).size() + of(OtherTerms.GROSS_WET).size() == 1
                && wet.get().says("hole")) {
            all.add(wet.get().copy());
        }
        Series nothing = dry.over(
                dry.size,
                dry.rank,
                slot -> dry.at(slot).isBlank()
                        ? dry.blank()
                        : new CellValue(dry.grid, dry.at(slot).spot(), Cell.typed("0")));
        all.add(nothing);
        name(dry, wet, Optional.of(nothing));
    }

    private void name(Series dry, Optional<Series> wet, Optional<Series> tare) {
        String moisture = dry.says("oversize")
                        && !dry.says("total")
                        && !dry.says("fines")
                        && type != RecordType.UNCONFINED_COMPRESSION
                ? "oversize.moisture"
                : dry.says("fines") && type.isFieldTest() ? "oversize.fineMoisture" : "moisture";
        int tin = tins.merge(moisture, 1, Integer::sum) - 1;
        heaviestTin = Math.max(heaviestTin, wet.map(Series::typical).orElse(0.0));
        Map.of("dry", Optional.of(dry), "wet", wet, "tare", tare)
                .forEach((part, series) -> series.ifPresent(found -> {
                    found.becomes(moisture + "." + part);
                    found.tin = tin;
                }));
    }

    private static boolean driesTo(Series wet, Series dry) {
        return wet.typical() >= dry.typical() && wet.typical() <= WETTEST * dry.typical();
    }

    /** Tins pair off in order. A spare mass is the hole's, and the tin's is the one whose heading is most like its own. */
    private Optional<Series> partner(Series of, List<Series> candidates, int waiting) {
        if (candidates.size() <= waiting) {
            return candidates.stream().findFirst();
        }
        Set<String> words = words(of);
        return candidates.stream()
                .sorted(Comparator.comparingInt((Series other) -> Math.abs(other.rank - of.rank))
                        .thenComparing(other -> !other.heading.section().equals(of.heading.section())
                                || !other.heading.group().equals(of.heading.group()))
                        .thenComparing(other -> !words.containsAll(words(other)))
                        .thenComparingDouble(other -> Math.abs(all.indexOf(other) - all.indexOf(of) + 0.4)))
                .limit(waiting)
                .min(Comparator.comparingInt(all::indexOf));
    }

    /** The words for its container. */
    private static Set<String> words(Series series) {
        return Arrays.stream(series.heading.text().toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{M}]+", -1))
                .filter(word -> Words.of(word).concepts().contains("container"))
                .collect(Collectors.toSet());
    }

    private void findTheHolesSoil() {
        if (all.stream().anyMatch(series -> series.is("wetSoil"))) {
            heaviest(OtherTerms.TARE).ifPresent(series -> series.becomes("soilTare"));
            return;
        }
        Series gross = heaviest(OtherTerms.GROSS_WET).orElse(null);
        Series net = heaviest(OtherTerms.NET_WET).orElse(null);
        boolean tared = !of(OtherTerms.TARE).isEmpty() || !of("soilTare").isEmpty();
        if (gross != null && (net == null || (tared && gross.typical() >= net.typical()))) {
            gross.becomes("wetSoil");
            heaviest(OtherTerms.TARE).ifPresent(series -> series.becomes("soilTare"));
            of(OtherTerms.TARE).stream().filter(Series::governs).forEach(series -> series.becomes("soilTare"));
        } else if (net != null) {
            net.becomes("wetSoil");
            if (gross != null && driesTo(gross, net)) {
                gross.becomes(OtherTerms.WORKING);
            } else if (gross == null) {
                // Soil that is said to be net, or is worked out, has lost its tray already.
                heaviest(OtherTerms.TARE)
                        .ifPresent(series -> series.becomes(net.says("net") ? OtherTerms.WORKING : "soilTare"));
            }
        }
    }
}
