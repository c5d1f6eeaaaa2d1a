package dev.signalbox.atm.reroute;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.q2931.DrainNotice;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.work.Backlog;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Moves calls off links that are being drained, by telling each call's source node. */
public final class Drains {
    /** A call that was connecting or rerouting missed its notice, so notices are repeated while they do some good. */
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(2);

    private final Fabric fabric;
    private final Backlog notices;
    private final Map<Link, Timer> nextRounds = new HashMap<>();

    public Drains(Fabric fabric) {
        this.fabric = fabric;
        notices = new Backlog(fabric.scheduler());
    }

    public void set(Link link, boolean draining) {
        link.setDraining(draining);
        nextRounds.getOrDefault(link, Timer.STOPPED).cancel();
        nextRounds.remove(link);
        // No service moves a call off an inter-domain link: it only stops taking new ones.
        if (draining && !link.isInterDomain()) {
            round(link, Integer.MAX_VALUE);
        }
    }

    private void round(Link link, int leftBefore) {
        int left = link.connections();
        nextRounds.remove(link);
        if (left == 0) {
            return;
        }
        Elements notice = Elements.of(new DrainNotice(fabric.router().selfId(), link.ifIndex()).toElement());
        notices.addEach(link.legs().iterator(), leg -> {
            if (link.isDraining()) {
                leg.notifyBothWays(notice);
            }
        });
        if (left < leftBefore) {
            nextRounds.put(link, fabric.scheduler().schedule(BETWEEN_ROUNDS, () -> round(link, left)));
        }
    }
}
