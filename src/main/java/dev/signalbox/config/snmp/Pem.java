package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.Section;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Certificates and keys in the files that a section names (RFC 7468). */
final class Pem {
    private static final Pattern KEY =
            Pattern.compile("-----BEGIN PRIVATE KEY-----([A-Za-z0-9+/=\\s]*+)-----END PRIVATE KEY-----");
    private static final Map<String, String> SIGNATURES =
            Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

    private Pem() {}

    static Optional<X509Certificate> certificate(Section section, String key) {
        return section.optionalFileContent(key, Pem::chain).map(chain -> chain.get(0));
    }

    static Optional<TlsIdentity> identity(Section section) {
        Optional<List<X509Certificate>> chain = section.optionalFileContent("tls-certificate", Pem::chain);
        if (section.has("tls-certificate") != section.has("tls-key")) {
            section.fault("tls-certificate and tls-key go together");
        }
        return section.optionalFileContent(
                        "tls-key", text -> chain.map(own -> new TlsIdentity(own, key(text, own.get(0)))))
                .flatMap(identity -> identity);
    }

    private static List<X509Certificate> chain(String text) {
        try {
            List<X509Certificate> chain = CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                    .stream()
                    .map(X509Certificate.class::cast)
                    .toList();
            if (chain.isEmpty()) {
                throw new CertificateException();
            }
            return chain;
        } catch (CertificateException e) {
            throw new IllegalArgumentException("expected a PEM file with BEGIN CERTIFICATE", e);
        }
    }

    private static PrivateKey key(String text, X509Certificate certificate) {
        Matcher block = KEY.matcher(text);
        if (!block.find()) {
            throw new IllegalArgumentException(
                    "expected an unencrypted PEM file with BEGIN PRIVATE KEY; \"openssl pkey\" converts other forms");
        }
        String algorithm = certificate.getPublicKey().getAlgorithm();
        try {
            PrivateKey key = KeyFactory.getInstance(algorithm)
                    .generatePrivate(
                            new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(block.group(1))));
            Signature proof = Signature.getInstance(SIGNATURES.getOrDefault(algorithm, algorithm));
            proof.initSign(key);
            proof.update((byte) 0);
            byte[] signature = proof.sign();
            proof.initVerify(certificate.getPublicKey());
            proof.update((byte) 0);
            if (!proof.verify(signature)) {
                throw new GeneralSecurityException();
            }
            return key;
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException("this is not the key of tls-certificate", e);
        }
    }
}
