package dev.signalbox.snmp;

import static dev.signalbox.snmp.Garden.CROP;
import static dev.signalbox.snmp.Garden.HOOK;
import static dev.signalbox.snmp.Garden.SEEDS;
import static dev.signalbox.snmp.Garden.STATUS;
import static dev.signalbox.snmp.Garden.TABLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Program;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.net.DatagramSocket;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snmp4j.PDU;

/** GET, GETNEXT and GETBULK as a manager meets them. */
class ReadsTest {
    private static final String BASIC = LocalAgent.COMMUNITIES + LocalAgent.ADMIN;
    private static final Pattern RECEIVED = Pattern.compile("Received (\\d+) byte");

    private final LocalAgent agent = new LocalAgent(BASIC);

    @AfterEach
    void close() {
        agent.close();
    }

    @Test
    void everyVersionWalksTheSameInstancesButVersion1SkipsCounter64() {
        agent.garden.plant(3);

        String version2 = agent.v2c().run("snmpwalk -On", TABLE).ok();

        assertThat(version2.lines()).hasSize(12).contains(SEEDS + "1 = Counter64: 1099511627776");
        assertThat(agent.v3("admin").run("snmpbulkwalk -On", TABLE).ok()).isEqualTo(version2);
        assertThat(agent.as("-v1", "-cpublic").run("snmpwalk -On", TABLE).ok().lines())
                .containsExactlyElementsOf(version2.lines()
                        .filter(line -> !line.contains("Counter64"))
                        .toList());
    }

    @Test
    void version1GetsNoSuchNameForCounter64AndForWhatIsAbsent() {
        agent.garden.plant(1);
        NetSnmp version1 = agent.as("-v1", "-cpublic");

        for (String missing : List.of(SEEDS + "1", CROP + "2", ".1.3.6.1.3.100")) {
            assertThat(version1.run("snmpget -On -Cf", CROP + "1", missing).all())
                    .contains("noSuchName", "Failed object: " + missing);
        }
        assertThat(version1.run("snmpgetnext", ".2.0").all()).contains("noSuchName");
    }

    @Test
    void laterVersionsTellAnAbsentObjectFromAnAbsentInstance() {
        assertThat(agent.v2c().get(CROP + "2")).startsWith("No Such Instance");
        assertThat(agent.v2c().get(TABLE + ".1.9.1")).startsWith("No Such Object");
        assertThat(agent.v2c().run("snmpgetnext", ".2.0").ok()).contains("No more variables");
    }

    @Test
    void subIdentifiersAboveTwoToThe31CompareAsUnsigned() {
        agent.garden.plant(2);

        assertThat(agent.v2c().run("snmpgetnext -On", CROP + "4294967295").ok()).startsWith(Garden.TOOLS + "1 ");
    }

