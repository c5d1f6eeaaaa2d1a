package dev.signalbox.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A copy of the bundled lab on free ports, so that tests can run beside a real one. */
public final class Lab {
    private static final Pattern ADDRESS = Pattern.compile("127\\.0\\.0\\.1:(\\d+)");
    private static final Pattern NAME = Pattern.compile("(?m)^name = (\\S+)");
    private static final Pattern SNMP = Pattern.compile("(?m)^listen = udp:127\\.0\\.0\\.1:(\\d+)");

    private final Path folder = Scratch.folder("lab");
    private final Map<Integer, Integer> moved = new HashMap<>();
    private final Map<String, Integer> snmpPorts = new TreeMap<>();

    public Lab() {
        try (Stream<Path> files = Files.list(Path.of("agent-config/lab"))) {
            files.forEach(this::copy);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs the named nodes, each from NAME.ini, or with no names all of them. */
    public Program run(String... nodes) {
        Path[] files =
                Stream.of(nodes).map(node -> folder.resolve(node + ".ini")).toArray(Path[]::new);
        return Agent.run(folder.resolve("state"), nodes.length == 0 ? new Path[] {folder} : files);
    }

    public Path folder() {
        return folder;
    }

    public List<String> nodes() {
        return List.copyOf(snmpPorts.keySet());
    }

    public int snmpPort(String node) {
        return snmpPorts.get(node);
    }

    /** Where this copy has what the bundled lab has on {@code port}. */
    public int port(int port) {
        return moved.computeIfAbsent(port, unused -> Ports.free());
    }

    /** The text with the bundled lab's addresses changed to this copy's. */
    public String relocate(String text) {
        return ADDRESS.matcher(text).replaceAll(address -> "127.0.0.1:" + port(Integer.parseInt(address.group(1))));
    }

    private void copy(Path file) {
        String text = relocate(Scratch.read(file));
        Scratch.write(folder.resolve(file.getFileName()), text);
        Matcher name = NAME.matcher(text);
        Matcher snmp = SNMP.matcher(text);
        if (name.find() && snmp.find()) {
            snmpPorts.put(name.group(1), Integer.parseInt(snmp.group(1)));
        }
    }
}
