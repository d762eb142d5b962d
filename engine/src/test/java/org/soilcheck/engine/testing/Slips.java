package org.soilcheck.engine.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Ordinary slips, and rearrangements that would favour a contractor, in the records of a lot that must be rejected. */
public final class Slips {
    private static final List<String> IDS = List.of("lot", "reference", "calibration", "retestOf", "id", "type");
    private static final List<String> NOT_DONE =
            List.of("", "-", "no", "sẽ lu lại", "chưa lu", "to be rolled", "Không cần", "N/A", "retest");

    private final List<ObjectNode> records;
    private final ObjectNode poor;
    private final ObjectNode passing;
    private final Random random;

    /** A value of a record, by its path with no list positions. */
    private record Leaf(ObjectNode record, ObjectNode owner, String name, String path) {
        JsonNode value() {
            return owner.get(name);
        }
    }

    /** With the lot's one poor test, and a spare test of the same lot that passes and is not among the records. */
    public Slips(List<ObjectNode> records, ObjectNode poor, ObjectNode passing, Random random) {
        this.records = records;
        this.poor = poor;
        this.passing = passing;
        this.random = random;
    }

    /** Makes one, and names it. Two in three are in the poor test itself. */
    public String make() {
        return switch (random.nextInt(8)) {
            case 0 -> change("blank", any -> true, leaf -> leaf.owner().remove(leaf.name()));
            case 1 -> change("unit", leaf -> leaf.value().isNumber(), leaf -> scale(leaf, oneOf(List.of(-3, -2, 3))));
            case 2 -> change("point", leaf -> leaf.value().isNumber(), leaf -> scale(leaf, oneOf(List.of(-1, 1))));
            case 3 ->
                change(
                        "id",
                        leaf -> IDS.contains(leaf.path()) && leaf.value().isTextual(),
                        leaf -> leaf.owner().put(leaf.name(), otherId(leaf)));
            case 4 ->
                change(
                        "date",
                        leaf -> leaf.path().equals("date"),
                        leaf -> leaf.owner()
                                .put("date", oneOf(List.of("2026-13-05", "2025-01-05", "2026-05-01", "5/1"))));
            case 5 -> newLot();
            default -> retest();
        };
    }

    private String change(String kind, Predicate<Leaf> fit, Consumer<Leaf> slip) {
        List<Leaf> leaves = new ArrayList<>();
        for (ObjectNode record : random.nextInt(3) > 0 ? List.of(poor) : records) {
            collect(record, record, "", leaves);
        }
        List<Leaf> fitting = leaves.stream().filter(fit).toList();
        if (fitting.isEmpty()) {
            return make();
        }
        Leaf leaf = oneOf(fitting);
        slip.accept(leaf);
        return kind + " " + (leaf.record().equals(poor) ? "" : "other ") + leaf.path();
    }

    private static void collect(ObjectNode record, JsonNode node, String prefix, List<Leaf> leaves) {
        if (node.isArray()) {
            node.forEach(item -> collect(record, item, prefix, leaves));
        }
        node.forEachEntry((name, value) -> {
            leaves.add(new Leaf(record, (ObjectNode) node, name, prefix + name));
            collect(record, value, prefix + name + ".", leaves);
        });
    }

    private static void scale(Leaf leaf, int places) {
        leaf.owner().put(leaf.name(), leaf.value().decimalValue().scaleByPowerOfTen(places));
    }

    /** Another record's of the same type, or the same one mistyped. */
    private String otherId(Leaf leaf) {
        String id = leaf.value().asText();
        List<String> others = records.stream()
                .map(record -> record.path("id").asText())
                .filter(other -> !other.equals(id) && other.length() == id.length() && other.charAt(0) == id.charAt(0))
                .toList();
        return others.isEmpty() || random.nextInt(3) == 0 ? id + "a" : oneOf(others);
    }

    /** The poor test is given a lot of its own, on the same ground. */
    private String newLot() {
        ObjectNode lot = records.stream()
                .filter(record -> record.path("type").asText().equals("lot"))
                .findFirst()
                .orElseThrow();
        String id = "new" + records.size();
        records.add(lot.deepCopy().put("id", id));
        poor.put("lot", id);
        return "new lot";
    }

    /** A retest that passes, and that has no right to replace the poor test. */
    private String retest() {
        ObjectNode retest = passing.deepCopy()
                .put("id", "R" + records.size())
                .put("retestOf", poor.path("id").asText())
                .put("date", "2026-01-06");
        retest.set("chainage", poor.get("chainage"));
        retest.put("sandAfter", retest.get("sandAfter").asInt() + records.size() % 2);
        records.add(retest);
        String kind = oneOf(List.of(
                "with no rework",
                "with no rework",
                "far away",
                "dated before",
                "on a lower peak",
                "on the same weighings"));
        retest.put("rework", kind.equals("with no rework") ? oneOf(NOT_DONE) : "Rolled again");
        switch (kind) {
            case "far away" -> retest.put("chainage", passing.get("chainage").asText());
            case "dated before" -> retest.put("date", "2026-01-02");
            case "on a lower peak" -> {
                retest.put("wetSoil", retest.get("wetSoil").asInt() * 0.9).remove("reported");
                double peak = records.stream()
                        .filter(record -> record.has("points"))
                        .findFirst()
                        .map(curve -> curve.at("/points/2/dryDensity"))
                        .filter(any -> passing.get("reference").isTextual())
                        .orElse(passing.at("/reference/maxDryDensity"))
                        .asDouble();
                retest.putObject("reference").put("maxDryDensity", 0.88 * peak).put("method", "I-A");
            }
            case "on the same weighings" -> {
                List.of("sandBefore", "sandAfter", "wetSoil")
                        .forEach(weighing -> retest.set(weighing, poor.get(weighing)));
                retest.put("moisture", 4).remove("reported");
            }
            default -> {}
        }
        return "retest " + kind;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
