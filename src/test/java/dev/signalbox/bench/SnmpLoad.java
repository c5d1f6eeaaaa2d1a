package dev.signalbox.bench;

import dev.signalbox.testing.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of bench/snmpload.c, which fails on any timeout, wrong value or OID out of order. */
record SnmpLoad(String output) {
    static final String SYS_UP_TIME = "1.3.6.1.2.1.1.3.0";

    static SnmpLoad run(String optionsAndMode, int port, String oid) {
        List<String> command = new ArrayList<>(List.of("target/bench/snmpload", "-t", "5000"));
        command.addAll(List.of(optionsAndMode.split(" ")));
        command.addAll(List.of("127.0.0.1:" + port, oid));
        return new SnmpLoad(Program.run(command, Map.of()).ok());
    }

    double get(String key) {
        return Shipped.number(output, "\\b" + key + "=([0-9.]+)");
    }
}
