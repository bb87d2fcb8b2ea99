package trammel.format.freecad;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.CadLimits;
import trammel.format.cad.Literals;
import trammel.format.freecad.Slot.Storage;
import trammel.format.freecad.formula.FormulaException;
import trammel.format.freecad.formula.Scalar;
import trammel.format.freecad.formula.Unit;
import trammel.format.freecad.formula.Value;

/** An object as formulas see it: its cells, its dimensions and its properties. */
final class ObjectValue implements Value {
    private static final Pattern DIMENSION =
            Pattern.compile("(?s)(?:.*\\.)??Constraints(?:\\[(\\d{1,9})]|\\.<<(.*)>>|\\.(.*))");

    private final DocumentObject object;
    private final DocumentScope scope;
    private final Sheet sheet;
    private final List<Node> constraints;
    private final Map<String, Integer> constraintsByName = new HashMap<>();

    /** The elements that give a formula to a slot, by the slot's path. */
    private final Map<String, Node> bindings = new LinkedHashMap<>();

    private final PropertyValues properties;

    ObjectValue(DocumentObject object, DocumentScope scope) {
        this.object = object;
        this.scope = scope;
        constraints = object.items("Constraints", "ConstraintList", "Constrain");
        for (int i = 0; i < constraints.size(); i++) {
            constraintsByName.putIfAbsent(constraints.get(i).text("Name"), i);
        }
        object.bindings().forEach(binding -> bindings.put(plainPath(binding.text("path")), binding));
        sheet = new Sheet(object, bindings.keySet());
        properties = new PropertyValues(object, bindings, scope);
    }

    private String plainPath(String path) {
        Matcher dimension = DIMENSION.matcher(path);
        if (!object.isSketch() || !dimension.matches()) {
            return path.replaceAll("^\\.|<<|>>", "");
        }
        String name = dimension.group(2) != null ? dimension.group(2) : dimension.group(3);
        return dimensionPath(
                name == null ? Integer.parseInt(dimension.group(1)) : constraintsByName.getOrDefault(name, -1));
    }

    private static String dimensionPath(int index) {
        return "Constraints[" + index + "]";
    }

    Sheet sheet() {
        return sheet;
    }

    /** The slots that exist to be parameters: the cells with an alias, and the numbers that the user added. */
    Stream<Slot> namedSlots() {
        return Stream.concat(sheet.aliased(), properties.added());
    }

    boolean has(String name) {
        return object.properties().containsKey(name) || sheet.cell(name).isPresent();
    }

    /** The slot of the constraint at this place in the list, from 0. */
    Slot dimension(int index) {
        Node node = constraints.get(index);
        SavedConstraint c = SavedConstraint.read(node, index + 1);
        double value = node.number("Value", 0);
        boolean angle = c.type() == SavedConstraint.Type.ANGLE;
        Unit unit = c.type() == SavedConstraint.Type.WEIGHT || c.type() == SavedConstraint.Type.SNELLS_LAW
                ? Unit.NONE
                : Unit.LENGTH;
        Node binding = c.driving() ? bindings.get(dimensionPath(index)) : null;
        return new Slot(
                object,
                dimensionPath(index),
                c.name().strip(),
                !c.driving() ? Storage.MEASURED : angle ? Storage.RADIANS : Storage.REAL,
                node,
                "Value",
                angle
                        ? Scalar.of(Dimensions.degrees(value)).in(Unit.ANGLE)
                        : Scalar.of(value).in(unit),
                binding == null ? null : binding.text("expression"),
                binding);
    }

    List<Value> cells(String from, String to) {
        return sheet.range(from, to).stream().map(scope.parameters::read).toList();
    }

    @Override
    public String noun() {
        return "the object " + object.label();
    }

    @Override
    public Value member(String name) {
        ObjectValue holder = this;
        for (int links = 0; holder != null && links < CadLimits.DEPTH; links++) {
            Value found = holder.own(name);
            if (found != null) {
                return found;
            }
            holder = holder.has(name) ? null : holder.linked();
        }
        scope.parameters.inspect(object);
        throw new FormulaException("reads " + object.label() + "." + name
                + (has(name) || name.startsWith("_") ? ", which only FreeCAD can compute" : ", which is not there"));
    }

    /** A link shows the properties of what it links to. */
    private @Nullable ObjectValue linked() {
        return object.value("LinkedObject", "XLink").map(properties::target).orElse(null);
    }

    private @Nullable Value own(String name) {
        Optional<Slot> cell = sheet.cell(name);
        if (cell.isPresent()) {
            return scope.parameters.read(cell.get());
        }
        return switch (name) {
            case "_self" -> this;
            case "Name" -> Text.of(object.name());
            case "cells" -> new Cells();
            default -> name.equals("Constraints") && object.isSketch() ? new Constraints() : properties.value(name);
        };
    }

    private final class Cells implements Value {
        @Override
        public String noun() {
            return "the cells of " + object.label();
        }

        @Override
        public Value item(Value key) {
            if (!(key instanceof Text address)) {
                return Value.super.item(key);
            }
            String[] corners = address.text().split(":", -1);
            Value value = corners.length == 2
                    ? new Items(cells(corners[0], corners[1]))
                    : ObjectValue.this.member(corners[0]);
            return value.onlyWhile(address.valid());
        }
    }

    private final class Constraints implements Value {
        @Override
        public String noun() {
            return "the constraints of " + object.label();
        }

        @Override
        public Value member(String name) {
            Integer index = constraintsByName.get(name);
            if (index == null) {
                throw new FormulaException(
                        "reads a dimension " + Literals.quoted(name) + " that " + object.label() + " does not have");
            }
            return scope.parameters.read(dimension(index));
        }

        @Override
        public Value item(Value key) {
            Scalar index = key.scalar();
            return scope.parameters
                    .read(dimension(index.indexAmong(constraints.size())))
                    .onlyWhile(index.unchanged());
        }
    }
}
