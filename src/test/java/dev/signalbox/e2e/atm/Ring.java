package dev.signalbox.e2e.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files of four switches in a ring, on free ports. Each has ifIndex 1 towards the next and 2 towards the one before,
 * and UNI ports 10 and 11. The way from a to c is cheaper by b than by d.
 */
final class Ring {
    static final List<String> SWITCHES = List.of("a", "b", "c", "d");
    static final String NO_INSTANCE = "No Such Instance currently exists at this OID";
    static final String BOTH_SERVICES = "[filter 100]\nhard = intra-domain\nsoft = symmetric\n";

    private final Path folder = Scratch.folder("ring");
    private final Map<String, Integer> ports = new HashMap<>();

    Ring() {
        Scratch.write(topologyFile(), topology());
        SWITCHES.forEach(name -> configure(name, ""));
    }

    /** Rewrites a switch's file. The text starts inside its [atm] section. */
    Ring configure(String name, String more) {
        // Soft PVCs from the file must wait for their best path, however slowly the links come up.
        String settling = more.contains("[soft-pvc") ? "5m" : "0";
        Scratch.write(
                file(name),
                Agent.basics(name, port(name + " snmp"))
                        + """
                [port 10]
                listen = %s

                [port 11]
                listen = %s

                [atm]
                switch = %s
                topology = ring.topology
                soft-pvc-retry = 50ms
                settling-time = %s
                """.formatted(uni(name, 10), uni(name, 11), name, settling)
                        + more);
        return this;
    }

    String topology() {
        var text = new StringBuilder();
        for (int i = 0; i < SWITCHES.size(); i++) {
            String name = SWITCHES.get(i);
            String next = SWITCHES.get((i + 1) % SWITCHES.size());
            text.append("""
                    [switch %1$s]
                    address = %3$s
                    signalling = 127.0.0.1:%4$d

                    [link %1$s-%2$s]
                    ends = %1$s:1, %2$s:2
                    weight = %5$d
                    capacity = 100000
                    delay = %6$dms

                    """.formatted(name, next, address(name), signalling(name), i < 2 ? 100 : 200, i < 2 ? 1 : 5));
        }
        return text.toString();
    }

    Path topologyFile() {
        return folder.resolve("ring.topology");
    }

    Path file(String node) {
        return folder.resolve(node + ".ini");
    }

    /** Runs the named nodes in one process. */
    Program run(String... nodes) {
        return Agent.run(
                folder.resolve("state"), Stream.of(nodes).map(this::file).toArray(Path[]::new));
    }

    Program runAll() {
        Program all = run(SWITCHES.toArray(String[]::new));
        awaitLinks();
        return all;
    }

    void awaitLinks() {
        for (String name : SWITCHES) {
            awaitValue(snmp(name), "ifOperStatus.1", "up");
            awaitValue(snmp(name), "ifOperStatus.2", "up");
        }
    }

    NetSnmp snmp(String node) {
        return NetSnmp.v2c(port(node + " snmp"));
    }

    int signalling(String name) {
        return port(name + " signalling");
    }

    int uniPort(String name, int ifIndex) {
        return port(name + " uni " + ifIndex);
    }

    String uni(String name, int ifIndex) {
        return "127.0.0.1:" + uniPort(name, ifIndex);
    }

    /** A free port, the same whenever it is asked for by this purpose. */
    int port(String purpose) {
        return ports.computeIfAbsent(purpose, unused -> Ports.free());
    }

    static String address(String name) {
        return prefix(name) + "02000000000" + name + "00";
    }

    static String portAddress(String name, int ifIndex) {
        return prefix(name) + "000%s%08x00".formatted(name, ifIndex);
    }

    static String prefix(String name) {
        return "3900000000000000000000000" + name;
    }

    /** A section for soft PVCs from port 10 to port 10 of switch c. */
    static String softPvc(String name, int vci, String more) {
        return "[soft-pvc %s]\nport = 10\nvci = %d\nto = c:10\n%s\n".formatted(name, vci, more);
    }

    static void awaitValue(NetSnmp agent, String object, String value) {
        Patience.eventually(() -> assertThat(agent.get(object)).as(object).isEqualTo(value));
    }

    /** Sets columns of one row, each given as "NAME-AFTER-PREFIX TYPE VALUE". */
    static Program.Result trySetRow(NetSnmp agent, String prefix, String index, String... columns) {
        return agent.trySet(Stream.of(columns)
                .map(column -> column.split(" ", 3))
                .flatMap(words -> Stream.of(prefix + words[0] + "." + index, words[1], words[2]))
                .toArray(String[]::new));
    }

    static Program.Result trySetFilter(NetSnmp agent, int index, String... columns) {
        return trySetRow(agent, "reroutingFilter", String.valueOf(index), columns);
    }

    static Program.Result trySetSoftPvc(NetSnmp agent, String name, String... columns) {
        return trySetRow(agent, "sbAtmSoftPvc", implied(name), columns);
    }

    /** Makes a soft PVC, or with VCI 0 a soft PVP, from port 10 to port 10 of switch c. */
    static void createSoftPvc(NetSnmp agent, String name, int vpi, int vci, String... more) {
        Stream<String> usual = Stream.of("Port i 10", "Vpi i " + vpi, "Vci i " + vci, "To s c:10", "RowStatus i 4");
        trySetSoftPvc(agent, name, Stream.concat(usual, Stream.of(more)).toArray(String[]::new))
                .ok();
    }

    static String implied(String name) {
        return name.chars().mapToObj(String::valueOf).collect(Collectors.joining("."));
    }

    static void assertRefused(Program.Result result, String error, String object) {
        assertThat(result.err()).contains("Reason: " + error).contains("Failed object: " + object);
    }
}
