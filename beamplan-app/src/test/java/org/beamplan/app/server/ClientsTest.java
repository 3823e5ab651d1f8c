package org.beamplan.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.beamplan.app.Bundled;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clients that leave, wait or fall silent. The limit only ends a hang, and is under the server's own deadlines. */
@Timeout(value = 25, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClientsTest {
    private static final Reply DONE = new Reply(200, "text/plain", "done");

    private final CountDownLatch started = new CountDownLatch(1);
    private final CountDownLatch mayEnd = new CountDownLatch(1);
    private final CountDownLatch interrupted = new CountDownLatch(1);
    private final List<Socket> clients = new ArrayList<>();
    private Server server;
    private int port;

    @BeforeEach
    void start() throws IOException {
        server = new Server(
                Bundled.example("horizon-fence"), 0, Map.of("/work", new Routes.Route(true, request -> work())));
        port = URI.create(server.address()).getPort();
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
        for (Socket client : clients) {
            client.close();
        }
    }

    private Reply work() {
        started.countDown();
        try {
            mayEnd.await();
        } catch (InterruptedException e) {
            interrupted.countDown();
        }
        return DONE;
    }

    private Socket send(String text) throws IOException {
        Socket client = new Socket(InetAddress.getLoopbackAddress(), port);
        clients.add(client);
        client.getOutputStream().write(text.getBytes(UTF_8));
        return client;
    }

    private String request() {
        return "POST /work HTTP/1.1\r\nHost: localhost:" + port
                + "\r\nConnection: close\r\nContent-Length: 2\r\n\r\n{}";
    }

    private static String reply(Socket client) throws IOException {
        return new String(client.getInputStream().readAllBytes(), UTF_8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void workForAClientThatHasLeftIsStopped(boolean abruptly) throws IOException, InterruptedException {
        try (Socket client = send(request())) {
            client.setSoLinger(abruptly, 0);
            started.await();
        }
        interrupted.await();
        mayEnd.countDown();
        assertThat(reply(send(request()))).startsWith("HTTP/1.1 200").endsWith("done");
    }

    @Test
    void aClientThatHasOnlyFinishedSendingGetsItsWholeReply() throws IOException {
        Socket client = send(request());
        client.shutdownOutput();
        assertThat(client.getInputStream().readNBytes(3)).asString(UTF_8).isEqualTo("HTT");
        mayEnd.countDown();
        assertThat(reply(client)).startsWith("P/1.1 200").endsWith("done");
        assertThat(interrupted.getCount()).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void halfSentRequestsShutNobodyOut(int bytesMissing) throws IOException, InterruptedException {
        Socket served = send(request());
        started.await();
        Socket oldest = send("");
        for (int i = 0; i < Listener.MOST_CONNECTIONS + 10; i++) {
            send(request().substring(0, request().length() - bytesMissing));
        }
        assertThat(reply(oldest)).isEmpty();
        mayEnd.countDown();
        assertThat(reply(served)).endsWith("done");
        assertThat(reply(send(request()))).endsWith("done");
    }

    @Test
    void timeInTheQueueIsNotCountedAndAbandonedWorkLeavesIt() throws InterruptedException {
        AtomicLong clock = new AtomicLong();
        Semaphore busy = new Semaphore(0);
        try (Workers workers = new Workers(1, 1, Duration.ofNanos(10), clock::get)) {
            CompletableFuture<Reply> first = CompletableFuture.supplyAsync(() -> workers.run(
                    () -> {
                        started.countDown();
                        busy.acquireUninterruptibly();
                        return DONE;
                    },
                    () -> false));
            started.await();
            assertThat(workers.run(() -> DONE, () -> true).body()).contains("was stopped");
            // Each look at the waiting client passes a whole deadline.
            Reply queued = workers.run(() -> DONE, () -> {
                if (busy.hasQueuedThreads() && clock.addAndGet(100) > 300 && first.isDone()) {
                    busy.release();
                }
                return false;
            });
            assertThat(queued).isEqualTo(DONE);
            assertThat(first.join().body()).contains("takes longer");
        }
    }

    @Test
    void aLackOfMemoryIsCalledThat() {
        try (Workers workers = new Workers(1, 1, Duration.ofSeconds(30), () -> 0)) {
            Reply reply = workers.run(() -> new Reply(200, "", "" + new long[Integer.MAX_VALUE].length), () -> false);
            assertThat(reply.code()).isEqualTo(503);
            assertThat(reply.body()).contains("Out of memory");
        }
    }
}