    @Test
    void theLargestBulkReplyIsShortenedToOneDatagram() {
        agent.garden.plant(5000);

        for (NetSnmp manager : List.of(agent.v2c(), agent.v3("admin"))) {
            assertThat(manager.run("snmpbulkget -On -Cr100000", TABLE)
                            .ok()
                            .lines()
                            .count())
                    .isBetween(2500L, 5000L);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {484, 1472})
    void repliesKeepToTheConfiguredSize(int size) throws Exception {
        agent.garden.plant(500);
        agent.reload(
                "max-message-size = " + size + "\n" + BASIC + LocalAgent.user("x".repeat(32), "SHA-512", "AES-256"));

        for (NetSnmp manager : List.of(agent.v2c(), agent.v3("x".repeat(32), "-aSHA-512", "-xAES-256"))) {
            Program.Result bulk = manager.run("snmpbulkget -d -Cr500", TABLE);

            assertThat(bulk.ok()).contains("kale");
            assertThat(RECEIVED.matcher(bulk.all())
                            .results()
                            .mapToInt(found -> Integer.parseInt(found.group(1)))
                            .max()
                            .orElseThrow())
                    .isBetween(size - 80, size);
            assertThat(manager.run(
                                    "snmpget",
                                    Collections.nCopies(100, CROP + "1").toArray(String[]::new))
                            .all())
                    .contains("tooBig");
        }
    }

    @Test
    void aVersion3ReplyKeepsToTheManagersOwnLimit() {
        agent.garden.plant(500);
        // The listener's default is far larger, so only msgMaxSize can have shortened this.
        Program.Result bulk = agent.v3("admin", "--sendMessageMaxSize=600").run("snmpbulkget -d -Cr500", TABLE);

        assertThat(bulk.ok()).contains("kale");
        assertThat(RECEIVED.matcher(bulk.all()).results().map(found -> Integer.parseInt(found.group(1))))
                .isNotEmpty()
                .allMatch(size -> size <= 600);
    }

    @Test
    void aViewHidesATableAndAReloadShowsItAgain() throws Exception {
        agent.garden.plant(2);
        agent.reload("[view lean]\nexclude = " + TABLE + "\n[community private]\nview = lean\n");

        assertThat(agent.v2c().walk(Garden.ROOT)).hasSize(1);
        assertThat(agent.v2c().get(CROP + "1")).startsWith("No Such Object");
        assertThat(agent.v2c().walk("vacmViewTreeFamilyType")).anyMatch(line -> line.endsWith("3.99.1 = excluded"));

        agent.reload(BASIC);

        assertThat(agent.v2c().walk(Garden.ROOT)).hasSize(9);
    }

    @Test
    void aWildcardShowsOneRowOfEveryColumn() throws Exception {
        agent.garden.plant(3);
        agent.reload("[view second]\ninclude = " + TABLE + ".1.*.2\n[community private]\nview = second\n");

        assertThat(agent.v2c().walk(".1")).hasSize(4).allMatch(line -> line.contains(".2 = "));
    }

    @Test
    void aPollThatNeverEndsDelaysNoTimerAndAnEngineLosesNotificationsRatherThanWait() throws Exception {
        agent.v2c().set("sbNotifyRate.0", "u", "0");
        var polling = new CompletableFuture<Void>();
        var release = new CompletableFuture<Void>();
        agent.garden.hook = () -> {
            polling.complete(null);
            release.join();
        };
        try (DatagramSocket socket = Packets.socket()) {
            Packets.send(
                    socket,
                    "127.0.0.1",
                    agent.port,
                    Packets.message(1, "public", Packets.pdu(PDU.GET, 1, Packets.named(HOOK))));
            polling.get(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS);
            var expired = new AtomicBoolean();

            agent.node
                    .loop()
                    .execute(() -> agent.node.loop().schedule(Duration.ofMillis(1), () -> {
                        IntStream.range(0, 4096 + 10).forEach(agent.garden.harvest::accept);
                        expired.set(true);
                    }));

            Patience.await().untilTrue(expired);
        } finally {
            release.complete(null);
        }
        assertThat(agent.v2c().getNumber("sbNotifyQueueDrops.0")).isEqualTo(10);
    }

    @Test
    void aDefectInOneObjectGivesGenErrAndTheAgentCarriesOn() {
        agent.garden.plant(1);
        agent.garden.hook = () -> {
            throw new IllegalStateException("on purpose");
        };

        assertThat(agent.v2c().run("snmpget", HOOK).all()).contains("genError");
        assertThat(agent.v2c().get(STATUS + "1")).isEqualTo("1");
    }

    @Test
    void whatIsNotARequestIsCountedByItsFault() throws IOException {
        try (DatagramSocket socket = Packets.socket()) {
            byte[] good = Packets.getUpTime(7);
            for (byte[] message : List.of(
                    Arrays.copyOf(good, good.length - 3),
                    Octets.hex("3003 020103").toArray(),
                    Packets.message(2, "public", Packets.pdu(PDU.GET, 1)),
                    Packets.message(1, "guess", Packets.pdu(PDU.GET, 1)),
                    Packets.message(1, "public", Packets.pdu(PDU.INFORM, 1)),
                    good)) {
                Packets.send(socket, "127.0.0.1", agent.port, message);
            }

            assertThat(Packets.decode(Packets.receive(socket)).getRequestID().getValue())
                    .isEqualTo(7);
        }
        assertThat(agent.v2c().walk("snmp"))
                .contains("snmpInASNParseErrs.0 = 2", "snmpInBadVersions.0 = 1", "snmpInBadCommunityNames.0 = 1");
        assertThat(agent.v2c().getNumber("snmpUnknownPDUHandlers.0")).isOne();
    }
}
