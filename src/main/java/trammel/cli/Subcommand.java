package trammel.cli;

/**
 * One command. The class for {@code name} is {@code NameCommand}; it carries picocli's annotations, has a constructor
 * with no parameters, and is listed in {@link Commands#NAMES}. It gets {@code --help} without asking.
 */
interface Subcommand {
    /**
     * Does the command's work once its options are filled in.
     *
     * @return one of the {@link Exit} statuses
     * @throws Refusal to end with a message
     */
    int run(Streams io);
}
