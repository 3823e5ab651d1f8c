package org.beamplan.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.app.Bundled;
import org.beamplan.app.command.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Replies that come in pieces, and the options on how to answer. */
class StreamsTest {
    private static final String PLANS = "src/test/resources/plans/";
    private static final String OVER = "face-quotes-another";

    private static HttpResponse<Stream<String>> post(String url, String scenario)
            throws IOException, InterruptedException {
        return HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(
                        HttpRequest.newBuilder(URI.create(url))
                                .POST(HttpRequest.BodyPublishers.ofFile(Path.of(PLANS + scenario + ".yaml")))
                                .build(),
                        HttpResponse.BodyHandlers.ofLines());
    }

    private static JsonNode json(String url) throws IOException, InterruptedException {
        return JsonMapper.shared().readTree(post(url, OVER).body().collect(Collectors.joining()));
    }

    private static List<JsonNode> messages(String url) throws IOException, InterruptedException {
        return post(url, OVER)
                .body()
                .filter(line -> !line.isEmpty())
                .map(JsonMapper.shared()::readTree)
                .toList();
    }

    private static JsonNode first(List<JsonNode> messages, String kind) {
        return messages.stream()
                .filter(message -> message.has(kind))
                .findFirst()
                .orElseThrow()
                .get(kind);
    }

    private static Server server() throws IOException {
        return new Server(Bundled.example("horizon-fence"), 0);
    }

    @Test
    void thePageIsToldTheVerdictThenThePlanThenEachRemedy() throws IOException, InterruptedException {
        try (Server server = server()) {
            List<JsonNode> messages = messages(server.address() + "page/plan");
            assertThat(messages.stream()
                            .flatMap(message -> message.propertyNames().stream())
                            .filter(kind -> !kind.equals("progress")))
                    .containsExactly("headline", "layout", "part", "advice", "advice", "advice", "advice");
            assertThat(first(messages, "progress").get("stage").asString()).isEqualTo("Planning");
            assertThat(first(messages(server.address() + "page/plan?set=require.range%3D8"), "errors")
                            .at("/0/key")
                            .asString())
                    .isEqualTo("require.range");
        }
    }

    @Test
    @Tag("long")
    void anEstimateIsScaledByTheLastPlanAndAReplanStartsOnlyFromOneOfTheSameParts()
            throws IOException, InterruptedException {
        try (Server server = server()) {
            String page = server.address() + "page/";
            List<JsonNode> messages = messages(page + "plan");
            String from = "?layout=" + first(messages, "layout").asString();
            double load = first(messages, "headline").at("/gauge/load").asDouble();
            assertThat(json(page + "estimate").at("/gauge/load").asDouble()).isLessThan(0.95 * load);
            assertThat(json(page + "estimate" + from).at("/gauge/load").asDouble())
                    .isCloseTo(load, within(1e-9));

            // Dwells go as the fourth power of range, until they are at their shortest.
            JsonNode nearer = first(messages(page + "replan" + from + "&set=require.range%3D7.2km"), "headline");
            assertThat(nearer.get("status").asString()).isEqualTo("meets");
            assertThat(nearer.at("/gauge/load").asDouble() / load).isCloseTo(Math.pow(0.9, 4), within(0.03));
            assertThat(messages(page + "replan" + from + "&set=radar.faces%3D5"))
                    .isEmpty();
        }
    }

    @Test
    void aQueryCanSkipTheRemedies() throws IOException, InterruptedException {
        try (Server server = server()) {
            String plan = server.address() + "api/plan?no-remedies";
            JsonNode printed = Run.json("plan", PLANS + OVER + ".yaml", "--no-remedies");
            assertThat(List.of(json(plan), json(plan + "=true"))).containsOnly(printed);
            assertThat(json(plan + "=false").get("sensitivity_that_fits_db").asDouble())
                    .isPositive();
            assertThat(json(plan + "=maybe").at("/errors/0/key").asString()).isEqualTo("no-remedies");
        }
    }

    @Test
    @Tag("long")
    void aTimelineThatIsLargerThanTheServersMemoryIsStreamed() throws IOException, InterruptedException {
        int beams = Run.json("plan", PLANS + "hidden-edges.yaml").get("beams").asInt();
        int frames = 4_900_000 / beams;
        List<String> command = Run.java("-Xmx256m");
        command.addAll(List.of("serve", "--port=0"));
        Process server = new ProcessBuilder(command).start();
        try (BufferedReader out = new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8))) {
            String route = out.readLine() + "api/timeline?duration=";
            HttpResponse<Stream<String>> reply = post(route + 2 * frames + "s", "hidden-edges");
            assertThat(reply.statusCode()).isEqualTo(200);
            // Beams come round up to 0.9 % sooner than their frame asks.
            assertThat((reply.body().count() - 1.0) / frames / beams).isBetween(1.0, 1.009);
            assertThat(post(route + "1e7s", "hidden-edges").statusCode()).isEqualTo(400);
        } finally {
            server.destroy();
        }
    }
}
