package dev.signalbox.snmp;

import static dev.signalbox.snmp.Garden.CROP;
import static dev.signalbox.snmp.Garden.SEEDS;
import static dev.signalbox.snmp.Garden.STATUS;
import static dev.signalbox.snmp.Garden.TOOLS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.manage.Interface;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import java.io.IOException;
import java.net.DatagramSocket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snmp4j.PDU;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.VariableBinding;

/** SET and RowStatus through snmpset. */
class SetsTest {
    private static LocalAgent agent;

    @BeforeAll
    static void start() {
        agent = new LocalAgent(LocalAgent.COMMUNITIES + """
                [view contact]
                include = 1.3.6.1.2.1.1.4
                [community desk]
                secret = only the contact
                access = write
                write-view = contact
                """);
    }

    @AfterAll
    static void close() {
        agent.close();
    }

    @BeforeEach
    void clear() {
        agent.garden.beds.clear();
    }

    @Test
    void createAndGoWorksWhereverTheStatusStands() {
        agent.v2c().set(STATUS + "1", "i", "4", CROP + "1", "s", "kale", TOOLS + "1", "x", "80");
        agent.v2c().set(CROP + "2", "s", "kale", STATUS + "2", "i", "4", TOOLS + "2", "x", "80");
        agent.v2c().set(CROP + "3", "s", "kale", TOOLS + "3", "x", "80", STATUS + "3", "i", "4");

        assertThat(agent.garden.beds.values())
                .hasSize(3)
                .containsOnly(new Garden.Bed("kale", Set.of(Garden.Tool.HOE), true));
    }

