package trammel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import trammel.format.gcs.Spelling;
import trammel.narrate.Wording;

/** Parses options with picocli, and gives help, the version and advice on a mistyped command line. */
final class Usage {
    private static final int WIDTH = 100;
    private static final Pattern DASHED_FILE = Pattern.compile("(?i)-[^=]*\\.(gcs|fcstd|slvs)");
    private static final String EXAMPLES = """

            Examples:
              trammel solve plans/bracket.gcs
              trammel solve plans/bracket.gcs --set reach=90 -o bracket.svg
              trammel solve part.FCStd --sketch Profile --set width=60 -o profile.dxf
              trammel plan plans/bracket.gcs --layers
              trammel help solve

            FILE is a .gcs file, a FreeCAD .FCStd or SolveSpace .slvs file, or - for standard input.
            Exit status: 0 done; 1 no figure; 2 bad input or usage.""";

    private Usage() {}

    static Subcommand parse(String name, String[] args) {
        CommandLine line = alone(name);
        try {
            return line.parseArgs(args).isUsageHelpRequested() ? printing(help(line)) : line.getCommand();
        } catch (ParameterException e) {
            throw Refusal.badInput(
                    "trammel " + name + ": " + complaint(e, line) + dashed(args) + "\nsee: trammel help " + name);
        }
    }

    /** Advice on a file whose name was taken for an option; otherwise empty. */
    private static String dashed(String[] args) {
        for (String arg : args) {
            if (DASHED_FILE.matcher(arg).matches()) {
                return "\na file whose name starts with a dash needs its folder: ./" + arg;
            }
        }
        return "";
    }

    /** Answers a command line that does not start with a command. */
    static Subcommand withoutCommand(String[] args) {
        if (args.length == 0) {
            throw Refusal.badInput(help(all()).stripTrailing());
        }
        return switch (args[0]) {
            case "help", "--help", "-h" -> printing(help(args.length == 1 ? all() : alone(known(args[1]))));
            case "--version", "-V" -> printing("trammel " + version() + "\n");
            case "--completion" -> printing(AutoComplete.bash("trammel", all()));
            default -> throw unknown(args[0]);
        };
    }

    private static String known(String name) {
        if (!Commands.NAMES.contains(name)) {
            throw unknown(name);
        }
        return name;
    }

    private static Refusal unknown(String word) {
        List<String> words = new ArrayList<>(Commands.NAMES);
        words.addAll(List.of("help", "--help", "--version"));
        String meant = word.contains(".") ? "solve " + word : Spelling.nearest(word, words);
        return Refusal.badInput("trammel: there is no command " + word
                + (meant == null ? "" : "; did you mean: trammel " + meant)
                + "\nthe commands are " + String.join(", ", Commands.NAMES) + "; see: trammel --help");
    }

    private static String complaint(ParameterException e, CommandLine line) {
        if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String option = unmatched.getUnmatched().get(0).split("=", 2)[0];
            String meant =
                    Spelling.nearest(option, line.getCommandSpec().optionsMap().keySet());
            return "there is no option " + option + Wording.didYouMean(meant);
        }
        String message = String.valueOf(e.getMessage());
        return Character.toLowerCase(message.charAt(0)) + message.substring(1);
    }

    private static CommandLine model(String name) {
        CommandLine line = new CommandLine(Commands.create(name)).setExpandAtFiles(false);
        CommandSpec spec = line.getCommandSpec();
        if (spec.findOption("--help") == null) {
            spec.addOption(
                    flag("Show this help.", "-h", "--help").usageHelp(true).build());
        }
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(28)
                .sortOptions(false)
                .abbreviateSynopsis(true);
        return line;
    }

    /** A command that is used without the others' models being built. */
    private static CommandLine alone(String name) {
        return model(name).setCommandName("trammel " + name);
    }

    private static CommandLine root() {
        CommandSpec spec = CommandSpec.create().name("trammel");
        spec.addOption(flag("Show this help.", "-h", "--help").build());
        spec.addOption(flag("Show the version.", "-V", "--version").build());
        spec.addOption(flag("Print a completion script for bash and zsh.", "--completion")
                .build());
        spec.usageMessage()
                .width(WIDTH)
                .sortOptions(false)
                .customSynopsis("trammel COMMAND [OPTIONS] FILE")
                .description("Solves 2D sketches by compiling their constraints to a construction plan.", "")
                .commandListHeading("%nCommands:%n")
                .footer(EXAMPLES.split("\n", -1));
        return new CommandLine(spec);
    }

    private static CommandLine all() {
        CommandLine root = root();
        for (String name : Commands.NAMES) {
            root.addSubcommand(name, model(name));
        }
        return root;
    }

    private static OptionSpec.Builder flag(String description, String... names) {
        return OptionSpec.builder(names).description(description);
    }

    private static String help(CommandLine line) {
        return line.getUsageMessage(Help.Ansi.OFF);
    }

    private static String version() {
        return Objects.requireNonNullElse(Usage.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private static Subcommand printing(String text) {
        return io -> {
            io.print(text);
            return Exit.DONE;
        };
    }
}
