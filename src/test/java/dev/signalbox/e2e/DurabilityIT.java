package dev.signalbox.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tools;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.snmp4j.CommunityTarget;
import org.snmp4j.PDU;
import org.snmp4j.Snmp;
import org.snmp4j.event.ResponseEvent;
import org.snmp4j.event.ResponseListener;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** An answered SET is never lost, and no SET is half applied, whatever happens to the process or the disk. */
class DurabilityIT {
    private static final int KILLS = Integer.getInteger("signalbox.kills", 3);
    private static final long SEED = Long.getLong("signalbox.seed", 1);
    private static final int LONGEST_STREAM_MICROS = 150_000;

    private final Path folder = Scratch.folder("durability");
    private final int port = Ports.free();
    private final Path file = Scratch.write(folder.resolve("node.ini"), Agent.basics("solo", port));
    private final NetSnmp snmp = NetSnmp.v2c(port);

    @Test
    void killAtARandomMomentLosesNoAnsweredSetAndSplitsNone() throws IOException {
        var random = new Random(SEED);
        try (Program agent = Agent.run(folder, file)) {
            snmp.set("sysContact.0", "s", "0", "sysName.0", "s", "0", "sysLocation.0", "s", "0");
            agent.kill();
        }
        long answered = 0;
        for (int boots = 2; boots <= KILLS + 2; boots++) {
            try (Program agent = Agent.run(folder, file)) {
                String where = "boot " + boots + " with seed " + SEED;
                List<String> found = snmp.run(
                                "snmpget -Oqv", "snmpEngineBoots.0", "sysContact.0", "sysName.0", "sysLocation.0")
                        .ok()
                        .lines()
                        .toList();
                long stored = Long.parseLong(found.get(1));

                assertThat(found.get(0)).as(where).isEqualTo(String.valueOf(boots));
                assertThat(found.subList(1, 4)).as(where).containsOnly(found.get(1));
                // The SET in flight may have been stored without being answered.
                assertThat(stored).as(where).isBetween(answered, answered + 1);

                answered = boots > KILLS + 1
                        ? stored
                        : setUntilKilled(agent, stored, random.nextInt(LONGEST_STREAM_MICROS));
            }
        }
        System.out.println(KILLS + " kills during " + answered + " answered SETs");
    }

    @Test
    void diskThatRefusesFailsTheSetChangesNothingAndRecovers() throws IOException {
        String prlimit = Tools.require("prlimit");
        Path journal = folder.resolve("solo/state.db-journal");
        Path refusals = folder.resolve("solo/audit-refused.log");
        try (Program agent = Agent.run(folder, file)) {
            snmp.set("sysContact.0", "s", "before");

            // Full: no file can grow past one page.
            Program.run(prlimit, "--pid", String.valueOf(agent.pid()), "--fsize=4096:")
                    .ok();
            assertSetFails();
            // The audit line of this one fits only in part.
            Files.writeString(refusals, "\n".repeat(4090));
            assertSetFails();
            assertThat(refusals).hasSize(4090);
            Program.run(prlimit, "--pid", String.valueOf(agent.pid()), "--fsize=unlimited:")
                    .ok();
            snmp.set("sysName.0", "s", "between");

            // Read-only, in a way that binds root too: the journal cannot be created.
            Files.createSymbolicLink(journal, Path.of("no/such/folder"));
            assertSetFails();
            Files.deleteIfExists(journal);
            snmp.set("sysLocation.0", "s", "after");
        }
        try (Program restarted = Agent.run(folder, file)) {
            assertThat(snmp.run("snmpget -Oqv", "sysContact.0", "sysName.0", "sysLocation.0")
                            .ok()
                            .lines())
                    .containsExactly("before", "between", "after");
            restarted.stop().ok();
        }
    }

    private void assertSetFails() {
        assertThat(snmp.trySet("sysContact.0", "s", "lost").all()).contains("commitFailed");
        assertThat(snmp.get("sysContact.0")).isEqualTo("before");
    }

    /** SNMP4J's client is used because a process for each snmpset would leave the agent idle at most moments. */
    private long setUntilKilled(Program agent, long from, int micros) throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        var target = new CommunityTarget<>(new UdpAddress(loopback, port), new OctetString("private"));
        target.setVersion(SnmpConstants.version2c);
        target.setTimeout(30_000);
        CompletableFuture<Void> killed = new CompletableFuture<>();
        long answered = from;
        try (var client = new Snmp(new DefaultUdpTransportMapping(new UdpAddress(loopback, 0)))) {
            client.listen();
            while (true) {
                CompletableFuture<PDU> answer = new CompletableFuture<>();
                client.send(allThree(answered + 1), target, null, new FirstResponse(client, answer));
                // A reply sent just before the kill may still be on its way.
                killed.thenRun(() -> answer.completeOnTimeout(null, 100, TimeUnit.MILLISECONDS));
                PDU response = answer.join();
                if (response == null) {
                    return answered;
                }
                assertThat(response.getErrorStatus()).isZero();
                if (answered++ == from) {
                    killed.completeAsync(
                            () -> {
                                agent.kill();
                                return null;
                            },
                            CompletableFuture.delayedExecutor(micros, TimeUnit.MICROSECONDS));
                }
            }
        }
    }

    private static PDU allThree(long number) {
        var value = new OctetString(String.valueOf(number));
        return new PDU(
                PDU.SET,
                List.of(
                        new VariableBinding(SnmpConstants.sysContact, value),
                        new VariableBinding(SnmpConstants.sysName, value),
                        new VariableBinding(SnmpConstants.sysLocation, value)));
    }

    private record FirstResponse(Snmp client, CompletableFuture<PDU> answer) implements ResponseListener {
        @Override
        public <A extends Address> void onResponse(ResponseEvent<A> event) {
            client.cancel(event.getRequest(), this);
            answer.complete(event.getResponse());
        }
    }
}
