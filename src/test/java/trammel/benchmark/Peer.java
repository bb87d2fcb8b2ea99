package trammel.benchmark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trammel.benchmark.Corpus.Job;

/** Another solver behind {@code solve --json}, which adds {@code micros} to each answer. */
final class Peer {
    private Peer() {}

    /** The microseconds that it took for each job that it solved. */
    static Map<Job, Double> times(Path command, List<Job> jobs, Path scratch) throws IOException, InterruptedException {
        Map<String, Job> byFile = new HashMap<>();
        List<String> files = new ArrayList<>();
        for (Job job : jobs) {
            String file = job.writeInto(scratch, byFile.size()).toString();
            byFile.put(file, job);
            files.add(file);
        }
        Map<Job, Double> times = new LinkedHashMap<>();
        for (String line : answers(command, files, scratch)) {
            Map<String, String> answer = scalars(line);
            // A peer that refuses a sketch leaves it as saved, which looks solved; its result code tells.
            if ("solved".equals(answer.get("status")) && "0".equals(answer.getOrDefault("result", "0"))) {
                times.put(byFile.get(answer.get("file")), Double.parseDouble(answer.get("micros")));
            }
        }
        return times;
    }

    /** A peer that crashes on a file has not solved it, and starts again at the next. */
    private static List<String> answers(Path command, List<String> files, Path scratch)
            throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        Path answers = scratch.resolve("answers.jsonl"), errors = scratch.resolve("errors.txt");
        for (int next = 0; next < files.size(); ) {
            List<String> words = new ArrayList<>(List.of(command.toString(), "solve", "--json"));
            words.addAll(files.subList(next, files.size()));
            ProcessBuilder process =
                    new ProcessBuilder(words).redirectOutput(answers.toFile()).redirectError(errors.toFile());
            process.environment().put("PYTHONDONTWRITEBYTECODE", "1");
            boolean crashed = process.start().waitFor() != 0;
            List<String> said = Files.readAllLines(answers);
            lines.addAll(said);
            if (lines.isEmpty()) {
                throw new IOException(command + " failed: see " + errors);
            }
            next = crashed ? next + said.size() + 1 : files.size();
        }
        return lines;
    }

    private static Map<String, String> scalars(String line) throws IOException {
        Map<String, String> scalars = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(line)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                json.nextToken();
                scalars.put(json.currentName(), json.getText());
                json.skipChildren();
            }
        }
        return scalars;
    }
}
