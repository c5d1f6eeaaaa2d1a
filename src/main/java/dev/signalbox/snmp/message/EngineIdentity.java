package dev.signalbox.snmp.message;

import dev.signalbox.time.Clock;
import dev.signalbox.wire.Octets;
import java.util.concurrent.TimeUnit;

/** snmpEngineID and snmpEngineBoots, and the clock of snmpEngineTime (RFC 3414 2.2). */
public record EngineIdentity(Octets id, int boots, Clock clock) {
    public int time() {
        return (int) Math.min(TimeUnit.NANOSECONDS.toSeconds(clock.nanos()), Integer.MAX_VALUE);
    }
}
