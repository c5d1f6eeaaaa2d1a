package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The argument of M-EVENT-REPORT. The time is GeneralizedTime text, or empty. */
public record EventReport(
        Subject subject,
        String time,
        Identifier type,
        @Nullable Ber information) {
    private static final int TIME = 0x85;
    private static final int INFORMATION = 0xA8;
    private static final DateTimeFormatter GENERALIZED_TIME =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss[.SSS]'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    public EventReport(Subject subject, Instant time, Identifier type, Ber information) {
        this(subject, GENERALIZED_TIME.format(time), type, information);
    }

    public static EventReport decode(Ber argument) throws MalformedPdu {
        Subject subject = Subject.in(argument);
        if (subject == null) {
            throw new MalformedPdu("an event report names no object");
        }
        return new EventReport(
                subject,
                Objects.requireNonNullElse(argument.find(Ber::asText, TIME), ""),
                Identifier.in(argument, Identifier.EVENT, "event type"),
                argument.find(Ber::inner, INFORMATION));
    }

    public Ber encode() {
        return subject.head(
                time.isEmpty() ? null : Ber.text(time).as(TIME),
                type.encode(Identifier.EVENT),
                Ber.explicit(INFORMATION, information));
    }

    /** The time in ISO 8601, or as it was sent if that is not in UTC. */
    public String isoTime() {
        try {
            return GENERALIZED_TIME.parse(time, Instant::from).toString();
        } catch (DateTimeParseException e) {
            return time;
        }
    }
}
