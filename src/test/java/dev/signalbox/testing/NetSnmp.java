package dev.signalbox.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** net-snmp's tools, aimed at one agent, with our MIBs loaded and the host's own settings left out. */
public final class NetSnmp {
    public static final String MIB_PATH =
            Path.of("mibs").toAbsolutePath() + ":" + Path.of("target/mibs").toAbsolutePath();

    private static final Path PRIVATE = Scratch.folder("net-snmp");
    public static final Map<String, String> ENVIRONMENT = Map.of(
            "MIBDIRS",
            MIB_PATH,
            "MIBS",
            "ALL",
            "SNMPCONFPATH",
            PRIVATE.toString(),
            "SNMP_PERSISTENT_DIR",
            PRIVATE.toString());

    static {
        // Otherwise the first tool to run announces that it made this folder.
        PRIVATE.resolve("cert_indexes").toFile().mkdirs();
    }

    private final String agent;
    private final List<String> options;

    /** @param options such as -v3 and its credentials; a later -t or -r wins over the patient defaults */
    public NetSnmp(String agent, String... options) {
        this.agent = agent;
        this.options = List.of(options);
    }

    /** SNMPv2c with the lab's write community. */
    public static NetSnmp v2c(int port) {
        return new NetSnmp("udp:127.0.0.1:" + port, "-v2c", "-c", "private");
    }

    /** Runs a tool such as "snmpbulkwalk -Cr50 -On": its options follow its name, and the arguments follow the agent. */
    public Program.Result run(String toolAndOptions, String... arguments) {
        List<String> words = List.of(toolAndOptions.split(" "));
        List<String> command = new ArrayList<>(List.of(Tools.require(words.get(0)), "-t", "20", "-r", "0"));
        command.addAll(options);
        command.addAll(words.subList(1, words.size()));
        command.add(agent);
        command.addAll(List.of(arguments));
        return Program.run(command, ENVIRONMENT);
    }

    /** The bare value: "established", "42", or "No Such Instance currently exists at this OID". */
    public String get(String object) {
        return run("snmpget -OqvUt -Ir", object).ok().strip();
    }

    public long getNumber(String object) {
        return Long.parseLong(run("snmpget -OqvUte -Ir", object).ok().strip());
    }

    /** Lines such as "ifAdminStatus.1 = up", with numeric indexes. */
    public List<String> walk(String root) {
        return run("snmpbulkwalk -OsQbUt", root)
                .ok()
                .lines()
                .filter(line -> !line.contains("= No Such") && !line.contains("= No more variables"))
                .toList();
    }

    /** Sets triples of object, type letter and value, and requires success. */
    public void set(String... triples) {
        trySet(triples).ok();
    }

    /** With net-snmp's own range checks off, so that the agent is the one to refuse. */
    public Program.Result trySet(String... triples) {
        return run("snmpset -Ir -Osb", triples);
    }
}
