package dev.signalbox.web.http;

/** Whatever answers the requests that pass the guards. */
@FunctionalInterface
public interface Site {
    Reply get(Request request) throws BadRequest;
}
