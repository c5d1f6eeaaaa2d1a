package dev.signalbox.snmp.transport;

import dev.signalbox.config.snmp.Endpoint;
import java.security.cert.X509Certificate;
import org.jspecify.annotations.Nullable;

/** The far end of an exchange. Used on the agent's loop only. */
public interface Peer {
    Endpoint endpoint();

    /** The certificate that the peer proved to be its own, if this is a TLS session. */
    default @Nullable X509Certificate certificate() {
        return null;
    }

    /** The peer has shown valid credentials, so its connection, if it has one, is not to give way to a newcomer. */
    default void admitted() {}

    /** Never waits. A message that cannot be taken now is dropped, and the answer is false. */
    boolean send(byte[] message);
}
