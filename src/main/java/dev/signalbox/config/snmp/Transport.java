package dev.signalbox.config.snmp;

import java.util.Locale;

/** What carries SNMP messages: RFC 3417, RFC 3430 and RFC 6353. */
public enum Transport {
    UDP,
    TCP,
    TLS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
