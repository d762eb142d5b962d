package org.soilcheck.rules.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drools.base.base.ClassObjectType;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.Pattern;
import org.drools.base.rule.RuleConditionElement;
import org.junit.jupiter.api.Test;
import org.soilcheck.rules.internal.fact.Recurring;

/** A recurring fact is evaluated alone, so a rule that joined it with another would never fire. */
class RecurringFactsTest {
    @Test
    void noRuleJoinsOrNegatesARecurringFact() throws IOException {
        List<String> packages;
        try (Stream<Path> folders = Files.list(Path.of("src/main/resources/org/soilcheck/drl"))) {
            packages = folders.map(folder -> folder.getFileName().toString()).toList();
        }
        List<RuleImpl> recurring = RuleBases.of(packages).getKiePackages().stream()
                .flatMap(rules -> rules.getRules().stream())
                .map(RuleImpl.class::cast)
                .filter(rule -> mentionsRecurring(rule.getLhs()))
                .toList();

        assertThat(recurring)
                .isNotEmpty()
                .allSatisfy(rule -> assertThat(rule.getLhs().getChildren())
                        .as(rule.getName())
                        .singleElement()
                        .isInstanceOf(Pattern.class));
    }

    private static boolean mentionsRecurring(RuleConditionElement element) {
        return element instanceof Pattern pattern
                ? Recurring.class.isAssignableFrom(((ClassObjectType) pattern.getObjectType()).getClassType())
                : element.getNestedElements().stream().anyMatch(RecurringFactsTest::mentionsRecurring);
    }
}
