package dev.signalbox.snmp.message;

import dev.signalbox.config.snmp.Version;
import dev.signalbox.wire.Octets;
import org.snmp4j.security.SecurityLevel;

/**
 * What a notification is sent as.
 *
 * @param name the community string or the user's name
 */
public record Security(Version version, Octets name, SecurityLevel level) {
    @Override
    public String toString() {
        return "SNMPv" + version.spelling();
    }
}
