package trammel.format.freecad.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import trammel.algebra.expr.Op;
import trammel.format.freecad.formula.Value.Items;
import trammel.format.freecad.formula.Value.Text;

/** FreeCAD's functions, by name. */
final class Functions {
    private record Definition(int fewest, int most, Function<List<Value>, Value> body) {}

    private static final int ANY = Integer.MAX_VALUE;
    private static final Map<String, Definition> ALL = new HashMap<>();

    static {
        defineArithmetic();
        defineAggregates();
        defineVectors();
        defineTransforms();
        define("hiddenref", 1, 1, a -> a.get(0));
        define("href", 1, 1, a -> a.get(0));
        define("list", 0, ANY, Items::new);
        define("tuple", 0, ANY, Items::new);
        define("str", 1, 1, a -> Texts.of(a.get(0)));
        define("parsequant", 1, 1, a -> {
            Text text = Texts.of(a.get(0));
            return Formula.constant(text.text()).onlyWhile(text.valid());
        });
        define("create", 1, ANY, a -> {
            String type = Texts.of(a.get(0)).text().toLowerCase(Locale.ROOT);
            if (!type.matches("vector|matrix|rotation|placement")) {
                throw new FormulaException("creates an object of an unknown type");
            }
            return call(type, a.subList(1, a.size()));
        });
    }

    private Functions() {}

    static Value call(String name, List<Value> arguments) {
        Definition definition = ALL.get(name);
        if (definition == null) {
            throw new FormulaException("uses the unknown function " + name);
        }
        if (arguments.size() < definition.fewest() || arguments.size() > definition.most()) {
            throw new FormulaException("gives " + name + " the wrong number of arguments");
        }
        return definition.body().apply(arguments);
    }

    private static void defineArithmetic() {
        for (Op op : List.of(Op.SIN, Op.COS, Op.TAN, Op.EXP, Op.LOG)) {
            unary(op.symbol(), x -> x.apply(op, Unit.NONE));
        }
        for (Op op : List.of(Op.ASIN, Op.ACOS, Op.ATAN)) {
            unary(op.symbol(), x -> x.apply(op, Unit.ANGLE));
        }
        binary("atan2", (y, x) -> y.with(Op.ATAN2, x, Unit.ANGLE));
        unary("sinh", x -> exp(x).minus(exp(x.negated())).over(Scalar.TWO));
        unary("cosh", x -> exp(x).plus(exp(x.negated())).over(Scalar.TWO));
        unary("tanh", x -> {
            Scalar small = exp(x.abs().times(Scalar.of(-2)));
            return x.sign().times(Scalar.ONE.minus(small).over(Scalar.ONE.plus(small)));
        });
        unary("log10", x -> x.apply(Op.LOG, Unit.NONE).over(Scalar.of(Math.log(10))));
        unary("sqrt", Scalar::root);
        unary("cbrt", x -> x.sign().times(x.abs().power(Scalar.of(1 / 3.0))));
        binary("pow", Scalar::power);
        unary("abs", Scalar::abs);
        unary("floor", Scalar::floor);
        unary("ceil", x -> x.negated().floor().negated());
        unary("round", Scalar::rounded);
        unary("trunc", x -> x.sign().times(x.abs().floor()));
        // Unlike the operator %, this has the sign of the dividend.
        binary("mod", (x, y) -> x.sign().times(x.abs().with(Op.MOD, y.abs())));
        define("hypot", 2, 3, a -> fold(numbers(a), (x, y) -> x.with(Op.HYPOT, y)));
        define("cath", 2, 3, a -> fold(numbers(a).map(Scalar::squared), Scalar::minus)
                .root());
        unary("not", x -> x.truth().not());
    }

    private static void defineAggregates() {
        aggregate("sum", all -> all.stream().reduce(Scalar.ZERO, Scalar::plus));
        aggregate("count", all -> Scalar.of(all.size()));
        aggregate("average", Functions::average);
        aggregate("min", all -> fold(all.stream(), (x, y) -> x.with(Op.MIN, y)));
        aggregate("max", all -> fold(all.stream(), (x, y) -> x.with(Op.MAX, y)));
        aggregate("and", all -> fold(all.stream().map(Scalar::truth), Scalar::times));
        aggregate("or", all -> fold(all.stream().map(Scalar::truth), (x, y) -> x.with(Op.MAX, y)));
        aggregate("stddev", all -> {
            Scalar mean = average(all);
            return fold(all.stream().map(x -> x.minus(mean).squared()), Scalar::plus)
                    .over(Scalar.of(all.size() - 1))
                    .root();
        });
    }

