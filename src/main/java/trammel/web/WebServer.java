package trammel.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves the page and its actions on the loopback interface. */
public final class WebServer implements AutoCloseable {
    /** The cap on a request that carries the whole text. */
    static final int LARGEST_TEXT = 32 << 20;

    /** The cap on any other request. */
    static final int LARGEST_REQUEST = 64 << 10;

    private static final String ACTIONS = "api/";
    private static final int THREADS = 8;
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                            + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
                            + " require-trusted-types-for 'script'; trusted-types 'none'",
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Cross-Origin-Opener-Policy", "same-origin",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Cache-Control", "no-store");

    static {
        // The JDK's server takes its settings only this way. Without the first, each answer waits 40 ms for an ACK.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "30");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqHeaderSize", "65536");
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Guard guard;
    private final Dispatcher dispatcher;

    private WebServer(HttpServer server, Dispatcher dispatcher) {
        this.server = server;
        this.dispatcher = dispatcher;
        this.guard = new Guard(server.getAddress().getPort());
    }

    /**
     * Starts to serve a sketch.
     *
     * @param port 0 for any that is free
     * @throws IOException if the port cannot be had
     */
    public static WebServer start(Subject subject, int port) throws IOException {
        Dispatcher dispatcher = new Dispatcher(subject);
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        WebServer web = new WebServer(HttpServer.create(new InetSocketAddress(loopback, port), 0), dispatcher);
        web.server.createContext("/", web::handle);
        web.server.setExecutor(web.threads);
        web.server.start();
        return web;
    }

    /** The page's address. Whoever knows it can read and change the sketch. */
    public String address() {
        return guard.address();
    }

    /** Whether closing would lose changes. */
    public boolean hasUnsavedWork() {
        return dispatcher.hasUnsavedWork();
    }

    InetSocketAddress socket() {
        return server.getAddress();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply;
            try {
                reply = answer(exchange);
            } catch (Rejection rejection) {
                reply = rejection.reply();
            }
            HEADERS.forEach(exchange.getResponseHeaders()::set);
            exchange.getResponseHeaders().set("Content-Type", reply.type());
            boolean bare =
                    reply.body().length == 0 || exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(reply.status(), bare ? -1 : reply.body().length);
            if (!bare) {
                exchange.getResponseBody().write(reply.body());
            }
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        String whole = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
        String path = guard.admit(whole, exchange.getRequestHeaders());
        String method = path.startsWith(ACTIONS) ? "POST" : "GET";
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new Rejection(Rejection.WRONG_METHOD, "This address takes only " + method + ".");
        }
        if (!path.startsWith(ACTIONS)) {
            return Assets.named(path);
        }
        String action = path.substring(ACTIONS.length());
        int cap = action.equals("text") ? LARGEST_TEXT : LARGEST_REQUEST;
        byte[] body = exchange.getRequestBody().readNBytes(cap + 1);
        if (body.length > cap) {
            throw new Rejection(
                    Rejection.TOO_LARGE, "The request is larger than the limit of " + (cap >> 10) + " KiB.");
        }
        return dispatcher.answer(action, new Form(new String(body, UTF_8)));
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        dispatcher.close();
    }
}
