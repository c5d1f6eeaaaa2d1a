package dev.signalbox.e2e.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tools;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** One tab of a headless Chromium, driven through its DevTools protocol. */
final class Browser implements AutoCloseable {
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-dev-shm-usage",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--window-size=1360,1000",
            "--remote-debugging-port=0");
    private static final Pattern ANSWER = Pattern.compile("^\\{\"id\":(\\d+)");

    private final Program chromium;
    private final WebSocket socket;
    private final Map<Integer, CompletableFuture<String>> waiting = new ConcurrentHashMap<>();
    private final List<String> complaints = new CopyOnWriteArrayList<>();
    private String session = "";
    private int lastId;

    Browser() {
        List<String> command = new ArrayList<>(List.of(Tools.require("chromium")));
        command.addAll(FLAGS);
        command.add("--user-data-dir=" + Scratch.folder("chromium"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        chromium = Program.start(command, Map.of());
        Patience.eventually(() -> find("(ws://\\S+)\\n", chromium.err()));
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(find("(ws://\\S+)", chromium.err())), new Listener())
                .join();
        String tab = field("targetId", call("Target.createTarget", "{\"url\":\"about:blank\"}"));
        String attached = call("Target.attachToTarget", "{\"targetId\":\"" + tab + "\",\"flatten\":true}");
        session = ",\"sessionId\":\"" + field("sessionId", attached) + "\"";
        call("Runtime.enable", "{}");
        call("Log.enable", "{}");
    }

    /** Loads the page afresh, even if only its fragment differs. */
    void open(String url) {
        call("Page.navigate", "{\"url\":\"about:blank\"}");
        complaints.clear();
        call("Page.navigate", "{\"url\":" + quoted(url) + "}");
        Patience.await()
                .until(() -> evaluate("document.querySelector('#about')?.textContent")
                        .contains("node"));
    }

    /** The text of every element that the selector finds. */
    List<String> texts(String selector) {
        return evaluate("[...document.querySelectorAll(" + quoted(selector) + ")].map(e => e.textContent).join('\\n')")
                .lines()
                .toList();
    }

    /** Waits for the element to be there and enabled, and then sends it the event. */
    void send(String event, String selector) {
        String element = "document.querySelector(" + quoted(selector + ":not(:disabled)") + ")";
        Patience.await()
                .until(() -> evaluate(element + "?.dispatchEvent(new MouseEvent('" + event + "', {bubbles: true}))")
                        .equals("true"));
    }

    void type(String selector, String text) {
        evaluate("document.querySelector(" + quoted(selector) + ").focus()");
        call("Input.insertText", "{\"text\":" + quoted(text) + "}");
    }

    void preferColours(String scheme) {
        call(
                "Emulation.setEmulatedMedia",
                "{\"features\":[{\"name\":\"prefers-color-scheme\",\"value\":" + quoted(scheme) + "}]}");
    }

    /** The value as text. It travels URL-encoded, which spares us a JSON parser. */
    String evaluate(String expression) {
        String answer =
                call("Runtime.evaluate", "{\"expression\":" + quoted("encodeURIComponent(" + expression + ")") + "}");
        assertThat(answer).doesNotContain("exceptionDetails");
        return URLDecoder.decode(field("value", answer), StandardCharsets.UTF_8);
    }

    void screenshot(Path file) throws IOException {
        Files.write(file, Base64.getDecoder().decode(field("data", call("Page.captureScreenshot", "{}"))));
    }

    /** Uncaught exceptions, failed loads and breaches of the content security policy since the page was opened. */
    List<String> complaints() {
        return complaints;
    }

    @Override
    public void close() {
        socket.abort();
        chromium.stop();
    }

    private String call(String method, String parameters) {
        var answer = new CompletableFuture<String>();
        waiting.put(++lastId, answer);
        socket.sendText(
                        "{\"id\":%d,\"method\":\"%s\",\"params\":%s%s}".formatted(lastId, method, parameters, session),
                        true)
                .join();
        return answer.orTimeout(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS).join();
    }

    private static String quoted(String text) {
        return "\"" + StringEscapeUtils.escapeJson(text) + "\"";
    }

    private static String field(String name, String json) {
        return find("\"" + name + "\":\"([^\"]*)\"", json);
    }

    private static String find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as("%s in %s", pattern, text).isTrue();
        return found.group(1);
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                receive(message.toString());
                message.setLength(0);
            }
            from.request(1);
            return null;
        }

        private void receive(String json) {
            Matcher answer = ANSWER.matcher(json);
            if (answer.find()) {
                waiting.remove(Integer.valueOf(answer.group(1))).complete(json);
            } else if (json.contains("Runtime.exceptionThrown") || json.contains("Log.entryAdded")) {
                complaints.add(json);
            }
        }
    }
}
