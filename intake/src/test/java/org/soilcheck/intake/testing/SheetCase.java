package org.soilcheck.intake.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One case of {@code sheets}, whose README has the format.
 *
 * @param options by name, such as {@code map}
 * @param expected the lines that say what is to be read
 */
public record SheetCase(
        String title, Map<String, List<String>> sheets, Map<String, List<String>> options, List<String> expected) {
    private static final Pattern NAME = Pattern.compile("\\$(\\w+)");

    public static List<SheetCase> of(String topic) throws IOException {
        Map<String, String> names = new HashMap<>();
        List<SheetCase> cases = new ArrayList<>();
        String sheet = "";
        for (String line : (text("names") + text(topic)).lines().toList()) {
            Matcher named = Pattern.compile("\\$(\\w+) \\+?= (.*)").matcher(line);
            if (named.matches()) {
                names.merge(named.group(1), spelt(named.group(2), names), (first, next) -> first + "\n" + next);
            } else if (line.startsWith("== ")) {
                cases.add(new SheetCase(line.substring(3), new LinkedHashMap<>(), new HashMap<>(), new ArrayList<>()));
                sheet = "";
            } else if (line.startsWith("## ")) {
                sheet = line.substring(3);
            } else if (!cases.isEmpty()) {
                cases.get(cases.size() - 1).add(spelt(line, names), sheet);
            }
        }
        return cases;
    }

    public List<String> option(String name) {
        return options.getOrDefault(name, List.of());
    }

    private void add(String line, String sheet) {
        if (line.startsWith("=> ")) {
            expected.add(line.substring(3));
        } else if (line.startsWith("--")) {
            String[] option = line.substring(2).split(" ", 2);
            options.computeIfAbsent(option[0], any -> new ArrayList<>()).add(option[1]);
        } else if (expected.isEmpty()) {
            sheets.computeIfAbsent(sheet, any -> new ArrayList<>()).addAll(List.of(line.split("\n", -1)));
        }
    }

    private static String spelt(String line, Map<String, String> names) {
        return NAME.matcher(line)
                .replaceAll(name -> Matcher.quoteReplacement(requireNonNull(names.get(name.group(1)), name.group())));
    }

    private static String text(String topic) throws IOException {
        try (InputStream in = SheetCase.class.getResourceAsStream("/sheets/" + topic + ".txt")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
