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
        List<String> words = new ArrayList<>(List.of(command.toString(), "solve", "--json"));
        for (Job job : jobs) {
            String file = job.writeInto(scratch, byFile.size()).toString();
            byFile.put(file, job);
            words.add(file);
        }
        Path answers = scratch.resolve("answers.jsonl");
        ProcessBuilder process = new ProcessBuilder(words)
                .redirectOutput(answers.toFile())
                .redirectError(scratch.resolve("errors.txt").toFile());
        process.environment().put("PYTHONDONTWRITEBYTECODE", "1");
        if (process.start().waitFor() != 0) {
            throw new IOException(command + " failed: see " + scratch.resolve("errors.txt"));
        }
        Map<Job, Double> times = new LinkedHashMap<>();
        for (String line : Files.readAllLines(answers)) {
            Map<String, String> answer = scalars(line);
            // A peer that refuses a sketch leaves it as saved, which looks solved; its result code tells.
            if ("solved".equals(answer.get("status")) && "0".equals(answer.getOrDefault("result", "0"))) {
                times.put(byFile.get(answer.get("file")), Double.parseDouble(answer.get("micros")));
            }
        }
        return times;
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
