package trammel.web;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trammel.explore.Refusal;
import trammel.format.gcs.Fault;
import trammel.format.gcs.GcsException;
import trammel.narrate.Wording;

/** A text that has errors. It is kept as typed, while the figure stays that of the last text without any. */
record FaultyText(String text, List<Fault> faults) {
    /** The line, column and cause in the message with which the planner refuses a statement. */
    private static final Pattern CITED = Pattern.compile(":([0-9]{1,9}):([0-9]{1,9}): (.*)");

    /** Runs the action that loads a text, and returns the text with its errors, or null if it has none. */
    static @Nullable FaultyText ifFaulty(String text, Runnable load) {
        try {
            load.run();
            return null;
        } catch (GcsException e) {
            return new FaultyText(text, e.faults());
        } catch (Refusal e) {
            Matcher cited = CITED.matcher(e.getMessage());
            boolean placed = cited.find();
            int line = placed ? Integer.parseInt(cited.group(1)) : 0;
            int column = placed ? Integer.parseInt(cited.group(2)) : 0;
            return new FaultyText(
                    text, List.of(new Fault("", line, column, "", placed ? cited.group(3) : e.getMessage(), null)));
        }
    }

    static String words(Fault fault) {
        return fault.cause() + Wording.didYouMean(fault.suggestion());
    }
}
