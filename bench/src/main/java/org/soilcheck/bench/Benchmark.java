package org.soilcheck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole processes side by side, and prints their ratios. Run it with {@code bench/run speed|sheets|growth [ROUNDS]}. */
final class Benchmark {
    private static final int MANY = 100_000;

    /** Comma-separated UTF-8, with formulas evaluated. */
    private static final String CALC_FILTER = "--infilter=CSV:44,34,76,1,,0,false,false,false,false,false,0,true";

    /** Calc otherwise believes the values that a workbook has stored. */
    private static final String ALWAYS_COMPUTE =
            "<item oor:path=\"/org.openoffice.Office.Calc/Formula/Load\"><prop oor:name=\"OOXMLRecalcMode\"><value>0</value></prop></item>";

    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    private final Path folder;
    private final int rounds;

    private record Job(String name, String javaOptions, List<String> command) {}

    private Benchmark(Path folder, int rounds) {
        this.folder = folder;
        this.rounds = rounds;
    }

    public static void main(String[] args) throws Exception {
        Benchmark benchmark = new Benchmark(
                Files.createDirectories(Path.of("target/bench").toAbsolutePath()),
                args.length > 1 ? Integer.parseInt(args[1]) : 3);
        if (args[0].equals("sheets")) {
            benchmark.sheets();
            return;
        }
        if (args[0].equals("growth")) {
            benchmark.growth();
            return;
        }
        benchmark.oneRow();
        benchmark.manyRows();
    }

    private void oneRow() throws Exception {
        compare("One row", calc(Season.csv(folder, 1, true)), check("CSV", Season.csv(folder, 1, false), ""));
    }

    private void manyRows() throws Exception {
        Path formulas = Season.csv(folder, MANY, true);
        compare(
                "100,000 rows",
                calc(formulas),
                check("In lots, lots first", Season.asSitesSendIt(folder, MANY, true), ""),
                check("In lots, tests first", Season.asSitesSendIt(folder, MANY, false), ""),
                check("JSON Lines", Season.jsonLines(folder, MANY), ""),
                check("CSV", Season.csv(folder, MANY, false), ""));
        List<Long> theirs = verdicts(folder.resolve("calc").resolve(formulas.getFileName()));
        List<Long> ours = verdicts(folder.resolve("results.csv"));
        if (!ours.equals(theirs)) {
            System.out.println("  Nonconforming, rejected, accepted: Calc " + theirs + ", soilcheck " + ours);
        }
    }

    /** Under one compiler, where the launcher would choose by size. */
    private void growth() throws Exception {
        compare(
                "Records in lots of 10, -Xmx1g",
                check("100,000", Season.inLots(folder, MANY, 10), QUICK_COMPILER + " -Xmx1g"),
                check("1,000,000", Season.inLots(folder, 10 * MANY, 10), QUICK_COMPILER + " -Xmx1g"));
        compare(
                "One lot",
                check("10,000 tests", Season.inLots(folder, 10_000, 10_000), ""),
                check("40,000 tests", Season.inLots(folder, 40_000, 40_000), ""));
    }

    private void sheets() throws Exception {
        Path sheet = Season.csv(folder, MANY, false);
        compare(
                "A workbook of 100,000 rows",
                calc(Sheets.workbook(Season.csv(folder, MANY, true))),
                check("soilcheck, -Xmx512m", Sheets.workbook(sheet), "-Xmx512m"));
        compare(
                "Forms of five tests, each a file",
                check("100 forms", Sheets.folderOfForms(sheet, 100), ""),
                check("1,000 forms", Sheets.folderOfForms(sheet, 1000), ""));
        compare(
                "Forms of five tests, down one sheet",
                check("500 forms", Sheets.forms(sheet, 500), ""),
                check("2,000 forms", Sheets.forms(sheet, 2000), ""));
    }

    /** The jobs take turns, so that a busy moment falls on all alike. Each gets its median. */
    private void compare(String title, Job... jobs) throws Exception {
        double[][] seconds = new double[jobs.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int job = 0; job < jobs.length; job++) {
                seconds[job][round] = time(jobs[job]);
            }
        }
        System.out.println(title);
        for (int job = 0; job < jobs.length; job++) {
            Arrays.sort(seconds[job]);
            double median = seconds[job][rounds / 2];
            System.out.printf(
                    Locale.ROOT,
                    "  %-24s %7.2f s  %6.2f x the first, which is %5.2f x this%n",
                    jobs[job].name(),
                    median,
                    median / seconds[0][rounds / 2],
                    seconds[0][rounds / 2] / median);
        }
    }

    private Job check(String name, Path input, String javaOptions) {
        return new Job(
                name,
                javaOptions,
                List.of(
                        "./soilcheck",
                        "check",
                        input.toString(),
                        "--format",
                        "csv",
                        "--output",
                        folder.resolve("results.csv").toString()));
    }

    /** Runs once untimed, since Calc's first run makes its profile. */
    private Job calc(Path input) throws Exception {
        boolean csv = input.toString().endsWith(".csv");
        Job job = new Job(
                "LibreOffice Calc",
                "",
                List.of(
                        "soffice",
                        "--headless",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        csv ? CALC_FILTER : "--infilter=Calc MS Excel 2007 XML",
                        "--convert-to",
                        csv ? "csv" : "xlsx",
                        "--outdir",
                        folder.resolve("calc").toString(),
                        input.toString()));
        if (!Files.exists(folder.resolve("profile"))) {
            time(job);
            Path settings = folder.resolve("profile/user/registrymodifications.xcu");
            Files.writeString(
                    settings, Files.readString(settings).replace("</oor:items>", ALWAYS_COMPUTE + "</oor:items>"));
        }
        return job;
    }

    private double time(Job job) throws Exception {
        Path log = folder.resolve("log.txt");
        ProcessBuilder process =
                new ProcessBuilder(job.command()).redirectErrorStream(true).redirectOutput(log.toFile());
        process.environment().put("JAVA_OPTS", job.javaOptions());
        long start = System.nanoTime();
        int status = process.start().waitFor();
        // Status 1 is a verdict: the season has tests that fail.
        if (status > 1) {
            throw new IllegalStateException(job.name() + " ended with status " + status + ": " + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static List<Long> verdicts(Path csv) throws IOException {
        List<Long> counts = new ArrayList<>();
        for (String verdict : List.of("NONCONFORMING", "REJECTED", "ACCEPTED")) {
            try (Stream<String> lines = Files.lines(csv)) {
                counts.add(lines.filter(line -> line.contains(verdict)).count());
            }
        }
        return counts;
    }
}
