package dev.signalbox.web;

import dev.signalbox.web.http.Reply;
import dev.signalbox.wire.Octets;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, from the jar. */
final class Assets {
    /** No slash, dot or escape can get through, so a path cannot lead out of the folder. */
    private static final Pattern FILE = Pattern.compile("/[a-z]{1,32}\\.(html|css|js|svg)");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final Reply NOT_FOUND = Reply.refusal(HttpResponseStatus.NOT_FOUND, "there is no such page");

    private Assets() {}

    static Reply get(String path) {
        Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
        if (!file.matches()) {
            return NOT_FOUND;
        }
        try (InputStream content = Assets.class.getResourceAsStream("/status-page" + file.group())) {
            return content == null
                    ? NOT_FOUND
                    : new Reply(
                            HttpResponseStatus.OK,
                            TYPES.get(file.group(1)) + "; charset=utf-8",
                            Octets.copyOf(content.readAllBytes()));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
