package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The keys of [snmp] that give starting values to writable objects. */
public record SnmpSettings(
        Optional<String> systemName,
        String contact,
        String location,
        boolean authenticationTraps,
        int notificationRate,
        int notificationBurst,
        int logSize) {
    public static final int MAX_RATE = 100_000;
    public static final int MAX_LOG_SIZE = 10_000;

    /** A DisplayString holds only ASCII, so accents are dropped. */
    private static final ValueType<String> DISPLAY = Values.TEXT
            .map(StringUtils::stripAccents, text -> text)
            .where(Pattern.compile("[ -~]{0,255}").asMatchPredicate(), "expected up to 255 ASCII characters");

    static SnmpSettings read(Section snmp) {
        return new SnmpSettings(
                snmp.optional("system-name", DISPLAY),
                snmp.optional("contact", DISPLAY, ""),
                snmp.optional("location", DISPLAY, ""),
                snmp.optional("authentication-traps", Values.YES_NO, true),
                snmp.optional("notification-rate", Values.integer(0, MAX_RATE), 100),
                snmp.optional("notification-burst", Values.integer(1, MAX_RATE), 500),
                snmp.optional("notification-log-size", Values.integer(1, MAX_LOG_SIZE), 1000));
    }
}
