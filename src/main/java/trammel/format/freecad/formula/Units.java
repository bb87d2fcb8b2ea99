package trammel.format.freecad.formula;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units that a formula may name, in FreeCAD's own: millimetres, kilograms, seconds, amperes and degrees. */
final class Units {
    private static final double INCH = 25.4;
    private static final double FOOT = 304.8;
    private static final double MILE = 1_609_344;
    private static final double POUND = 0.45359237;
    private static final double PSI = 6.894757293168361;
    private static final String PREFIXES = "pnuµm kMGT";
    private static final int[] PREFIX_POWERS = {-12, -9, -6, -6, -3, 0, 3, 6, 9, 12};
    private static final Map<String, Scalar> ALL = new HashMap<>();

    static {
        Map.of("cm", 10.0, "dm", 100.0, "thou mil", 0.0254, "in \"", INCH, "ft '", FOOT, "yd", 914.4, "mi", MILE)
                .forEach((names, size) -> add(names, size, Unit.LENGTH));
        metric("m", "nuµm k", 1000, Unit.LENGTH);
        Map.of("deg °", 1.0, "rad", 180 / Math.PI, "gon", 0.9, "M ′", 1 / 60.0, "AS ″", 1 / 3600.0)
                .forEach((names, size) -> add(names, size, Unit.ANGLE));
        add("sqft", FOOT * FOOT, Unit.LENGTH.power(2));
        add("cft", FOOT * FOOT * FOOT, Unit.LENGTH.power(3));
        metric("l", "m ", 1e6, Unit.LENGTH.power(3));

        metric("g", "uµm k", 0.001);
        other("t", 1000);
        other("lb lbm", POUND);
        other("oz", POUND / 16);
        other("st", POUND * 14);
        other("cwt", POUND * 112);
        other("s cd C T", 1);
        other("min", 60);
        other("h", 3600);
        other("mph", MILE / 3600);
        other("G", 0.0001);
        metric("Hz", " kMGT", 1);
        metric("A", "nuµm kM", 1);
        metric("K", "uµm ", 1);
        metric("mol", "nuµm ", 1);
        metric("N", "m kM", 1000);
        other("lbf", 4448.2216152605);
        metric("Pa", " kMG", 0.001);
        metric("bar", "m ", 100);
        metric("Torr", "uµm ", 101.325 / 760);
        other("psi", PSI);
        other("ksi", PSI * 1000);
        other("Mpsi", PSI * 1e6);
        metric("W", "nuµm k", 1e6);
        metric("V", "m k", 1e6);
        metric("J", "m k", 1e6);
        other("VA VAs CV Ws Nm Wb", 1e6);
        other("kWh", 3.6e12);
        metric("eV", " kM", 1.602176634 / 1e13);
        metric("cal", " k", 4.1868e6);
        metric("Ohm", " kM", 1e6);
        metric("H", "nuµm ", 1e6);
        metric("F", "pnuµm ", 0.000001);
        metric("S", "uµm kM", 0.000001);
    }

    private Units() {}

    /** One of the unit; null if the word is none. */
    static @Nullable Scalar named(String word) {
        return ALL.get(word);
    }

    private static void add(String names, double size, Unit unit) {
        for (String name : names.split(" ", -1)) {
            ALL.put(name, Scalar.of(size).in(unit));
        }
    }

    private static void other(String names, double size) {
        add(names, size, Unit.OTHER);
    }

    private static void metric(String name, String prefixes, double size) {
        metric(name, prefixes, size, Unit.OTHER);
    }

    /** A blank among the prefixes stands for the unit itself. */
    private static void metric(String name, String prefixes, double size, Unit unit) {
        for (String prefix : prefixes.split("", prefixes.length())) {
            int power = PREFIX_POWERS[PREFIXES.indexOf(prefix)];
            double factor = Math.pow(10, Math.abs(power));
            add((prefix + name).strip(), power < 0 ? size / factor : size * factor, unit);
        }
    }
}
