package dev.signalbox.idrp.testing;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Timers;
import java.time.Duration;
import java.util.List;

/** Names for numbered routing domains, and the settings that tests start from. */
public final class Domains {
    /** Nothing waits for an advertisement interval. */
    public static final Timers PROMPT = paced(Duration.ZERO, Duration.ZERO);

    private Domains() {}

    public static Timers paced(Duration minRouteAdvertisement, Duration minRdOrigination) {
        Timers usual = Timers.DEFAULT;
        return new Timers(
                usual.hold(),
                usual.retransmission(),
                usual.closeWait(),
                usual.restartDelay(),
                minRouteAdvertisement,
                minRdOrigination,
                usual.integrityCheck());
    }

    public static Nsap rdi(int domain) {
        return Nsap.parse("47002781835a5a00%06x".formatted(domain));
    }

    public static Nsap net(int domain) {
        return net(domain, 1);
    }

    public static Nsap net(int domain, int router) {
        return Nsap.parse("47002781835a5a00%06x0001%012x00".formatted(domain, router));
    }

    public static Prefix prefix(int domain) {
        return Prefix.of(rdi(domain));
    }

    /** The domain of a NET or RDI made here. */
    public static int domainOf(Nsap address) {
        return Integer.parseInt(address.octets().slice(8, 11).toHex(), 16);
    }

    /** A BIS that originates its domain's prefix. */
    public static BisSettings.Builder router(int domain) {
        return BisSettings.builder(net(domain), rdi(domain))
                .internalSystems(List.of(prefix(domain)))
                .timers(PROMPT);
    }

    public static NeighborSettings.Builder neighbor(int domain) {
        return NeighborSettings.builder(net(domain), rdi(domain));
    }
}
