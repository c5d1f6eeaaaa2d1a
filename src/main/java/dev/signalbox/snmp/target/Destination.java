package dev.signalbox.snmp.target;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.ReceiverConfig;
import dev.signalbox.config.snmp.ViewConfig;
import dev.signalbox.snmp.message.Security;
import dev.signalbox.wire.Octets;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * One place that notifications go to, with all that the five tables say of it.
 *
 * @param certificate the one that a TLS receiver must show
 * @param view a notification is sent only if all of it lies within
 * @param filter the families of its filter profile, if it has one
 */
public record Destination(
        Octets name,
        Endpoint address,
        ReceiverConfig.Type type,
        Security security,
        Optional<X509Certificate> certificate,
        Duration timeout,
        int retries,
        List<ViewConfig.Family> view,
        List<ViewConfig.Family> filter) {}
