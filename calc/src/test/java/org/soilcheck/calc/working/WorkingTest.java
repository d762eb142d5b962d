package org.soilcheck.calc.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.calc.Readings.amount;
import static org.soilcheck.calc.Readings.printed;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.soilcheck.calc.units.UnitSystem;

class WorkingTest {
    private static final Term A = Term.of("a", amount("12"));
    private static final Term B = Term.of("b", amount("4"));
    private static final Term C = Term.of("c", amount("-2"));

    @Test
    void bracketsOnlyWhereTheOrderNeedsThem() {
        assertThat(A.minus(B.minus(C)).formula()).isEqualTo("a − (b − c)");
        assertThat(A.minus(B).minus(C).formula()).isEqualTo("a − b − c");
        assertThat(A.plus(B.plus(C)).formula()).isEqualTo("a + b + c");
        assertThat(A.over(B.times(C)).formula()).isEqualTo("a / (b × c)");
        assertThat(A.plus(B).times(C).numbers()).isEqualTo("(12 + 4) × (-2)");
        assertThat(A.dried(B).formula()).isEqualTo("a / (1 + b / 100)");
    }

    @Test
    void aMeanNamesItsReadingOnceAndShowsEveryNumber() {
        Term mean = Term.mean(List.of(A, Term.of("a", amount("13"))));
        assertThat(mean.formula()).isEqualTo("mean(a)");
        assertThat(mean.numbers()).isEqualTo("mean(12; 13)");
        assertThat(mean.value()).isEqualByComparingTo("12.5");
        assertThat(Term.mean(List.of(A)).formula()).isEqualTo("a");
    }

    @Test
    void aWorksheetKeepsStepsOutOfItsResults() {
        Worksheet sheet = new Worksheet(UnitSystem.SI);
        sheet.step(Derived.percent("step"), 2, A);
        Quantity third = sheet.derive(Derived.percent("third"), B.percentOf(A));
        assertThat(printed(sheet)).containsExactly("third 33.3 %");
        assertThat(sheet.working()).extracting(Quantity::point).containsExactly(2, 0);
        assertThat(third.printed().value()).isEqualByComparingTo("33.3");
        assertThat(third.exact().numbers()).isEqualTo("33.33333");
    }
}