    private static void defineVectors() {
        define("vector", 0, 3, a -> a.isEmpty() ? Vector.ZERO : Vector.of(a).map(x -> x.in(Unit.NONE)));
        vectors("vnormalize", 1, v -> v.get(0).normalized());
        vectors("vdot", 2, v -> v.get(0).dot(v.get(1)));
        vectors("vcross", 2, v -> v.get(0).cross(v.get(1)));
        vectors(
                "vangle",
                2,
                v -> v.get(0).cross(v.get(1)).length().with(Op.ATAN2, v.get(0).dot(v.get(1)), Unit.ANGLE));
        vectors("vlinedist", 3, v -> offset(v).cross(v.get(2).normalized()).length());
        // FreeCAD gives the way from the point to the segment, and from the second vector's foot on the line to itself.
        vectors("vlinesegdist", 3, v -> {
            Vector span = v.get(2).minus(v.get(1));
            Scalar share = offset(v).dot(span).over(span.dot(span));
            return span.times(share.with(Op.MAX, Scalar.ZERO).with(Op.MIN, Scalar.ONE))
                    .minus(offset(v));
        });
        vectors("vlineproj", 3, v -> v.get(1).along(v.get(2)).minus(v.get(1)));
        vectors("vplanedist", 3, v -> offset(v).dot(v.get(2).normalized()).in(Unit.LENGTH));
        vectors("vplaneproj", 3, v -> v.get(0).minus(offset(v).along(v.get(2))));
        define("vscale", 4, 4, a -> Vector.of(a.get(0)).scaled(Vector.of(rest(a))));
        for (int axis = 0; axis < 3; axis++) {
            int index = axis;
            define("vscale" + "xyz".charAt(axis), 2, 2, a -> {
                Value[] factors = {Scalar.ONE, Scalar.ONE, Scalar.ONE};
                factors[index] = a.get(1);
                return Vector.of(a.get(0)).scaled(Vector.of(List.of(factors)));
            });
        }
    }

    private static void defineTransforms() {
        define("matrix", 0, 16, Transform::matrix);
        define("rotation", 0, 4, Transform::rotation);
        define("placement", 0, 3, Transform::placement);
        define("translationm", 1, 3, a -> Transform.shift(Vector.of(a)));
        define("minvert", 1, 1, a -> Transform.of(a.get(0)).inverse());
        define("mrotate", 2, 4, a -> Transform.rotation(rest(a)).after(Transform.of(a.get(0))));
        define("mscale", 2, 4, a -> Transform.scale(Vector.of(rest(a))).after(Transform.of(a.get(0))));
        define("mtranslate", 2, 4, a -> Transform.shift(Vector.of(rest(a))).after(Transform.of(a.get(0))));
        for (char axis : List.of('x', 'y', 'z')) {
            define("rotation" + axis, 1, 1, a -> Transform.turn(axis, a.get(0).scalar()));
            define("mrotate" + axis, 2, 2, a -> Transform.turn(axis, a.get(1).scalar())
                    .after(Transform.of(a.get(0))));
        }
    }

    private static Scalar exp(Scalar x) {
        return x.apply(Op.EXP, Unit.NONE);
    }

    private static Scalar average(List<Scalar> all) {
        return fold(all.stream(), Scalar::plus).over(Scalar.of(all.size()));
    }

    private static Vector offset(List<Vector> vectors) {
        return vectors.get(0).minus(vectors.get(1));
    }

    private static List<Value> rest(List<Value> arguments) {
        return arguments.subList(1, arguments.size());
    }

    private static Stream<Scalar> numbers(List<Value> arguments) {
        return arguments.stream().map(Value::scalar);
    }

    private static Scalar fold(Stream<Scalar> numbers, BinaryOperator<Scalar> join) {
        return numbers.reduce(join).orElseThrow(() -> new FormulaException("needs a number in its range of cells"));
    }

    private static void define(String name, int fewest, int most, Function<List<Value>, Value> body) {
        ALL.put(name, new Definition(fewest, most, body));
    }

    private static void unary(String name, UnaryOperator<Scalar> body) {
        define(name, 1, 1, a -> body.apply(a.get(0).scalar()));
    }

    private static void binary(String name, BinaryOperator<Scalar> body) {
        define(name, 2, 2, a -> body.apply(a.get(0).scalar(), a.get(1).scalar()));
    }

    /** It passes over what is not a number. */
    private static void aggregate(String name, Function<List<Scalar>, Scalar> body) {
        define(
                name,
                0,
                ANY,
                a -> body.apply(a.stream()
                        .filter(Scalar.class::isInstance)
                        .map(Value::scalar)
                        .toList()));
    }

    private static void vectors(String name, int count, Function<List<Vector>, Value> body) {
        define(name, count, count, a -> body.apply(a.stream().map(Vector::of).toList()));
    }
}
