package org.soilcheck.rules.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.form.Header;
import org.soilcheck.rules.project.Figure;
import org.soilcheck.rules.project.ProjectFindings;
import org.soilcheck.rules.project.RuleFileException;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Text;

/** A project's DRL file, parsed. A rule's name is its id, then optionally a colon and the name of the branch. */
public final class RuleFile {
    private static final Pattern ID = Pattern.compile(Pattern.quote(ProjectFindings.PREFIX) + "[a-z0-9][a-z0-9.-]*");
    private static final Pattern NAMED_ID = Pattern.compile("\"(" + ID + ")\"");

    /** Put on the first line, so that line numbers hold. */
    private static final String PREAMBLE = " import " + Figure.class.getName() + "; import " + Header.class.getName()
            + "; import " + Site.class.getName() + "; global " + ProjectFindings.class.getName() + " findings; ";

    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+[\\w.]+\\s*;?");

    private final String name;
    private final String source;
    private final List<RuleDescr> rules;

    public RuleFile(String name, String text) throws RuleFileException {
        this.name = name;
        String clean = text.replace("\uFEFF", "").replace("\r\n", "\n");
        Matcher declared = PACKAGE.matcher(clean);
        source = declared.find()
                ? clean.substring(0, declared.end()) + PREAMBLE + clean.substring(declared.end())
                : "package project;" + PREAMBLE + clean;
        rules = parse();
    }

    String name() {
        return name;
    }

    String checksum() {
        CRC32 checksum = new CRC32();
        checksum.update(source.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    String source() {
        return source;
    }

    /** The first line of each rule, in order. */
    List<Integer> ruleLines() {
        return rules.stream().map(RuleDescr::getLine).toList();
    }

    /** The catalogue entries that the file declares. The first branch of each rule carries its citation and texts. */
    List<Rule> declared(Set<String> recordTypes) throws RuleFileException {
        Map<String, Rule> declared = new LinkedHashMap<>();
        for (RuleDescr rule : rules) {
            String id = idOf(rule);
            if (!declared.containsKey(id)) {
                declared.put(id, entry(id, rule, recordTypes));
            }
        }
        for (RuleDescr rule : rules) {
            Matcher named = NAMED_ID.matcher(String.valueOf(rule.getConsequence()));
            while (named.find()) {
                if (!declared.containsKey(named.group(1))) {
                    throw new RuleFileException(
                            name, rule.getConsequenceLine(), "no rule of this file has the id " + named.group(1));
                }
            }
        }
        return List.copyOf(declared.values());
    }

    private List<RuleDescr> parse() throws RuleFileException {
        DrlParser parser = new DrlParser();
        try {
            PackageDescr parsed = parser.parse(false, source);
            if (parser.hasErrors()) {
                DroolsError first = parser.getErrors().get(0);
                throw new RuleFileException(
                        name, first.getLines().length == 0 ? 0 : first.getLines()[0], first.getMessage());
            }
            if (parsed == null || parsed.getRules().isEmpty()) {
                throw new RuleFileException(name, 0, "the file holds no rule");
            }
            return parsed.getRules();
        } catch (DroolsParserException e) {
            throw new RuleFileException(name, 0, String.valueOf(e.getMessage()));
        }
    }

    private String idOf(RuleDescr rule) throws RuleFileException {
        String id = rule.getName().split(":", 2)[0].trim();
        if (!ID.matcher(id).matches()) {
            throw new RuleFileException(
                    name, rule.getLine(), "a rule's name must start with its id, such as \"project.layer-depth\"");
        }
        return id;
    }

    private Rule entry(String id, RuleDescr rule, Set<String> recordTypes) throws RuleFileException {
        List<String> types = List.of(required(rule, "types").trim().split("[,\\s]+", -1));
        for (String type : types) {
            if (!recordTypes.contains(type)) {
                throw new RuleFileException(
                        name,
                        rule.getLine(),
                        "@types names \"" + type + "\", which is none of " + new TreeSet<>(recordTypes));
            }
        }
        Text message = text(rule, "message", required(rule, "message"));
        Text title = text(rule, "title", requireNonNullElse(optional(rule, "title"), id));
        Map<String, Text> texts = Map.of(
                "message",
                message,
                "title",
                title,
                "requirement",
                title,
                "remedy",
                text(rule, "remedy", required(rule, "remedy")));
        return new Rule(
                id, types, new Citation(Citation.Basis.PROJECT, null, required(rule, "citation")), List.of(), texts);
    }

    private static Text text(RuleDescr rule, String annotation, String english) {
        return new Text.Given(english, requireNonNullElse(optional(rule, annotation + "Vi"), english));
    }

    private String required(RuleDescr rule, String annotation) throws RuleFileException {
        String value = optional(rule, annotation);
        if (value == null) {
            throw new RuleFileException(name, rule.getLine(), "the rule needs @" + annotation + "(\"...\")");
        }
        return value;
    }

    private static @Nullable String optional(RuleDescr rule, String annotation) {
        AnnotationDescr found = rule.getAnnotation(annotation);
        return found == null || found.getSingleValue() == null
                ? null
                : found.getSingleValueAsString().trim().replaceAll("^\"|\"$", "");
    }
}
