package org.beamplan.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.beamplan.app.page.Html;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.read.ScenarioReader;

/** The live page's server. It listens on loopback only, and touches no file for any request. */
public final class Server implements AutoCloseable {
    private static final Duration DEADLINE = Duration.ofSeconds(30);

    private final HttpServer http;
    private final Reply page;
    private final Set<String> ownHosts;
    private final ExecutorService connections = Executors.newFixedThreadPool(32);
    // Apart, so that a slider is never kept waiting by a plan.
    private final Workers quick = new Workers(2, 16, DEADLINE);
    private final Workers slow = new Workers(1, 6, DEADLINE);

    /** Starts serving; port 0 takes any free one. */
    public Server(Settings start, int port) throws IOException {
        // Without this, small replies wait 40 ms for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "60");
        System.setProperty("sun.net.httpserver.drainAmount", String.valueOf(8 * ScenarioReader.MAX_BYTES));
        page = new Reply(200, "text/html", Html.live(Form.describe(start)));
        try {
            http = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (BindException e) {
            throw new BadInput(
                    "",
                    "--port",
                    "port " + port + " is taken, or not allowed (" + e.getMessage()
                            + "). Choose another, or 0 for any free one.");
        }
        ownHosts =
                port() == 80 ? Set.of("127.0.0.1", "localhost") : Set.of("127.0.0.1:" + port(), "localhost:" + port());
        http.setExecutor(connections);
        http.createContext("/", this::handle);
        http.start();
    }

    public String address() {
        return "http://127.0.0.1:" + port() + "/";
    }

    private int port() {
        return http.getAddress().getPort();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            byte[] body = reply.body().getBytes(UTF_8);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", reply.type() + "; charset=utf-8");
            headers.set("Content-Security-Policy", Html.POLICY + "; frame-ancestors 'none'");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-store");
            boolean headOnly = exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(reply.code(), headOnly ? -1 : body.length);
            if (!headOnly) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        // Host stops a foreign name that resolves to loopback; Origin stops a foreign page that posts here.
        String host =
                String.valueOf(exchange.getRequestHeaders().getFirst("Host")).toLowerCase(Locale.ROOT);
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (!ownHosts.contains(host)
                || (origin != null && ownHosts.stream().noneMatch(own -> origin.equals("http://" + own)))) {
            return Reply.refusal(403, "This server answers only its own page. Open " + address());
        }
        String path = String.valueOf(exchange.getRequestURI().getPath());
        Routes.Route route = Routes.ALL.get(path);
        if (route == null && !path.equals("/")) {
            return Reply.refusal(404, Problem.quote(path) + " is not a route. The page is at " + address());
        }
        List<String> methods = route == null ? List.of("GET", "HEAD") : List.of("POST");
        if (!methods.contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
            return Reply.refusal(405, "Use " + methods.get(0) + " for this route.");
        }
        if (route == null) {
            return page;
        }
        byte[] body = exchange.getRequestBody().readNBytes(ScenarioReader.MAX_BYTES + 1);
        if (body.length > ScenarioReader.MAX_BYTES) {
            return Reply.refusal(413, "The scenario is larger than the limit of 1 MB.");
        }
        String query = exchange.getRequestURI().getRawQuery();
        Reply reply = (route.isSlow() ? slow : quick).run(() -> route.handler().apply(new Request(body, query)));
        // To the page a bad value is an ordinary answer, which a browser should not log as a failure.
        return reply.code() == 400 && path.startsWith("/page/") ? new Reply(200, reply.type(), reply.body()) : reply;
    }

    @Override
    public void close() {
        http.stop(0);
        connections.shutdownNow();
        quick.close();
        slow.close();
    }
}
