package trammel.format.freecad;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.CadLimits;
import trammel.format.cad.Vec;
import trammel.format.freecad.Slot.Storage;
import trammel.format.freecad.formula.FormulaException;
import trammel.format.freecad.formula.Scalar;
import trammel.format.freecad.formula.Transform;
import trammel.format.freecad.formula.Unit;
import trammel.format.freecad.formula.Value;
import trammel.format.freecad.formula.Value.Items;
import trammel.format.freecad.formula.Value.Text;
import trammel.format.freecad.formula.Vector;

/** The properties of one object as values of formulas. Each number in them is a slot of its own. */
final class PropertyValues {
    /** The bits of a property's status that say that the user cannot edit it, for now or by its type. */
    private static final long READ_ONLY = 1L << 2 | 1L << 24;

    private static final Set<String> NUMBERS = Set.of("Float", "Integer", "Bool");

    /** A value whose parts are looked up only when a formula names them, so that it depends on no others. */
    record Compound(String noun, Map<String, Supplier<Value>> parts, Supplier<Value> whole) implements Value {
        @Override
        public Value member(String name) {
            Supplier<Value> part = parts.get(name);
            return part != null ? part.get() : whole.get().member(name);
        }
    }

    /** An enumeration stands for its index. */
    private record Choice(Scalar index, List<Value> labels) implements Value {
        @Override
        public String noun() {
            return "a choice";
        }

        @Override
        public Scalar scalar() {
            return index;
        }

        @Override
        public Value member(String name) {
            return switch (name) {
                case "String" -> new Items(labels).item(index);
                case "Enum" -> new Items(labels);
                default -> index.member(name);
            };
        }
    }

    private final DocumentObject object;
    private final Map<String, Node> bindings;
    private final DocumentScope scope;

    PropertyValues(DocumentObject object, Map<String, Node> bindings, DocumentScope scope) {
        this.object = object;
        this.bindings = bindings;
        this.scope = scope;
    }

    /** The numbers that a user or a script has added to the object. */
    Stream<Slot> added() {
        return object.properties().values().stream()
                .filter(property ->
                        property.has("group") && !property.children().isEmpty())
                .filter(property -> NUMBERS.contains(property.children().get(0).tag()) && !isChoice(property))
                .sorted(Comparator.comparingInt(Node::ordinal))
                .map(this::number);
    }

    /** Null if the object has no such property, or none of a kind that the file spells out. */
    @Nullable
    Value value(String name) {
        Node property = object.properties().get(name);
        if (property == null || property.children().isEmpty()) {
            return null;
        }
        Node held = property.children().get(0);
        if (NUMBERS.contains(held.tag())) {
            return isChoice(property) ? choice(property) : scope.parameters.read(number(property));
        }
        if (bindings.containsKey(name) && !isAttached(property)) {
            return scope.parameters.read(slot(property, "", Storage.COMPUTED, "", null));
        }
        return switch (held.tag()) {
            case "String" -> Text.of(held.text("value"));
            case "PropertyVector" -> vector(property, "", "value%S", unit(property));
            case "PropertyPlacement" -> placement(property);
            case "PropertyRotation" -> rotation(property, "");
            case "IntegerList" -> items(held.all("I"), item -> Scalar.of(item.number("v")));
            case "StringList" -> items(held.all("String"), item -> Text.of(item.text("value")));
            case "FloatList" -> floats(held);
            case "Link", "XLink" -> target(held);
            default -> null;
        };
    }

    /** What a link leads to. */
    ObjectValue target(Node link) {
        if (!link.text("file").isEmpty()) {
            throw new FormulaException("reads another document, through " + object.label());
        }
        return scope.named(link.text(link.has("name") ? "name" : "value"));
    }

    private static boolean isChoice(Node property) {
        return property.text("type").endsWith("Enumeration");
    }

    /** A choice that fills a configuration table is no parameter, since the cells would not follow it. */
    private Value choice(Node property) {
        List<Node> labels =
                property.first("CustomEnumList").map(list -> list.all("Enum")).orElse(List.of());
        Slot slot = number(property);
        Value index = scope.hasBoundCells() ? Scalar.of(slot.node().number("value")) : scope.parameters.read(slot);
        return new Choice(
                index.scalar(),
                items(labels, label -> Text.of(label.text("value"))).items());
    }

    private Slot number(Node property) {
        Node held = property.children().get(0);
        return switch (held.tag()) {
            case "Bool" ->
                slot(
                        property,
                        "",
                        Storage.TRUTH,
                        "value",
                        Scalar.of(held.text("value").equals("true") ? 1 : 0));
            case "Integer" -> slot(property, "", Storage.WHOLE, "value", Scalar.of(held.number("value")));
            default ->
                slot(
                        property,
                        "",
                        Storage.REAL,
                        "value",
                        Scalar.of(held.number("value")).in(unit(property)));
        };
    }

