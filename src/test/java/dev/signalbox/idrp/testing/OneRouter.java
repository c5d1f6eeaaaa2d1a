package dev.signalbox.idrp.testing;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.router;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.List;

/** The base of tests that surround the BIS of domain 1 with scripted neighbours. */
public abstract class OneRouter {
    /** A prefix that no domain in these tests has. */
    protected static final Prefix FAR = prefix(77);

    protected final Network network = new Network(0);
    protected Bis bis = network.add(router(1));

    /** Replaces the BIS with one of other settings. */
    protected void boot(BisSettings.Builder settings) {
        bis = network.add(settings);
    }

    protected ScriptedPeer connected(int domain) {
        return connected(neighbor(domain));
    }

    protected ScriptedPeer connected(NeighborSettings.Builder neighbor, int... confederations) {
        return network.script(bis, neighbor).establish(confederations);
    }

    protected void advance(long seconds) {
        network.clock.advance(Duration.ofSeconds(seconds));
    }

    protected Nsap hopTo(Prefix prefix) {
        return hopTo(prefix, SecurityLabel.GENERAL);
    }

    protected Nsap hopTo(Prefix prefix, SecurityLabel label) {
        return bis.nextHop(new Nsap(prefix.octets().concat(Octets.of(0))), Demand.of(label));
    }

    protected List<RouteRow> selected(Prefix prefix) {
        return bis.locRib().rows().filter(row -> row.prefix().equals(prefix)).toList();
    }

    protected <E extends IdrpEvent> List<E> events(Class<E> kind) {
        return network.eventsOf(bis).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
