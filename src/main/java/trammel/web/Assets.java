package trammel.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, from the jar. A name has no folder in it, so nothing else can be reached. */
final class Assets {
    private static final Pattern NAME = Pattern.compile("[a-z]{1,30}\\.(html|css|js|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private Assets() {}

    static Reply named(String name) throws IOException {
        Matcher matcher = NAME.matcher(name.isEmpty() ? "index.html" : name);
        try (InputStream in = matcher.matches() ? Assets.class.getResourceAsStream(matcher.group()) : null) {
            if (in == null) {
                throw new Rejection(Rejection.NOT_FOUND, "There is no such page.");
            }
            return new Reply(Reply.OK, TYPES.get(matcher.group(1)) + "; charset=utf-8", in.readAllBytes());
        }
    }
}
