package trammel.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/**
 * Admits only the page that the user was given. The token keeps out other programs and users of the machine, the Host
 * check a site whose name has been pointed at the loopback address, and the Origin check every other site.
 */
final class Guard {
    private static final int TOKEN_BYTES = 16;

    private final List<String> hosts;
    private final String prefix;

    Guard(int port) {
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        prefix = "/" + HexFormat.of().formatHex(token) + "/";
        // A browser leaves out the default port.
        String suffix = port == 80 ? "" : ":" + port;
        hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
    }

    String address() {
        return "http://" + hosts.get(0) + prefix;
    }

    /**
     * The part of a path after the token.
     *
     * @throws Rejection if the token, the Host or the Origin is wrong
     */
    String admit(String path, Headers headers) {
        List<String> host = headers.getOrDefault("Host", List.of());
        if (host.size() != 1 || !hosts.contains(host.get(0))) {
            throw new Rejection(Rejection.FORBIDDEN, "This server answers only to " + hosts.get(0) + ".");
        }
        if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host.get(0))::equals)) {
            throw new Rejection(Rejection.FORBIDDEN, "This server answers only its own page.");
        }
        String given = path.substring(0, Math.min(path.length(), prefix.length()));
        if (!MessageDigest.isEqual(prefix.getBytes(UTF_8), given.getBytes(UTF_8))) {
            throw new Rejection(Rejection.FORBIDDEN, "Open the whole address that trammel view printed.");
        }
        return path.substring(prefix.length());
    }
}
