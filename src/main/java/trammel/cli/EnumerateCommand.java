package trammel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trammel.analysis.enumerate.Census;
import trammel.analysis.enumerate.Count;
import trammel.analysis.enumerate.Enumeration;
import trammel.analysis.enumerate.Leaf;
import trammel.analysis.enumerate.Twig;
import trammel.format.gcs.GcsReader;
import trammel.format.json.Json;
import trammel.format.svg.SvgGallery;
import trammel.format.svg.SvgTree;
import trammel.narrate.Wording;
import trammel.proof.Doubt;
import trammel.solve.Solution;

@Command(
        name = "enumerate",
        description = "List or count every distinct figure.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  trammel enumerate plans/apollonius.gcs --count",
            "  trammel enumerate plans/apollonius.gcs --sort ring.r --limit 3",
            "  trammel enumerate plans/manipulator.gcs --where 'p.y > 0' -o modes.svg"
        })
final class EnumerateCommand implements Subcommand {
    private static final int GALLERY_BY_DEFAULT = 48;
    private static final int MOST_IN_GALLERY = 1000;
    private static final int TREE_NODES = 300;

    @Mixin
    InputOptions source = new InputOptions();

    @Option(names = "--count", description = "Print only how many figures there are.")
    boolean count;

    @Option(names = "--raw", description = "Keep false and repeated branches, and mark them.")
    boolean raw;

    @Option(names = "--limit", paramLabel = "N", description = "Stop after N figures.")
    @Nullable
    Long limit;

    @Option(names = "--nearest", description = "Order by likeness to the sketch's figure.")
    boolean nearest;

    @Option(names = "--sort", paramLabel = "EXPRESSION", description = "Order by this value, least first.")
    @Nullable
    String sort;

    @Option(names = "--where", paramLabel = "CONDITION", description = "Keep figures on which this holds. Repeatable.")
    List<String> conditions = new ArrayList<>();

    @Option(
            names = "--simple",
            description = "Keep figures with no crossing and no cusp, but for those that were drawn.")
    boolean simple;

    @Option(names = "--exhaustive", description = "Let --count go on for as long as it takes.")
    boolean exhaustive;

    @Option(names = "--shard", paramLabel = "I/N", description = "Take part I of N disjoint parts, from 1.")
    @Nullable
    String shard;

    @Option(names = "--stats", description = "Say how many branches failed, were false, repeated or kept.")
    boolean stats;

    @Option(names = "--tree", description = "Show the tree of branches; with -o x.svg, as a picture.")
    boolean tree;

    @Mixin
    RowOptions rows = new RowOptions();

