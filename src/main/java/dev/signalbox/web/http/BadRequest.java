package dev.signalbox.web.http;

/** A request makes no sense. The message goes to the client, as plain text. */
public final class BadRequest extends Exception {
    public BadRequest(String message) {
        super(message, null, false, false);
    }
}