    /** The state table of RFC 2579: the state before, the status set, whether the needed column is set too, the outcome. */
    @ParameterizedTest
    @CsvSource({
        "absent, 4, false, inconsistentValue", "absent, 4, true, active",
        "absent, 5, false, notReady", "absent, 5, true, notInService",
        "absent, 1, true, inconsistentValue", "absent, 2, true, inconsistentValue",
        "absent, 6, false, absent", "absent, , true, inconsistentName",
        "notReady, 4, true, inconsistentValue", "notReady, 5, false, inconsistentValue",
        "notReady, 1, false, inconsistentValue", "notReady, 1, true, active",
        "notReady, 2, false, inconsistentValue", "notReady, 2, true, notInService",
        "notReady, 6, false, absent", "notReady, , true, notInService",
        "notInService, 4, false, inconsistentValue", "notInService, 1, false, active",
        "notInService, 2, false, notInService", "notInService, 6, false, absent",
        "active, 5, false, inconsistentValue", "active, 1, false, active",
        "active, 2, true, notInService", "active, 3, false, wrongValue",
        "active, 6, true, absent", "active, , true, active"
    })
    void rowStatusFollowsItsStateTable(String before, String status, boolean withCrop, String outcome) {
        if (!before.equals("absent")) {
            agent.garden.beds.put(
                    1, new Garden.Bed(before.equals("notReady") ? null : "kale", Set.of(), before.equals("active")));
        }
        List<String> triples = new ArrayList<>(status == null ? List.of() : List.of(STATUS + "1", "i", status));
        triples.addAll(withCrop ? List.of(CROP + "1", "s", "leek") : List.of());

        Program.Result result = agent.v2c().trySet(triples.toArray(String[]::new));

        String after = Map.of("1", "active", "2", "notInService", "3", "notReady")
                .getOrDefault(agent.v2c().get(STATUS + "1"), "absent");
        if (result.exit() == 0) {
            assertThat(after).isEqualTo(outcome);
        } else {
            assertThat(result.all()).contains("Reason: " + outcome);
            assertThat(after).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @CsvSource({
        STATUS + "1, s, x, wrongType, badValue",
        CROP + "1, s, '', wrongLength, badValue",
        CROP + "1, x, ff, wrongValue, badValue",
        TOOLS + "1, x, 20, wrongValue, badValue",
        STATUS + "1, i, 4, inconsistentValue, badValue",
        CROP + "0, s, leek, noCreation, noSuchName",
        CROP + "9, s, leek, inconsistentName, noSuchName",
        SEEDS + "1, i, 1, notWritable, noSuchName",
        ".1.3.6.1.3.100.0, i, 1, notWritable, noSuchName",
        ".1.3.6.1.2.1.1.6.0, x, c3bc, wrongValue, badValue",
        ".1.3.6.1.2.1.1.6.1, s, x, noCreation, noSuchName"
    })
    void oneBadVarbindChangesNothingAndIsNamed(String oid, String type, String value, String error, String inVersion1) {
        agent.garden.plant(1);
        String[] triples = {"sysName.0", "s", "changed", STATUS + "2", "i", "5", oid, type, value};

        assertThat(agent.v2c().run("snmpset -Ir -On", triples).all())
                .contains("Reason: " + error, "Failed object: " + oid);
        assertThat(agent.as("-v1", "-cprivate").run("snmpset -Ir -On", triples).all())
                .contains("(" + inVersion1 + ")", "Failed object: " + oid);
        assertThat(agent.garden.beds).containsOnlyKeys(1);
        assertThat(agent.v2c().get("sysName.0")).isEqualTo("local");
    }

    @ParameterizedTest
    @CsvSource({"8040, 80 40", "40, 40 00", "'', 00 00", "804000, 80 40"})
    void bitsStartAtTheHighBitAndMissingOctetsAreClear(String given, String read) {
        agent.garden.beds.put(1, new Garden.Bed("kale", EnumSet.allOf(Garden.Tool.class), true));

        agent.v2c().set(TOOLS + "1", "x", given);

        assertThat(agent.v2c().run("snmpget -Ox", TOOLS + "1").ok()).contains("Hex-STRING: " + read);
        assertThat(agent.garden.beds.get(1).tools().contains(Garden.Tool.HOE)).isEqualTo(given.startsWith("80"));
    }

    @Test
    void onlyTheWriteViewCanBeWrittenAndBothOutcomesAreAudited() {
        NetSnmp desk = agent.as("-v2c", "-conly the contact");

        desk.set("sysContact.0", "s", "night desk");

        assertThat(desk.trySet("sysLocation.0", "s", "x").all()).contains("noAccess");
        assertThat(agent.as("-v2c", "-cpublic").trySet("sysContact.0", "s", "x").all())
                .contains("noAccess");
        assertThat(desk.get("sysContact.0")).isEqualTo("night desk");
        assertThat(desk.getNumber("snmpInBadCommunityUses.0")).isOne();
        assertThat(agent.audited)
                .anyMatch(
                        line -> line.matches(".*SNMPv2c.*desk.*udp:127.0.0.1:\\d+.* SET sysContact.0 = \"night desk\""))
                .anyMatch(line -> line.matches(".*community-1.* SET sysContact.0 = \"x\" refused: .*write view"))
                .noneMatch(line -> line.contains("only the contact") || line.contains("private"));
    }

    @Test
    void aDefectWhileStagingGivesGenErrAndChangesNothing() {
        agent.garden.hook = () -> {
            throw new IllegalStateException("on purpose");
        };
        assertThat(agent.v2c()
                        .trySet(STATUS + "1", "i", "5", Garden.HOOK, "i", "1")
                        .all())
                .contains("genError");
        assertThat(agent.garden.beds).isEmpty();
    }

    @Test
    void aSpinLockTakesOnlyItsPresentValue() {
        String value = agent.v2c().get("snmpSetSerialNo.0");

        agent.v2c().set("snmpSetSerialNo.0", "i", value);

        assertThat(agent.v2c().trySet("snmpSetSerialNo.0", "i", value).all()).contains("inconsistentValue");
    }

    @Test
    void oneSetCanChangeALinkInBothInterfaceTables() {
        Interface link = agent.addLink(7);
        link.in().countPacket(100);

        agent.v2c().set("ifAdminStatus.7", "i", "2", "ifAlias.7", "s", "to Lyon");

        assertThat(agent.v2c().walk("interfaces"))
                .contains("ifNumber.0 = 1", "ifOperStatus.7 = down", "ifType.7 = atm", "ifInOctets.7 = 100");
        assertThat(agent.v2c().walk("ifXTable")).contains("ifAlias.7 = to Lyon", "ifHighSpeed.7 = 156");
        assertThat(agent.v2c().trySet("ifAdminStatus.7", "i", "3").all()).contains("wrongValue");
        assertThat(agent.v2c().trySet("ifAdminStatus.8", "i", "1").all()).contains("noCreation");
    }

    @ParameterizedTest
    @CsvSource({"2048, 0, 1", "2049, 1, 0"})
    void aSetPastTheVarbindLimitIsTooBigAndChangesNothing(int varbinds, int status, int rows) throws IOException {
        VariableBinding create = Packets.named(STATUS + "1");
        create.setVariable(new Integer32(5));
        try (DatagramSocket socket = Packets.socket()) {
            PDU set = new PDU(PDU.SET, Collections.nCopies(varbinds, create));
            Packets.send(socket, "127.0.0.1", agent.port, Packets.message(1, "private", set));

            assertThat(Packets.decode(Packets.receive(socket)).getErrorStatus()).isEqualTo(status);
            assertThat(agent.garden.beds).hasSize(rows);
        }
    }

    @Test
    void whileASetIsStuckReadsGoOnAndTheQueueRefusesPastItsLimit() throws IOException {
        var release = new CompletableFuture<Void>();
        agent.garden.hook = release::join;
        VariableBinding binding = Packets.named(Garden.HOOK);
        binding.setVariable(new Integer32(1));
        try (DatagramSocket socket = Packets.socket()) {
            for (int id = 1; id <= 65; id++) {
                Packets.send(
                        socket,
                        "127.0.0.1",
                        agent.port,
                        Packets.message(1, "private", Packets.pdu(PDU.SET, id, binding)));
            }

            PDU refusal = Packets.decode(Packets.receive(socket));
            assertThat(refusal.getRequestID().getValue()).isEqualTo(65);
            assertThat(refusal.getErrorStatus()).isEqualTo(PDU.resourceUnavailable);
            assertThat(agent.v2c().walk("sbRequests")).contains("sbSetQueueLength.0 = 64", "sbSetQueueDrops.0 = 1");

            release.complete(null);
            for (int id = 1; id <= 64; id++) {
                assertThat(Packets.decode(Packets.receive(socket)).getErrorStatus())
                        .isZero();
            }
        } finally {
            release.complete(null);
        }
    }
}
