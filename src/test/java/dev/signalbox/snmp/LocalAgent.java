package dev.signalbox.snmp;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.manage.Audit;
import dev.signalbox.manage.Changes;
import dev.signalbox.manage.Interface;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Requester;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.node.capture.Tap;
import dev.signalbox.node.snmp.SnmpPart;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.store.Store;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Scratch;
import dev.signalbox.wire.Octets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** A node with nothing but its SNMP part and a {@link Garden}, in the test's own JVM, listening on loopback. */
public final class LocalAgent implements AutoCloseable, Audit {
    public static final String COMMUNITIES = "[community public]\n[community private]\naccess = write\n";
    public static final String ADMIN = user("admin", "SHA-256", "AES-128") + "access = write\n";

    public final int port;
    public final Garden garden;
    public final NodeContext node;
    public final List<String> audited = new CopyOnWriteArrayList<>();

    private final Path folder;
    private final SnmpPart part;

    /** @param text what follows "listen = udp:127.0.0.1:PORT", with PORT standing for the port */
    public LocalAgent(String text) {
        this(text, Ports.free(), Scratch.folder("agent"));
    }

    private LocalAgent(String text, int port, Path folder) {
        this.port = port;
        this.folder = folder;
        Store store = Store.open(folder.resolve("state"));
        var loop = new NodeLoop("local");
        node = new NodeContext(
                "local", loop, store, new Changes(store, loop, this), new Interfaces(store, loop), new Mibs(), Tap.OFF);
        garden = new Garden(node.mibs());
        try {
            part = new SnmpPart(node, read(text).snmp());
            part.bind();
        } catch (InvalidConfig | StartupFailure failure) {
            throw new IllegalStateException(failure);
        }
        part.start();
    }

    public static String user(String name, String auth, String privacy) {
        return "[user %s]\nauth = %s\nauth-passphrase = auth phrase\nprivacy = %s\nprivacy-passphrase = privacy phrase\n"
                .formatted(name, auth, privacy);
    }

    public NetSnmp v2c() {
        return NetSnmp.v2c(port);
    }

    public NetSnmp as(String... options) {
        return new NetSnmp("udp:127.0.0.1:" + port, options);
    }

    /** As a {@link #user} with SHA-256 and AES-128, unless later options say otherwise. */
    public NetSnmp v3(String user, String... options) {
        return as(v3Options(user, options));
    }

    public static String[] v3Options(String user, String... options) {
        return Stream.concat(
                        Stream.of(
                                "-v3",
                                "-lauthPriv",
                                "-u",
                                user,
                                "-aSHA-256",
                                "-Aauth phrase",
                                "-xAES",
                                "-Xprivacy phrase"),
                        Stream.of(options))
                .toArray(String[]::new);
    }

    public Interface addLink(int index) {
        var description =
                new Interface.Description(index, "l" + index, "a link", Interface.Kind.ATM, 155_520_000, Octets.EMPTY);
        var link = new AtomicReference<Interface>();
        link.set(node.interfaces()
                .add(description, () -> link.get().setOperUp(link.get().adminUp())));
        node.loop().await(() -> link.get().setOperUp(link.get().adminUp()));
        return link.get();
    }

    public void reload(String text) throws InvalidConfig, Refusal {
        NodeConfig next = read(text);
        node.changes().make(new Requester("test", "", ""), "reload", transaction -> part.reload(transaction, next));
    }

    /** Closes this agent and starts another on the same port and store. */
    public LocalAgent restart(String text) {
        close();
        return new LocalAgent(text, port, folder);
    }

    @Override
    public void accepted(Requester who, String what) {
        audited.add(who + " " + what);
    }

    @Override
    public void refused(Requester who, String what, String why) {
        audited.add(who + " " + what + " refused: " + why);
    }

    @Override
    public void close() {
        part.close();
        node.loop().close();
        node.store().close();
    }

    private NodeConfig read(String text) throws InvalidConfig {
        String whole = "[agent]\nname = local\n[snmp]\nlisten = udp:127.0.0.1:PORT" + (text.startsWith(",") ? "" : "\n")
                + text;
        return NodeConfig.read(Scratch.write(folder.resolve("local.ini"), whole.replace("PORT", String.valueOf(port))));
    }
}
