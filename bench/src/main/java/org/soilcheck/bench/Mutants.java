package org.soilcheck.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Moves each limit by one step, and each comparison of the DRL across its boundary, and lists what no test notices. */
final class Mutants {
    private static final Path EDITIONS = Path.of("../specs/src/main/resources/editions");
    private static final Path DRL = Path.of("../rules/src/main/resources/org/soilcheck/drl");
    private static final Pattern LIMIT =
            Pattern.compile("\"(?:upTo|min|max|below|nominal|tolerance|value)\": (-?[\\d.]+)");
    private static final Pattern COMPARISON = Pattern.compile("(?<= )([<>]=?)(?=\\s)");

    /** Only tests of behaviour. The test that docs/rules.md is current would notice every limit, and prove nothing. */
    private static final List<String> TESTS = List.of(
            "org.soilcheck.engine.RuleCasesTest",
            "org.soilcheck.app.learn.plan.PlanTest",
            "org.soilcheck.engine.internal.method.TablesTest",
            "org.soilcheck.engine.internal.method.lot.ScreensTest",
            "org.soilcheck.engine.internal.method.lot.LotAcceptanceTest",
            "org.soilcheck.engine.internal.method.lot.BelongingTest",
            "org.soilcheck.engine.internal.method.field.RetestsTest",
            "org.soilcheck.engine.internal.method.lot.LotEvidenceTest",
            "org.soilcheck.engine.internal.index.DuplicatesTest",
            "org.soilcheck.engine.internal.method.lot.DensityLotTest",
            "org.soilcheck.engine.internal.method.lot.PresetsTest",
            "org.soilcheck.engine.internal.method.lot.MixedMethodsTest",
            "org.soilcheck.engine.internal.method.verification.VerificationTest",
            "org.soilcheck.engine.internal.method.QuantitiesTest",
            "org.soilcheck.engine.input.UnreadInputTest");

    private interface Swap {
        void in(Path file, String text) throws Exception;
    }

    private final Launcher launcher = LauncherFactory.create();
    private final Pattern wanted;
    private final PrintStream out = System.out;

    private Mutants(Pattern wanted) {
        this.wanted = wanted;
    }

    /** The argument, if any, is a pattern for the places to try, such as {@code lot.drl} or {@code d5030.json:12}. */
    public static void main(String[] args) throws Exception {
        Mutants mutants = new Mutants(Pattern.compile(args.length > 0 ? args[0] : ""));
        // Some tests print their figures.
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        int survivors = mutants.mutate(EDITIONS, LIMIT, Mutants::steps, Swaps::edition)
                + mutants.mutate(
                        DRL,
                        COMPARISON,
                        sign -> List.of(sign.endsWith("=") ? sign.substring(0, 1) : sign + "="),
                        Swaps::rules);
        System.exit(survivors == 0 ? 0 : 1);
    }

    /** One unit of the last digit, as the limit is written. */
    private static List<String> steps(String written) {
        BigDecimal limit = new BigDecimal(written);
        return List.of(
                limit.subtract(limit.ulp()).toPlainString(),
                limit.add(limit.ulp()).toPlainString());
    }

    private int mutate(Path folder, Pattern target, Function<String, List<String>> changes, Swap swap)
            throws Exception {
        int made = 0;
        int survivors = 0;
        for (Path file : files(folder)) {
            String text = Files.readString(file);
            int before = made;
            for (Matcher found = target.matcher(text); found.find(); ) {
                long line = text.substring(0, found.end()).lines().count();
                String source =
                        text.lines().skip(line - 1).findFirst().orElseThrow().strip();
                String place = folder.relativize(file) + ":" + line;
                if (source.startsWith("//") || !wanted.matcher(place).find()) {
                    continue;
                }
                for (String changed : changes.apply(found.group(1))) {
                    swap.in(file, text.substring(0, found.start(1)) + changed + text.substring(found.end(1)));
                    made++;
                    if (testsPass()) {
                        survivors++;
                        out.printf("%s  %s to %s  in  %s%n", place, found.group(), changed, source);
                    }
                }
            }
            if (made > before) {
                swap.in(file, text);
                if (!testsPass()) {
                    throw new IllegalStateException("The tests fail on " + file + " as it is");
                }
            }
        }
        out.printf("%s: %d of %d mutants fail a test%n", folder.getFileName(), made - survivors, made);
        return survivors;
    }

    private boolean testsPass() {
        return TESTS.stream().allMatch(test -> {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            launcher.execute(
                    LauncherDiscoveryRequestBuilder.request()
                            .selectors(DiscoverySelectors.selectClass(test))
                            .build(),
                    listener);
            return listener.getSummary().getTotalFailureCount() == 0;
        });
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> below = Files.walk(folder)) {
            return below.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
