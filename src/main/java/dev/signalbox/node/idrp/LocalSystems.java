package dev.signalbox.node.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.forward.Link;
import dev.signalbox.clnp.pdu.Hello;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The end systems and intra-domain routers that have made themselves known on the router's port by ES-IS. */
final class LocalSystems {
    static final int MAX_SYSTEMS = 1024;

    private static final Duration OWN_HOLDING_TIME = Duration.ofSeconds(90);
    /** The system id and the selector, which follow the area in an address. */
    private static final int OCTETS_AFTER_AREA = 7;

    private record Attached(Link link, Timer holding) {}

    private final Router router;
    private final Scheduler scheduler;
    private final BiConsumer<Snpa, byte[]> port;
    private final Map<Nsap, Attached> attached = new HashMap<>();

    LocalSystems(Router router, Scheduler scheduler, BiConsumer<Snpa, byte[]> port) {
        this.router = router;
        this.scheduler = scheduler;
        this.port = port;
    }

    void hear(Snpa from, Hello hello) {
        BisSettings settings = router.bis().settings();
        boolean endSystem = hello.sender() == Hello.Sender.END_SYSTEM;
        boolean staying = !hello.holdingTime().isZero();
        for (Nsap address : hello.addresses()) {
            forget(address);
            boolean belongs =
                    endSystem ? isOurs(address, settings) : settings.intraIs().contains(address);
            if (staying && belongs && isFree(address, settings) && attached.size() < MAX_SYSTEMS) {
                Link link = npdu -> port.accept(from, npdu);
                router.forwarder().addLink(address, link);
                attached.put(
                        address, new Attached(link, scheduler.schedule(hello.holdingTime(), () -> forget(address))));
            }
        }
        if (endSystem && staying) {
            port.accept(
                    from,
                    Hello.ish(settings.net(), OWN_HOLDING_TIME, Options.NONE).encode());
        }
    }

    void forgetAll() {
        List.copyOf(attached.keySet()).forEach(this::forget);
    }

    private void forget(Nsap address) {
        Attached gone = attached.remove(address);
        if (gone != null) {
            gone.holding().cancel();
            router.forwarder().removeLink(address, gone.link());
        }
    }

    /** A hello must not draw away the traffic of this router or of a neighbour. */
    private boolean isFree(Nsap address, BisSettings settings) {
        return !address.sameSystemAs(settings.net())
                && router.bis().adjacencies().get(address) == null
                && !router.forwarder().hasLinkTo(address);
    }

    private static boolean isOurs(Nsap address, BisSettings settings) {
        Octets net = settings.net().octets();
        int area = net.length() - OCTETS_AFTER_AREA;
        return (area > 0 && address.octets().startsWith(net.slice(0, area)))
                || settings.internalSystems().stream().anyMatch(prefix -> prefix.matches(address));
    }
}
