package dev.signalbox.web.http;

import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.List;
import java.util.Map;

/** The path and query of a GET, decoded. */
public record Request(String path, Map<String, List<String>> parameters) {
    public static Request of(String target) throws BadRequest {
        try {
            var decoded = new QueryStringDecoder(target);
            return new Request(decoded.path(), decoded.parameters());
        } catch (IllegalArgumentException badEscape) {
            throw new BadRequest("the address has a bad percent escape");
        }
    }

    /** Empty if it is absent. */
    public String text(String name) {
        return parameters.getOrDefault(name, List.of("")).get(0);
    }

    public long number(String name, long min, long max, long fallback) throws BadRequest {
        String text = text(name);
        if (text.isEmpty()) {
            return fallback;
        }
        if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
            throw new BadRequest(name + " is a whole number from " + min + " to " + max);
        }
        return Long.parseLong(text);
    }
}