    private Compound vector(Node property, String path, String attribute, Unit unit) {
        Function<String, Scalar> part = axis -> {
            String key = attribute.formatted(axis);
            Scalar saved = Scalar.of(property.children().get(0).number(key)).in(unit);
            return scope.parameters
                    .read(slot(property, path + "." + axis, Storage.REAL, key, saved))
                    .scalar();
        };
        return new Compound(
                "a vector",
                Map.of("x", () -> part.apply("x"), "y", () -> part.apply("y"), "z", () -> part.apply("z")),
                () -> new Vector(part.apply("x"), part.apply("y"), part.apply("z")));
    }

    private Compound placement(Node property) {
        Compound base = vector(property, ".Base", "P%s", Unit.LENGTH);
        Compound turn = rotation(property, ".Rotation");
        return new Compound("a placement", Map.of("Base", () -> base, "Rotation", () -> turn), () -> ((Transform)
                        turn.whole().get())
                .at((Vector) base.whole().get()));
    }

    /** Older files hold only the quaternion. */
    private Compound rotation(Node property, String path) {
        Node held = property.children().get(0);
        Vec unit = axis(held);
        Vector axis = Vector.of(unit.x(), unit.y(), unit.z());
        double radians = held.has("A") ? held.number("A") : 2 * Math.acos(Math.max(-1, Math.min(1, held.number("Q3"))));
        Scalar saved = Scalar.of(Dimensions.degrees(radians)).in(Unit.ANGLE);
        Supplier<Value> angle = () -> scope.parameters.read(slot(property, path + ".Angle", Storage.TURN, "A", saved));
        return new Compound(
                "a rotation",
                Map.of("Angle", angle, "Axis", () -> axis),
                () -> Transform.turn(axis, angle.get().scalar()));
    }

    /** The unit vector about which a saved rotation turns. */
    static Vec axis(Node rotation) {
        Vec axis = rotation.has("A")
                ? new Vec(rotation.number("Ox"), rotation.number("Oy"), rotation.number("Oz"))
                : new Vec(rotation.number("Q0"), rotation.number("Q1"), rotation.number("Q2"));
        return axis.length() == 0 ? new Vec(0, 0, 1) : axis.unit();
    }

    private static Items items(List<Node> nodes, Function<Node, Value> reading) {
        return new Items(nodes.stream().map(reading).toList());
    }

    /** They are a member of the archive: a count, and then the numbers. */
    private Items floats(Node list) {
        List<Value> numbers = new ArrayList<>();
        scope.archive.forEachReadable(Set.of(list.text("file")), (member, content) -> {
            ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
            int end = Math.min(content.length, CadLimits.RECORDS * Double.BYTES);
            for (int at = Integer.BYTES; at + Double.BYTES <= end; at += Double.BYTES) {
                numbers.add(Scalar.of(bytes.getDouble(at)));
            }
        });
        return new Items(numbers);
    }

    private Slot slot(Node property, String part, Storage storage, String attribute, @Nullable Value saved) {
        String path = property.text("name") + part;
        Node binding = isAttached(property) ? null : bindings.get(path);
        boolean computed = isComputed(property) || bindings.containsKey(path.replaceFirst("\\.[^.]*$", ""));
        return new Slot(
                object,
                path,
                property.has("group") && part.isEmpty() ? path : "",
                binding == null && computed ? Storage.COMPUTED : storage,
                property.children().get(0),
                attribute,
                saved,
                binding == null ? null : binding.text("expression"),
                binding);
    }

    private boolean isComputed(Node property) {
        boolean readOnly = ((long) property.number("status", 0) & READ_ONLY) != 0
                || property.text("ro").equals("1");
        return isAttached(property) || (readOnly && !object.holdsOnlyParameters());
    }

    private boolean isAttached(Node property) {
        return property.text("name").equals("Placement")
                && object.value("MapMode", "Integer")
                        .filter(mode -> mode.integer("value", 0) != 0)
                        .isPresent();
    }

    private static Unit unit(Node property) {
        String type = property.text("type").replace("App::Property", "");
        return switch (type) {
            case "Length", "Distance", "VectorDistance", "Position" -> Unit.LENGTH;
            case "Angle" -> Unit.ANGLE;
            case "Area" -> new Unit(2, 0);
            case "Volume" -> new Unit(3, 0);
            default -> type.matches("Float.*|Precision|Vector|Direction") ? Unit.NONE : Unit.OTHER;
        };
    }
}
