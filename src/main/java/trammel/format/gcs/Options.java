package trammel.format.gcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.model.Form;
import trammel.model.Setting;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Space;

/** Reads {@code space} and {@code tolerance}, which may stand anywhere, and reports what has no meaning under them. */
final class Options {
    static final List<String> NAMES = List.of("space", "tolerance");

    private static final String IN_SPACE = " has no meaning in space, which has points, segments and planes",
            IN_PLANE = " needs the line 'space 3'";

    private final Syntax syntax;
    private final Faults faults;
    private final boolean spatial;

    private Options(Syntax syntax, boolean spatial) {
        this.syntax = syntax;
        this.faults = syntax.faults;
        this.spatial = spatial;
    }

    static Setting read(Syntax syntax) {
        Map<String, Statement> seen = new HashMap<>();
        boolean spatial = false;
        double tolerance = 0;
        for (Statement statement : syntax.statements) {
            if (statement instanceof Statement.Option option) {
                Operand argument = option.arguments().get(0);
                double value = Constants.of(argument.expr());
                Statement earlier = seen.putIfAbsent(option.name(), option);
                if (earlier != null) {
                    syntax.faults.add(
                            option.start(),
                            option.name() + " is already given on line " + syntax.faults.lineOf(earlier.start()));
                } else if (option.name().equals("space")) {
                    spatial = value == 3;
                    if (value != 2 && value != 3) {
                        syntax.faults.add(argument.start(), "space is 2, which is the plane, or 3");
                    }
                } else if (value > 0
                        && value <= Format.MAX_MAGNITUDE
                        && (!argument.measure().hasUnit() || argument.measure() == Measure.ofLetter('k'))) {
                    tolerance = value;
                } else {
                    syntax.faults.add(
                            argument.start(),
                            Double.isNaN(value)
                                    ? "a tolerance is a plain length, and cannot use a name"
                                    : "a tolerance must be a positive length; leave the line out if the distances are exact");
                }
            }
        }
        return new Setting(spatial, tolerance);
    }

    /** Once each name has its kind. */
    static void check(Syntax syntax, Setting setting) {
        Options options = new Options(syntax, setting.spatial());
        syntax.statements.forEach(options::check);
    }

    private void check(Statement statement) {
        if (statement instanceof Statement.Declaration declaration && declaration.kind() != Kinds.NUMBER) {
            Shape.Kind kind = Kinds.only(declaration.kind());
            int drawn = declaration.sketch().size(), wanted = spatial ? 3 : 2;
            if (!Space.allows(kind, spatial)) {
                refuse(statement.start(), Kinds.withArticle(declaration.kind()));
            } else if (kind == Shape.Kind.POINT && drawn > 0 && drawn != wanted) {
                int at = syntax.source
                        .text()
                        .lastIndexOf('(', declaration.sketch().get(0).start());
                faults.add(
                        at > statement.start() ? at : statement.start(),
                        "a position " + (spatial ? "in space " : "") + "has " + wanted + " numbers, not " + drawn
                                + (spatial ? "" : "; three" + IN_PLANE.replace("needs", "need"))
                                + Lexer.commaHint(syntax.source.text(), statement.start(), statement.end()));
            }
        } else if (statement instanceof Statement.Claim claim
                && (spatial || claim.arguments().size() > 2)) {
            check(claim, claim.start());
        } else if (statement instanceof Statement.Assignment step
                && step.function().sort() != Sort.NUMBER) {
            if (spatial != (step.function().sort() == Sort.SPACE_POINT)) {
                refuse(statement.start(), "the step " + step.function().name());
            }
        } else if (statement instanceof Statement.Assignment step
                && spatial
                && step.function().signature().matches(".*[A-Z].*")) {
            refuse(statement.start(), "the step " + step.function().name());
        }
        for (int i = 0; i < statement.arguments().size(); i++) {
            Operand argument = statement.arguments().get(i);
            argument.measures().forEach(call -> check(call, call.start()));
            for (Operand.Use use : spatial ? argument.inner() : List.<Operand.Use>of()) {
                if (use.symbol().declaration == null && (use.symbol().kinds & (Kinds.POINT | Kinds.NUMBER)) == 0) {
                    refuse(use.offset(), Kinds.withArticle(use.symbol().kinds));
                }
            }
        }
    }

    private void check(Call call, int at) {
        Form form = Forms.of(new ArrayList<Form>(call.forms()), call.arguments());
        if (form != null && !Space.allows(form, spatial)) {
            refuse(at, call.name() + Forms.takes(List.of(form.signature())));
        } else if (form != null && spatial) {
            call.arguments().stream()
                    .filter(each -> each.kinds() == Kinds.LINE || each.kinds() == Kinds.CIRCLE)
                    .filter(each -> each.bare() != null && each.bare().declaration == null)
                    .forEach(each -> refuse(each.start(), Kinds.withArticle(each.kinds())));
        }
    }

    private void refuse(int at, String what) {
        faults.add(at, what + (spatial ? IN_SPACE : IN_PLANE));
    }
}
