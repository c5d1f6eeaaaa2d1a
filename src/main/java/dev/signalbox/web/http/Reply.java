package dev.signalbox.web.http;

import dev.signalbox.wire.Octets;
import io.netty.handler.codec.http.HttpResponseStatus;

/** The answer to a request. */
public record Reply(HttpResponseStatus status, String contentType, Octets body) {
    public static Reply json(Record value) {
        return new Reply(HttpResponseStatus.OK, "application/json", Octets.utf8(JsonText.of(value)));
    }

    public static Reply refusal(HttpResponseStatus status, String reason) {
        return new Reply(status, "text/plain; charset=utf-8", Octets.utf8(reason + "\n"));
    }
}
