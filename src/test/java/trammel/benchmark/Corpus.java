package trammel.benchmark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The work of a benchmark: a folder of sketches, and the edits that its {@code expected.jsonl} lists. */
final class Corpus {
    /** A sketch, and a dimension to set in it; an empty name for the sketch as saved. */
    record Job(Path file, String name, double value) {
        String line() {
            return file + "\t" + name + "\t" + value;
        }

        static Job parse(String line) {
            String[] fields = line.split("\t", -1);
            return new Job(Path.of(fields[0]), fields[1], Double.parseDouble(fields[2]));
        }

        /** The file with the edit made in its text, which is how a peer takes it. */
        Path writeInto(Path folder, int number) throws IOException {
            String text = Files.readString(file);
            text = name.isEmpty()
                    ? text
                    : text.replaceAll("(?m)^" + Pattern.quote(name) + " = .*", name + " = " + value);
            return Files.writeString(folder.resolve(number + ".gcs"), text);
        }
    }

    private Corpus() {}

    /** Each line of the list has a {@code file}, then {@code edits} that each have a {@code name} and a {@code value}. */
    static List<Job> jobs(Path folder) throws IOException {
        List<Job> jobs = new ArrayList<>();
        try (JsonParser json =
                new JsonFactory().createParser(folder.resolve("expected.jsonl").toFile())) {
            Path file = null;
            String name = null;
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                String key = token.isScalarValue() ? json.currentName() : null;
                if ("file".equals(key)) {
                    file = folder.resolve(json.getText());
                    jobs.add(new Job(file, "", 0));
                } else if ("name".equals(key)) {
                    name = json.getText();
                } else if ("value".equals(key)) {
                    jobs.add(new Job(file, name, json.getDoubleValue()));
                }
            }
        }
        return jobs;
    }
}