    @Mixin
    SetOptions set = new SetOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Streams io) {
        String format = rows.format(output, source.file);
        refuseClashes(format);
        Input input = source.load(io);
        Solution solution = input.citing(() -> input.compile().solve(set.values(input)));
        Enumeration figures = enumeration(input, solution);
        Count found;
        try (ProgressLine progress = ProgressLine.onTerminal(io, !count && !stats && !output.isGiven())) {
            figures.progress(progress);
            if (tree) {
                Twig root = figures.tree(TREE_NODES);
                output.write(
                        io,
                        output.isGiven() ? SvgTree.of(TreeReport.node(root), input.title()) : TreeReport.outline(root));
                return solution.isSolved() ? Exit.DONE : Exit.NO_FIGURE;
            } else if (stats) {
                Census census = figures.census();
                found = new Count(census.kept(), census.certainty());
                output.write(io, format.equals("json") ? TreeReport.json(census) : TreeReport.table(census));
            } else if (count) {
                found = figures.count();
                output.write(io, (format.equals("json") ? json(found) : found) + "\n");
            } else {
                found = format.equals("svg") ? gallery(io, input, solution, figures) : list(io, input, format, figures);
            }
        }
        return conclude(io, input, solution, found);
    }

    private void refuseClashes(String format) {
        boolean ordered = nearest || sort != null;
        refuseIf(nearest && sort != null, "--nearest and --sort are two orders; choose one");
        refuseIf((count ? 1 : 0) + (stats ? 1 : 0) + (tree ? 1 : 0) > 1, "choose one of --count, --stats and --tree");
        refuseIf(
                (stats || tree) && (raw || ordered || limit != null || shard != null),
                "--stats and --tree cover the whole tree, and take no --raw, --nearest, --sort, --limit or --shard");
        refuseIf(tree && (simple || !conditions.isEmpty()), "--tree takes no --where or --simple");
        refuseIf(tree && !format.equals("svg") && !format.isEmpty(), "--tree is written as text, or with -o x.svg");
        refuseIf(
                (count || stats) && !format.equals("json") && !format.isEmpty(),
                "--count and --stats are written as text or as JSON");
        refuseIf(nearest && shard != null, "--nearest orders the whole tree, and takes no --shard");
        refuseIf(limit != null && limit < 1, "--limit must be at least 1");
        refuseIf(
                format.equals("svg") && limit != null && limit > MOST_IN_GALLERY,
                "a gallery holds at most " + MOST_IN_GALLERY + " figures");
    }

    private static void refuseIf(boolean clash, String message) {
        if (clash) {
            throw Refusal.badInput("trammel enumerate: " + message);
        }
    }

    private Enumeration enumeration(Input input, Solution solution) {
        Enumeration figures = Enumeration.of(solution).threads(rows.threads());
        for (String condition : conditions) {
            figures.where(SetOptions.parse(
                    input, "--where " + condition, () -> GcsReader.condition(condition, input.problem())));
        }
        if (exhaustive) {
            figures.exhaustive();
        }
        if (simple) {
            figures.simple();
        }
        String key = sort;
        if (key != null) {
            figures.sortedBy(
                    SetOptions.parse(input, "--sort " + key, () -> GcsReader.expression(key, input.problem())));
        }
        if (shard != null) {
            Matcher parts = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})").matcher(shard);
            int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
            refuseIf(
                    index < 1 || index > Integer.parseInt(parts.group(2)),
                    "--shard " + shard + ": expected I/N with I from 1 to N and N below a million, such as 3/8");
            figures.shard(index, Integer.parseInt(parts.group(2)));
        }
        if (limit != null) {
            figures.limit(limit);
        }
        if (raw) {
            figures.raw();
        }
        return nearest ? figures.nearest() : figures;
    }

    private Count list(Streams io, Input input, String format, Enumeration figures) {
        Columns columns = Columns.all(input.problem());
        Function<Leaf, String> render =
                switch (format) {
                    case "json" -> EnumerateCommand::json;
                    case "csv" -> leaf -> csv(leaf, columns);
                    default -> leaf -> caption(leaf) + "  " + columns.text(leaf.figure());
                };
        List<String> names = new ArrayList<>(raw ? List.of("branch", "verdict") : List.of("branch"));
        names.addAll(columns.names());
        String header = format.equals("csv") ? String.join(",", names) : "";
        return Lines.write(output, io, header, sink -> figures.forEach(render, sink));
    }

    private Count gallery(Streams io, Input input, Solution solution, Enumeration figures) {
        if (limit == null) {
            figures.limit(GALLERY_BY_DEFAULT + 1);
        }
        List<SvgGallery.Item> items = new ArrayList<>();
        Count found = figures.forEach(leaf -> items.add(new SvgGallery.Item(
                leaf.figure(), caption(leaf), solution.frozen() && leaf.branch().equals(solution.branch()))));
        if (limit == null && items.size() > GALLERY_BY_DEFAULT) {
            items.remove(GALLERY_BY_DEFAULT);
            io.note(input.title() + ": the gallery shows the first " + GALLERY_BY_DEFAULT + "; --limit shows more");
        }
        if (!items.isEmpty()) {
            String what = Wording.count(items.size(), raw ? "branch" : "figure");
            String title = input.title() + ": " + what + (found.isExact() ? "" : ", and there may be more");
            output.write(io, SvgGallery.of(input.problem(), items, Set.of(), title));
        }
        return found;
    }

    private int conclude(Streams io, Input input, Solution solution, Count found) {
        boolean none = found.number().signum() == 0;
        if (!found.isExact() && (count || !found.isCutShort())) {
            boolean budgeted = count && !exhaustive && found.certainty().doubt() == Doubt.BUDGET;
            io.note(input.title() + ": " + found + ": " + found.certainty().because()
                    + (budgeted ? "; --exhaustive goes on" : ""));
        }
        if (solution.plan().isLoose()) {
            io.note(input.title() + ": the figure can still move; its free values are held as drawn");
        }
        if (none && solution.isSolved() && shard != null) {
            return Exit.DONE;
        }
        if (none && solution.isSolved()) {
            io.note(input.title() + ": no figure meets the condition");
        } else if (none && solution.failure() != null) {
            io.note(input.at(
                    solution.failure().place(),
                    "no figure was found; on the sketch's branch, "
                            + solution.failure().message()));
        }
        return none ? Exit.NO_FIGURE : Exit.DONE;
    }

    private String caption(Leaf leaf) {
        return leaf.branch() + (raw ? " " + verdict(leaf) : "");
    }

    private String csv(Leaf leaf, Columns columns) {
        StringBuilder row = new StringBuilder(leaf.branch().toString()).append(raw ? "," + verdict(leaf) : "");
        columns.appendCsv(row, leaf.figure());
        return row.toString();
    }

    private static String json(Leaf leaf) {
        return Json.object(json -> {
            json.writeStringField("branch", leaf.branch().toString());
            json.writeStringField("verdict", verdict(leaf));
            Json.figure(json, leaf.figure());
        });
    }

    private static String json(Count found) {
        return Json.object(json -> {
            json.writeNumberField("count", found.number());
            json.writeBooleanField("exact", found.isExact());
            json.writeStringField(
                    "doubt", found.isExact() ? null : found.certainty().because());
        });
    }

    private static String verdict(Leaf leaf) {
        return leaf.verdict().name().toLowerCase(Locale.ROOT);
    }
}
