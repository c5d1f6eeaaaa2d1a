package dev.signalbox.snmp.transport;

import dev.signalbox.config.snmp.TlsIdentity;
import io.netty.channel.Channel;
import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslProvider;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.function.Predicate;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * TLS as RFC 6353 uses it: both ends show a certificate. Trust is in the very certificates that the file names, so no
 * authority and no host name is consulted.
 */
public final class Tls {
    private static final List<String> VERSIONS = List.of("TLSv1.3", "TLSv1.2");

    private final SslContext context;

    private Tls(SslContextBuilder builder, Predicate<X509Certificate> trusted) throws SSLException {
        context = builder.sslProvider(SslProvider.JDK)
                .protocols(VERSIONS)
                .endpointIdentificationAlgorithm(null)
                .sessionCacheSize(StreamListener.MAX_CONNECTIONS)
                .trustManager(new Pinned(trusted))
                .build();
    }

    public static Tls server(TlsIdentity own, Predicate<X509Certificate> trusted) throws SSLException {
        return new Tls(SslContextBuilder.forServer(own.key(), own.chain()).clientAuth(ClientAuth.REQUIRE), trusted);
    }

    public static Tls client(TlsIdentity own, X509Certificate server) throws SSLException {
        return new Tls(SslContextBuilder.forClient().keyManager(own.key(), own.chain()), server::equals);
    }

    void secure(Channel channel) {
        channel.pipeline().addFirst(context.newHandler(channel.alloc()));
    }

    /** Runs {@code then} once the channel may carry messages: after the handshake, if it has one. */
    static void whenSecure(Channel channel, Runnable then) {
        SslHandler handler = channel.pipeline().get(SslHandler.class);
        if (handler == null) {
            then.run();
        } else {
            handler.handshakeFuture().addListener(done -> {
                if (done.isSuccess()) {
                    then.run();
                }
            });
        }
    }

    static @Nullable X509Certificate peerOf(Channel channel) {
        SslHandler handler = channel.pipeline().get(SslHandler.class);
        try {
            return handler == null
                    ? null
                    : (X509Certificate) handler.engine().getSession().getPeerCertificates()[0];
        } catch (SSLPeerUnverifiedException e) {
            return null;
        }
    }

    private record Pinned(Predicate<X509Certificate> trusted) implements X509TrustManager {
        @Override
        public void checkClientTrusted(X509Certificate[] chain, String keyExchange) throws CertificateException {
            if (!trusted.test(chain[0])) {
                throw new CertificateException("the configuration does not name this certificate");
            }
            chain[0].checkValidity();
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String keyExchange) throws CertificateException {
            checkClientTrusted(chain, keyExchange);
        }

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
