package dev.signalbox.e2e.cmip;

import dev.signalbox.cli.Signalbox;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A node's file, with a router and CMIP on free ports. */
record Router(String name, String net, String rdi, int snmp, int cmip, int idrp) {
    static final String PASSWORD = "secret";
    static final String READ_PASSWORD = "reader";

    /** Router N has the NET 490N00 in the domain 490N. */
    static Router numbered(int n) {
        return new Router(
                "router-" + n,
                "49%02x00".formatted(n),
                "49%02x".formatted(n),
                Ports.free(),
                Ports.free(),
                Ports.free());
    }

    /** @param more follows the keys of [cmip] */
    Path write(Path folder, String more) {
        return write(folder, "ground", more);
    }

    Path write(Path folder, String role, String more) {
        return Scratch.write(
                folder.resolve(name + ".ini"),
                Agent.basics(name, snmp) + """
                [bis]
                net = %s
                rdi = %s
                role = %s
                listen = 127.0.0.1:%d
                close-wait-delay = 200ms
                restart-delay = 100ms
                retransmission-time = 300ms
                [cmip]
                listen = 127.0.0.1:%d
                password = %s
                read-password = %s
                """.formatted(net, rdi, role, idrp, cmip, PASSWORD, READ_PASSWORD) + more);
    }

    String asNeighbor() {
        return "[neighbor %s]\nnet = %s\nrdi = %s\naddress = 127.0.0.1:%d\n".formatted(name, net, rdi, idrp);
    }

    SocketManager associate() {
        var manager = new SocketManager(cmip);
        manager.associate(PASSWORD);
        return manager;
    }

    /** Runs signalbox cmip against this router, inside the test's JVM. */
    Program.Result command(String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = Signalbox.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(commandLine(arguments));
        return new Program.Result(exit, out.toString(), err.toString());
    }

    /** Runs signalbox cmip watch as a process, and returns once it has subscribed. */
    Program watch() {
        return Agent.start(commandLine("watch", "--password", READ_PASSWORD)).awaitOutput("watching");
    }

    private String[] commandLine(String... arguments) {
        List<String> all = new ArrayList<>(List.of("cmip"));
        all.addAll(List.of(arguments));
        all.addAll(List.of("--agent", "127.0.0.1:" + cmip, "--timeout", "90s"));
        if (!all.contains("--password")) {
            all.addAll(List.of("--password", PASSWORD));
        }
        return all.toArray(String[]::new);
    }
}
