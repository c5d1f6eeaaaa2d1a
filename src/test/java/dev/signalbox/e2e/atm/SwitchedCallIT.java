package dev.signalbox.e2e.atm;

import static dev.signalbox.e2e.atm.Ring.awaitValue;
import static dev.signalbox.e2e.atm.Ring.trySetFilter;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** End systems that signal for themselves: the call command, and end-system nodes in another routing domain. */
class SwitchedCallIT {
    private static final Ring RING = new Ring();
    private static final NetSnmp A = RING.snmp("a");
    private static final NetSnmp HOST = RING.snmp("host");
    private static Program nodes;

    /** Switch d lacks the feature. Switch x has a topology of its own. It hangs off c by an AINI, and a host hangs off it. */
    @BeforeAll
    static void start() {
        String aini = "127.0.0.1:" + RING.port("aini");
        Scratch.write(RING.topologyFile(), RING.topology().replace("[switch c]", "[switch c]\nreaches = 47"));
        RING.configure("d", "capabilities = none");
        RING.configure("c", "[port 20]\ntype = aini\nreaches = 47\nlisten = " + aini);
        Scratch.write(RING.topologyFile().resolveSibling("x.topology"), """
                [switch x]
                address = 47.0000.0000.0000.0000.0000.0001.020000000001.00
                signalling = 127.0.0.1:%d
                reaches = default
                """.formatted(RING.signalling("x")));
        Scratch.write(RING.file("x"), Agent.basics("x", RING.port("x snmp")) + """
                [atm]
                switch = x
                topology = x.topology

                [port 1]
                type = aini
                connect = %s
                reaches = default

                [port 10]
                listen = %s
                """.formatted(aini, RING.uni("x", 10)));
        Scratch.write(
                RING.file("host"),
                Agent.basics("host", RING.port("host snmp")) + "[end-system]\nconnect = " + RING.uni("x", 10));
        nodes = RING.run("a", "b", "c", "d", "x", "host");
        RING.awaitLinks();
        awaitValue(RING.snmp("c"), "ifOperStatus.20", "up");
        awaitValue(RING.snmp("x"), "sbAtmIfSignallingUp.10", "true");
    }

    @AfterAll
    static void stop() {
        if (nodes != null) {
            nodes.close();
        }
    }

    @AfterEach
    void restore() {
        A.set("ifAdminStatus.1", "i", "1");
        RING.awaitLinks();
        awaitValue(A, "sbAtmCalls.0", "0");
    }

    @Test
    void callThatAsksForHardReroutingOutlivesALinkAndOneThatDoesNotIsLost() {
        try (Program called = Agent.start("call", RING.uni("c", 10))) {
            awaitValue(RING.snmp("c"), "sbAtmIfSignallingUp.10", "true");
            try (Program asking = call(10, "c:10", "--hard", "--from", "e164:441234567890");
                    Program plain = call(11, "c:10", "--no-rerouting", "--path")) {
                asking.awaitOutput("call 1 connected: VPI 0 VCI ").awaitOutput("ubr, hard rerouting inter-domain");
                plain.awaitOutput("ubr, hard rerouting none");
                called.awaitOutput("from e164:441234567890");
                assertThat(A.walk("atmVclConnKind")).singleElement().asString().endsWith("svcIncoming");
                assertThat(RING.snmp("c").walk("atmVplConnKind"))
                        .singleElement()
                        .asString()
                        .endsWith("svcOutgoing");

                A.set("ifAdminStatus.1", "i", "2");

                Program.Result lost = plain.awaitExit();
                assertThat(lost.exit()).isEqualTo(1);
                assertThat(lost.out()).contains("call 1 cleared");
                Patience.eventually(() -> assertThat(A.walk("sbAtmVcPath"))
                        .singleElement()
                        .asString()
                        .endsWith("a d c"));
                assertThat(RING.snmp("d").get("reroutingVersion.0")).isEqualTo("unsupported");
                assertThat(asking.out()).doesNotContain("cleared");
                assertThat(asking.stop().ok()).contains("call 1 cleared");
            }
            assertThat(called.stop().exit()).isZero();
        }
    }

    @Test
    void calledEndSystemBeyondAnAiniActivatesHardReroutingByItsFilter() {
        trySetFilter(HOST, 1, "IfDirection i 1", "Interface i 1", "HardReroutingServiceRequest i 2", "RowStatus i 4")
                .ok();
        String host = "47.0000.0000.0000.0000.0000.0001.00010000000a.00";

        try (Program caller = call(10, host, "--count", "2", "--category", "cbr", "--peak-cell-rate", "100,200")) {
            caller.awaitOutput("call 2 connected").awaitOutput("cbr, hard rerouting inter-domain");

            assertThat(HOST.walk("reroutingBaseGroup")).containsExactly("reroutingVersion.0 = version1point0");
            Patience.eventually(() -> assertThat(HOST.walk("reroutingVcTable"))
                    .map(row -> row.replaceAll("\\.[.0-9]+", ""))
                    .containsExactly(
                            "reroutingVcHardReroutingServiceActivated = dbrInterDomainHardRerouting",
                            "reroutingVcHardReroutingServiceActivated = dbrInterDomainHardRerouting",
                            "reroutingVcSoftReroutingServiceActivated = none",
                            "reroutingVcSoftReroutingServiceActivated = none"));
            assertThat(HOST.walk("atmVclConnKind"))
                    .allMatch(row -> row.endsWith("svcIncoming"))
                    .hasSize(2);
            assertThat(A.get("sbAtmIfReservedIn.1")).isEqualTo("400");
            assertThat(RING.snmp("c").walk("reroutingVcNodeRole.20")).hasSize(2);
        }
    }

    @Test
    void endSystemNodeKeepsTryingTheCallsThatAReloadGivesIt() {
        String idle = Scratch.read(RING.file("host"));
        Scratch.write(RING.file("host"), idle + "\n[call out]\nto = " + Ring.portAddress("a", 11));
        nodes.signal("HUP");
        Patience.eventually(
                () -> assertThat(RING.snmp("x").getNumber("sbAtmCallsFailed.0")).isPositive());

        try (Program called = Agent.start("call", RING.uni("a", 11))) {
            called.awaitOutput("call 1 connected");

            Scratch.write(RING.file("host"), idle);
            nodes.signal("HUP");

            called.awaitOutput("call 1 cleared: normal clearing");
        }
    }

    @Test
    void failuresAreExplainedAndSetTheExitCode() {
        Program.Result unanswered = call(10, "d:10").awaitExit();
        assertThat(unanswered.exit()).isEqualTo(1);
        assertThat(unanswered.out()).contains("call 1 cleared", "out of order");

        Program.Result unconnected = Agent.command("call", "127.0.0.1:" + RING.port("nobody"));
        assertThat(unconnected.exit()).isEqualTo(1);
        assertThat(unconnected.err())
                .contains("cannot connect", "check that the switch is running")
                .hasLineCount(1);

        Program.Result senseless = call(10, "c:10", "--max-delay", "1ms").awaitExit();
        assertThat(senseless.exit()).isEqualTo(2);
        assertThat(senseless.err()).contains("only CBR and VBR");
    }

    private static Program call(int port, String... arguments) {
        Stream<String> usual =
                Stream.of("call", "--topology", RING.topologyFile().toString(), RING.uni("a", port));
        return Agent.start(Stream.concat(usual, Stream.of(arguments)).toArray(String[]::new));
    }
}
