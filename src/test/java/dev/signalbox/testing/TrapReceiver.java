package dev.signalbox.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A real snmptrapd on loopback. Each notification is one line of tab-separated "name.index = value" varbinds. */
public final class TrapReceiver implements AutoCloseable {
    private static final String MARK = "NOTIFICATION ";

    private final int port;
    private final Program daemon;

    /** @param settings further lines of snmptrapd.conf, such as createUser */
    public TrapReceiver(int port, String... settings) {
        this.port = port;
        Path conf = Scratch.write(
                Scratch.folder("snmptrapd").resolve("trapd.conf"),
                "disableAuthorization yes\n[snmp] hexOutputLength 0\n" + String.join("\n", settings) + "\n");
        List<String> command = List.of(
                Tools.require("snmptrapd"),
                "-f",
                "-n",
                "-Lo",
                "-C",
                "-c",
                conf.toString(),
                "-OsQbUt",
                "-F",
                MARK + "%P\t%N\t%v\n",
                "udp:127.0.0.1:" + port);
        daemon = Program.start(command, NetSnmp.ENVIRONMENT).awaitOutput("NET-SNMP version");
    }

    public TrapReceiver() {
        this(Ports.free());
    }

    public int port() {
        return port;
    }

    /** A [receiver] section that sends here. */
    public String section() {
        return "[receiver nms]\naddress = udp:127.0.0.1:" + port + "\ncommunity = public\n";
    }

    /** Those received so far that contain every one of the fragments. */
    public List<String> received(String... fragments) {
        return daemon.out()
                .lines()
                .filter(line -> line.startsWith(MARK) && Stream.of(fragments).allMatch(line::contains))
                .toList();
    }

    /** Waits for one that contains every fragment, and gives the first. */
    public String await(String... fragments) {
        Patience.eventually(() -> assertThat(received(fragments))
                .as("notifications with %s among%n%s", List.of(fragments), daemon.out())
                .isNotEmpty());
        return received(fragments).get(0);
    }

    @Override
    public void close() {
        daemon.close();
    }
}
