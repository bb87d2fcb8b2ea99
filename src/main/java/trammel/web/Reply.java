package trammel.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import trammel.format.json.Json;

/** An answer to a request. */
@SuppressWarnings("ArrayRecordComponent") // Replies are written once and never compared.
record Reply(int status, String type, byte[] body) {
    static final int OK = 200;

    static Reply text(int status, String message) {
        return new Reply(status, "text/plain; charset=utf-8", message.getBytes(UTF_8));
    }

    /** The page's {@code types.js} has the shapes of these objects. */
    static Reply json(Json object) {
        return new Reply(OK, "application/json", object.utf8());
    }

    /** Content for the page to hand to the user; its type keeps a browser from showing it. */
    static Reply download(byte[] content) {
        return new Reply(OK, "application/octet-stream", content);
    }
}
