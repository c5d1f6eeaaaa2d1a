package dev.signalbox.e2e.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StatusListenerIT {
    private final Path folder = Scratch.folder("web");
    private final int port = Ports.free();
    private final String web = "[web]\nlisten = 127.0.0.1:" + port + "\n";

    @Test
    void nodesMayShareAnAddressWhichOutlastsAReloadThatTriesToChangeIt() throws IOException {
        String first = Agent.basics("one", Ports.free());
        Path file = Scratch.write(folder.resolve("one.ini"), first + web);
        Scratch.write(folder.resolve("two.ini"), Agent.basics("two", Ports.free()) + web + "host-names = noc.example");
        try (Program agent = Agent.run(folder.resolve("state"), folder)) {
            assertThat(agent.out()).contains("status page http://127.0.0.1:" + port + "/");

            Scratch.write(file, first);
            agent.signal("HUP");
            agent.awaitOutput("[web] cannot change without a restart");

            assertThat(get("/api/overview")).contains("\"name\":\"one\"", "\"name\":\"two\"");
            assertThat(get("/api/calls")).endsWith("{\"rows\":[],\"next\":null}");
            assertThat(get("/api/routes?node=three")).contains(" 400 ", "no such node");
        }
    }

    @Test
    void aBusyPortStopsTheStartAndNamesTheKey() throws IOException {
        Path file = Scratch.write(folder.resolve("one.ini"), Agent.basics("one", Ports.free()) + web);
        try (var squatter = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
                Program agent = Agent.launch(folder.resolve("state"), file)) {
            Program.Result result = agent.awaitExit();

            assertThat(result.exit()).isNotZero();
            assertThat(result.err())
                    .contains("one: cannot listen on 127.0.0.1:" + squatter.getLocalPort(), "[web] listen");
        }
    }

    private String get(String target) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            String request = "GET " + target + " HTTP/1.1\r\nHost: noc.example\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
