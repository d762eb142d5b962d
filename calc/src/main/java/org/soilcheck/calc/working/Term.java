package org.soilcheck.calc.working;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;

/** An expression that knows its value and can write itself out, so that the working shown is the sum done. */
public final class Term {
    public static final Term ONE = constant("1");

    /** The density of water in kg/L. It stands as an earlier result, since a lab may honestly take it as 1. */
    public static final Term WATER = quoting("0.998", new BigDecimal("0.998"), constant("0.998"));

    public static final Term HUNDRED = constant("100");

    /** How a formula's names and functions are written. */
    public interface Notation {
        /** As machine formats have them. */
        Notation PLAIN = new Notation() {};

        /** What stands for a field or a quantity. */
        default String symbol(String name) {
            return name;
        }

        /** A function of some arguments, which are already written. */
        default String call(String function, String arguments) {
            return function + "(" + arguments + ")";
        }
    }

    private enum Operator {
        PLUS(" + ", 1),
        MINUS(" − ", 1),
        TIMES(" × ", 2),
        OVER(" / ", 2),
        CALL("", 3),
        LEAF("", 3);

        private final String sign;
        private final int binding;

        Operator(String sign, int binding) {
            this.sign = sign;
            this.binding = binding;
        }
    }

    private final BigDecimal value;
    private final Operator operator;
    private final @Nullable String name;
    private final List<Term> operands;

    private Term(BigDecimal value, Operator operator, @Nullable String name, List<Term> operands) {
        this.value = value;
        this.operator = operator;
        this.name = name;
        this.operands = operands;
    }

    public static Term constant(String number) {
        return constant(new BigDecimal(number));
    }

    public static Term constant(BigDecimal number) {
        return new Term(number, Operator.LEAF, null, List.of());
    }

    public static Term of(String name, BigDecimal value) {
        return new Term(value, Operator.LEAF, name, List.of());
    }

    public static Term of(String name, Amount reading) {
        return of(name, reading.value());
    }

    /** An earlier result, which is written by its name. */
    static Term quoting(String name, BigDecimal value, Term origin) {
        return new Term(value, Operator.LEAF, name, List.of(origin));
    }

    /** A function whose value was found elsewhere, such as the peak of a curve. */
    public static Term call(String function, BigDecimal value, List<Term> arguments) {
        return new Term(value, Operator.CALL, function, List.copyOf(arguments));
    }

    /** The area of a circle. */
    public static Term circle(Term diameter) {
        return of("π", BigDecimal.valueOf(Math.PI))
                .over(constant("4"))
                .times(diameter)
                .times(diameter);
    }

    public static Term mean(List<Term> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (Term term : terms) {
            sum = sum.add(term.value);
        }
        return call("mean", Decimals.divide(sum, BigDecimal.valueOf(terms.size())), terms);
    }

    /** The sample standard deviation of two terms or more. */
    public static Term deviation(List<Term> terms) {
        BigDecimal mean = mean(terms).value();
        BigDecimal squares =
                terms.stream().map(term -> term.value.subtract(mean).pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add);
        return call(
                "stdev",
                Decimals.divide(squares, BigDecimal.valueOf(terms.size() - 1L)).sqrt(Decimals.WORKING),
                terms);
    }

    public Term plus(Term other) {
        return combine(value.add(other.value), Operator.PLUS, other);
    }

    public Term minus(Term other) {
        return combine(value.subtract(other.value), Operator.MINUS, other);
    }

    /** Takes off a reading that may be absent, such as a tare. */
    public Term less(String name, @Nullable Amount reading) {
        return reading == null ? this : minus(of(name, reading));
    }

    public Term times(Term other) {
        return combine(value.multiply(other.value, Decimals.WORKING), Operator.TIMES, other);
    }

    public Term over(Term other) {
        return combine(Decimals.divide(value, other.value), Operator.OVER, other);
    }

    /** This term as a percentage of another. */
    public Term percentOf(Term whole) {
        return HUNDRED.times(this).over(whole);
    }

    /** This wet mass or density without its water. */
    public Term dried(Term moisture) {
        return over(ONE.plus(moisture.over(HUNDRED)));
    }

    public Term abs() {
        return call("abs", value.abs(), List.of(this));
    }

    public BigDecimal value() {
        return value;
    }

    /** Adds the names of the earlier results that it rests on, however far back. */
    void addEarlierResults(Set<String> names) {
        if (operator == Operator.LEAF && !operands.isEmpty()) {
            names.add(requireNonNull(name));
        }
        operands.forEach(operand -> operand.addEarlierResults(names));
    }

    /** The value with the given figures for some earlier results, and the others as they were before rounding. */
    BigDecimal from(Map<String, BigDecimal> given) {
        if (operator == Operator.CALL || operands.isEmpty()) {
            return value;
        }
        if (operator == Operator.LEAF && given.containsKey(name)) {
            return requireNonNull(given.get(name));
        }
        BigDecimal first = operands.get(0).from(given);
        BigDecimal second = operands.size() > 1 ? operands.get(1).from(given) : first;
        return switch (operator) {
            case PLUS -> first.add(second);
            case MINUS -> first.subtract(second);
            case TIMES -> first.multiply(second, Decimals.WORKING);
            case OVER -> second.signum() == 0 ? value : Decimals.divide(first, second);
            case LEAF, CALL -> first;
        };
    }

    /** The formula, in the names of the fields and quantities. */
    public String formula() {
        return formula(Notation.PLAIN);
    }

    /** The same in other symbols. */
    public String formula(Notation notation) {
        return write(true, notation);
    }

    /** The formula with the numbers put in. */
    public String numbers() {
        return numbers(Notation.PLAIN);
    }

    /** The same, with its functions written another way. */
    public String numbers(Notation notation) {
        return write(false, notation);
    }

    private Term combine(BigDecimal result, Operator by, Term other) {
        return new Term(result, by, null, List.of(this, other));
    }

    private String write(boolean named, Notation notation) {
        return switch (operator) {
            case LEAF -> named && name != null ? notation.symbol(name) : Decimals.show(value);
            case CALL -> {
                Stream<String> arguments = operands.stream().map(term -> term.write(named, notation));
                yield notation.call(
                        requireNonNull(name),
                        (named ? arguments.distinct() : arguments).collect(Collectors.joining("; ")));
            }
            default -> {
                boolean orderMatters = operator == Operator.MINUS || operator == Operator.OVER;
                yield operands.get(0).within(operator.binding, named, notation)
                        + operator.sign
                        + operands.get(1).within(operator.binding + (orderMatters ? 1 : 0), named, notation);
            }
        };
    }

    private String within(int binding, boolean named, Notation notation) {
        String text = write(named, notation);
        return operator.binding < binding || text.startsWith("-") ? "(" + text + ")" : text;
    }
}
