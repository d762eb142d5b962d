package org.soilcheck.calc.units;

import static org.soilcheck.calc.units.Dimension.AREA;
import static org.soilcheck.calc.units.Dimension.DENSITY;
import static org.soilcheck.calc.units.Dimension.FORCE;
import static org.soilcheck.calc.units.Dimension.LENGTH;
import static org.soilcheck.calc.units.Dimension.MASS;
import static org.soilcheck.calc.units.Dimension.NUMBER;
import static org.soilcheck.calc.units.Dimension.RATE;
import static org.soilcheck.calc.units.Dimension.STRESS;
import static org.soilcheck.calc.units.Dimension.TEMPERATURE;
import static org.soilcheck.calc.units.Dimension.TIME;
import static org.soilcheck.calc.units.Dimension.UNIT_WEIGHT;
import static org.soilcheck.calc.units.Dimension.VOLUME;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A unit, with its size in the first unit of its dimension, and the other ways in which people spell it. */
public enum Unit {
    GRAM("g", MASS, "1", "gr gam gram grams"),
    KILOGRAM("kg", MASS, "1000", "kgs"),
    TONNE("t", MASS, "1000000", "tonne tấn"),
    POUND("lb", MASS, "453.59237", "lbs lbm"),
    CM3("cm3", VOLUME, "1", "cc ml"),
    LITRE("L", VOLUME, "1000", "dm3 lit lít litre liter litres liters"),
    M3("m3", VOLUME, "1000000", ""),
    FT3("ft3", VOLUME, "28316.846592", "cuft cf"),
    YD3("yd3", VOLUME, "764554.857984", "cuyd cy"),
    GALLON("gal", VOLUME, "3785.411784", "gallon gallons"),
    MM("mm", LENGTH, "1", ""),
    CM("cm", LENGTH, "10", ""),
    METRE("m", LENGTH, "1000", ""),
    MICRON("µm", LENGTH, "0.001", "um micron"),
    INCH("in", LENGTH, "25.4", "inch inches \" ′′"),
    FOOT("ft", LENGTH, "304.8", "feet"),
    MIL("mil", LENGTH, "0.0254", "mils"),
    M2("m2", AREA, "1", ""),
    MM2("mm2", AREA, "0.000001", ""),
    HECTARE("ha", AREA, "10000", ""),
    FT2("ft2", AREA, "0.09290304", "sqft"),
    YD2("yd2", AREA, "0.83612736", "sqyd sy"),
    G_CM3("g/cm3", DENSITY, "1", "g/cc g/ml kg/l kg/dm3 t/m3 tấn/m3"),
    MG_M3("Mg/m3", DENSITY, "1", ""),
    KG_M3("kg/m3", DENSITY, "0.001", "g/l"),
    LB_FT3("lb/ft3", DENSITY, "0.016018463373960140", "pcf lbm/ft3 lbs/ft3"),
    NEWTON("N", FORCE, "1", ""),
    KILONEWTON("kN", FORCE, "1000", ""),
    DECANEWTON("daN", FORCE, "10", ""),
    KGF("kgf", FORCE, "9.80665", ""),
    LBF("lbf", FORCE, "4.4482216152605", ""),
    KPA("kPa", STRESS, "1", "kn/m2"),
    MPA("MPa", STRESS, "1000", "n/mm2"),
    KGF_CM2("kgf/cm2", STRESS, "98.0665", "kg/cm2"),
    PSI("psi", STRESS, "6.8947572931683613", ""),
    TON_FT2("ton/ft2", STRESS, "95.760517960671685", "tsf"),
    KN_M3("kN/m3", UNIT_WEIGHT, "1", ""),
    LBF_FT3("lbf/ft3", UNIT_WEIGHT, "0.15708746384624620", ""),
    FAHRENHEIT("°F", TEMPERATURE, "1", "f of degf"),
    CELSIUS("°C", TEMPERATURE, "1.8", "c oc degc độc"),
    SECOND("s", TIME, "1", "sec giây"),
    MINUTE("min", TIME, "60", "mins minutes phút"),
    HOUR("h", TIME, "3600", "hr hrs hour hours giờ"),
    DAY("d", TIME, "86400", "day days ngày"),
    PERCENT("%", Dimension.PERCENT, "1", "percent"),
    PERCENT_PER_MINUTE("%/min", RATE, "1", "%/phút"),
    NONE("", NUMBER, "1", "");

    private static final BigDecimal FREEZING_FAHRENHEIT = BigDecimal.valueOf(32);
    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        for (Unit unit : values()) {
            for (String spelling : (unit.code + " " + unit.spellings).trim().split(" ", -1)) {
                BY_SPELLING.put(fold(spelling), unit);
            }
        }
    }

    private final String code;
    private final Dimension dimension;
    private final BigDecimal size;

    private final String spellings;

    Unit(String code, Dimension dimension, String size, String spellings) {
        this.code = code;
        this.dimension = dimension;
        this.size = new BigDecimal(size);

        this.spellings = spellings;
    }

    /** The unit that a text names, in any case, with or without superscripts. */
    public static Optional<Unit> named(String text) {
        Unit plain = BY_SPELLING.get(text);
        return Optional.ofNullable(plain != null ? plain : BY_SPELLING.get(fold(text)));
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s^.]", "");
    }

    /** The name in machine formats: {@code cm3}. */
    public String code() {
        return code;
    }

    /** The name for people: {@code cm³}. */
    public String symbol() {
        return code.replace('2', '²').replace('3', '³');
    }

    /** The unit in which people are shown its amounts: every metric density is in g/cm³. */
    public Unit forPeople() {
        return this == KG_M3 || this == MG_M3 ? G_CM3 : this;
    }

    public Dimension dimension() {
        return dimension;
    }

    BigDecimal toBase(BigDecimal value) {
        BigDecimal scaled = value.multiply(size);
        return this == CELSIUS ? scaled.add(FREEZING_FAHRENHEIT) : scaled;
    }

    BigDecimal fromBase(BigDecimal base) {
        return Decimals.divide(this == CELSIUS ? base.subtract(FREEZING_FAHRENHEIT) : base, size);
    }
}
