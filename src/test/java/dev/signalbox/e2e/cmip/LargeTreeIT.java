package dev.signalbox.e2e.cmip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.testing.Layout;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.cmip.testing.RawManager;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Ten thousand adjacencies, in a heap far too small for even a few whole replies. */
class LargeTreeIT {
    private static final int ADJACENCIES = 10_000;
    private static final int STALLED_MANAGERS = 20;
    private static final Router ROUTER = Router.numbered(1);
    private static final String GET_ALL = "30{" + Pdus.IDRP_CONFIG + Pdus.routerName(ROUTER.net()) + "a7{02{01}}}";

    private static Program agent;

    @BeforeAll
    static void start() {
        Path folder = Scratch.folder("cmip-large");
        Path file = ROUTER.write(
                folder,
                IntStream.range(0, ADJACENCIES)
                        .mapToObj(n ->
                                "[neighbor n%1$d]\nnet = 48%1$04x00\nrdi = 48%1$04x\nstart = manual\n".formatted(n))
                        .collect(Collectors.joining()));
        List<String> command = Agent.commandLineWithHeap(
                "80m", "run", "--state-dir", folder.resolve("state").toString(), file.toString());
        agent = Program.start(command, Map.of()).awaitOutput("ready");
    }

    @AfterAll
    static void stop() {
        assertThat(agent.stop().all()).doesNotContain("ERROR", "OutOfMemory");
    }

    @Test
    void managersThatStopReadingHoldLittleAndHoldUpNoOne() throws IOException {
        List<SocketManager> stalled =
                Stream.generate(ROUTER::associate).limit(STALLED_MANAGERS).toList();
        stalled.forEach(manager -> manager.send(Pdus.invoke(1, 3, GET_ALL)));
        stalled.forEach(RawManager::read);

        try (SocketManager reader = ROUTER.associate()) {
            List<String> replies = reader.linkedReplies(3, GET_ALL);
            assertThat(replies).hasSize(ADJACENCIES);
            assertThat(replies.stream().mapToLong(hex -> hex.length() / 2).sum() * STALLED_MANAGERS)
                    .as("what the stalled gets would take if they were held whole")
                    .isGreaterThan(80L << 20);
        }
        ROUTER.command("set", "idrpConfig", "multiExit=true").ok();
        assertThat(NetSnmp.v2c(ROUTER.snmp()).get("idrpMultiExit.0")).isEqualTo("true");
        for (SocketManager manager : stalled) {
            manager.close();
        }
    }

    @Test
    void aGetUnderWayCanBeCancelled() throws IOException {
        try (SocketManager manager = ROUTER.associate()) {
            manager.send(Pdus.invoke(1, 3, GET_ALL));
            manager.read();
            manager.send(Pdus.invoke(2, 10, "02{01}"));

            String cancelled = Layout.hex(Pdus.error(1, 23, ""));
            assertThat(Stream.generate(manager::read)
                            .takeWhile(apdu -> !apdu.equals(cancelled))
                            .count())
                    .isLessThan(ADJACENCIES / 2);
            manager.expect(Pdus.result(2));
            manager.succeed(3, "30{" + Pdus.SYSTEM + "a4{}}");
        }
    }

    @Test
    void theCommandFiltersAtTheAgentAndCancelsAtItsLimit() {
        assertThat(ROUTER.command("get", "adjacentBIS", "neighborName", "--filter", "bisNet = *270f00")
                        .ok())
                .isEqualTo("object                  neighborName\nadjacentBIS=48.270f.00  n9999\n");
        assertThat(ROUTER.command("get", "adjacentBIS", "--limit", "3", "--json")
                        .ok())
                .hasLineCount(5);
    }
}
