package dev.signalbox.config.snmp;

import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;

/** The agent's own certificate chain, leaf first, and the leaf's key. */
public record TlsIdentity(List<X509Certificate> chain, PrivateKey key) {
    @Override
    public String toString() {
        return chain.get(0).getSubjectX500Principal().getName();
    }
}
