package dev.signalbox.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the status page asks for, of two switches in one process with 250,000 calls between them. */
final class PageBench {
    private static final int CALLS = 250_000;
    private static final Pattern NEXT = Pattern.compile("\"next\":\\s*\"([^\"]+)\"");

    private PageBench() {}

    static void run(Results results) throws IOException {
        var switches = new Switches(2, CALLS);
        String address = "127.0.0.1:" + Ports.free();
        Scratch.write(switches.file(0), Scratch.read(switches.file(0)) + "[web]\nlisten = " + address + "\n");
        String api = "http://" + address + "/api/";
        try (Program process = Shipped.run(switches.folder());
                var connected = new Probe(switches.snmpPort(0), "sbAtmSoftPvcsConnected.0")) {
            connected.awaitAtLeast(CALLS);
            for (int round = -1; round < results.rounds(); round++) {
                Results into = round < 0 ? new Results(0) : results;
                time(into, "Overview", api + "overview", false);
                time(into, "A page of calls", api + "calls", false);
                time(into, "A search through all of one switch's calls", api + "calls?node=s0&q=absent", true);
            }
            assertThat(process.isAlive()).isTrue();
        }
    }

    private static void time(Results results, String what, String url, boolean toTheEnd) throws IOException {
        long start = System.nanoTime();
        Matcher next = NEXT.matcher(fetch(url));
        while (toTheEnd && next.find()) {
            next = NEXT.matcher(fetch(url + "&from=" + next.group(1)));
        }
        results.add(what + ", ms", Results.secondsSince(start) * 1000);
    }

    private static String fetch(String url) throws IOException {
        try (InputStream reply = URI.create(url).toURL().openStream()) {
            return new String(reply.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
