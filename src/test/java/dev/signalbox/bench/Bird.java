package dev.signalbox.bench;

import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tools;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A BIRD router numbered N, at 127.0.0.N in AS 6500N. It has no kernel protocol, so its routes go nowhere. */
final class Bird implements AutoCloseable {
    private static final int OPEN = 1;
    private static final int UPDATE = 2;
    private static final int KEEPALIVE = 4;
    private static final String SESSION = """
            protocol bgp r%2$d {
              local 127.0.0.%1$d port %3$d as 6500%1$d; neighbor 127.0.0.%2$d port %3$d as 6500%2$d;
              strict bind; multihop; connect delay time 1; passive %4$s;
              ipv4 { import all; export all; next hop keep; };
            }
            """;

    private final Path control;
    private final Program process;

    private Bird(int number, int port, int... neighbors) throws IOException {
        var config = new StringBuilder("router id 192.0.2.%d;\nprotocol device {}\n".formatted(number));
        for (int neighbor : neighbors) {
            config.append(SESSION.formatted(number, neighbor, port, neighbor < number ? "on" : "off"));
        }
        Path file = Scratch.write(Scratch.folder("bird").resolve("bird.conf"), config.toString());
        // A socket's path must be short.
        control = Path.of("").toAbsolutePath().relativize(file.resolveSibling("control"));
        process = Program.start(
                List.of(Tools.require("bird"), "-f", "-c", file.toString(), "-s", control.toString()), Map.of());
        Shipped.until(() -> Files.exists(control));
    }

    static double secondsToPassOn(int routes) throws IOException {
        int port = Ports.free();
        byte[] updates = updates(routes);
        try (var last = new Bird(3, port, 2);
                var middle = new Bird(2, port, 1, 3)) {
            Shipped.until(() -> last.show("r2").contains("Established"));
            try (var feeder =
                    new Socket(InetAddress.getByName("127.0.0.2"), port, InetAddress.getByName("127.0.0.1"), 0)) {
                // AS 65001, with the capabilities for IPv4 unicast and four-octet AS numbers.
                feeder.getOutputStream()
                        .write(message(OPEN, "04 fde9 00b4 c0000201 0e 020c 010400010001 41040000fde9"));
                feeder.getOutputStream().write(message(KEEPALIVE, ""));
                Shipped.until(() -> middle.show("r1").contains("Established"));

                long start = System.nanoTime();
                feeder.getOutputStream().write(updates);
                Shipped.until(() -> {
                    // Woken by this, the middle router does not sit on its last few routes until its next timer.
                    middle.show("r3");
                    return last.show("r2").contains(" " + routes + " imported");
                });
                return Results.secondsSince(start);
            }
        }
    }

    @Override
    public void close() {
        process.close();
    }

    private static byte[] updates(int routes) {
        var all = new WireWriter();
        for (int number = 0; number < routes; number++) {
            all.octets(message(
                    UPDATE,
                    "0000 0018 40010100 40020a 0202 0000fde9 %08x 400304 c0000201 20 0a%06x"
                            .formatted(4_200_000_000L + number, number)));
        }
        return all.toArray();
    }

    private static byte[] message(int type, String bodyHex) {
        Octets body = Octets.hex(bodyHex);
        return new WireWriter()
                .octets(Octets.hex("ff".repeat(16)))
                .u16(19 + body.length())
                .u8(type)
                .octets(body)
                .toArray();
    }

    private String show(String session) throws IOException {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(control))) {
            channel.write(StandardCharsets.US_ASCII.encode("show protocols all " + session + "\n"));
            var reply = new BufferedReader(Channels.newReader(channel, StandardCharsets.US_ASCII));
            return String.join(
                    "\n",
                    reply.lines().takeWhile(line -> !line.startsWith("0000")).toList());
        }
    }
}
