package org.soilcheck.calc.working;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.UnitSystem;

/** Everything derived for one record, in the order in which it was worked out. */
public final class Worksheet {
    private final UnitSystem system;
    private final List<Quantity> working = new ArrayList<>();
    private final Map<String, Quantity> quantities = new LinkedHashMap<>();

    public Worksheet(UnitSystem system) {
        this.system = system;
    }

    /** Adds a result of the record. */
    public Quantity derive(Derived what, Term term) {
        Quantity quantity = step(what, 0, term);
        quantities.put(what.name(), quantity);
        return quantity;
    }

    /** Adds a line that only the working shows. */
    public Quantity step(Derived what, int point, Term term) {
        Amount amount = new Amount(Decimals.round(term.value(), what.places(system)), what.unit(system));
        Quantity quantity = new Quantity(what.name(), point, amount, term);
        working.add(quantity);
        return quantity;
    }

    public UnitSystem system() {
        return system;
    }

    public boolean isMetric() {
        return system == UnitSystem.SI;
    }

    /** The results, by name. */
    public Map<String, Quantity> quantities() {
        return Collections.unmodifiableMap(quantities);
    }

    /** A result that has been derived. */
    public Quantity get(Derived what) {
        return requireNonNull(quantities.get(what.name()), what.name());
    }

    /** Every line, results and steps alike. */
    public List<Quantity> working() {
        return Collections.unmodifiableList(working);
    }
}
