package dev.signalbox.atm.reroute;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.q2931.DrainNotice;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.work.Backlog;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Moves calls off links that are being drained, by telling each call's source node. */
public final class Drains {
    /** A call that was connecting or rerouting missed its notice, so notices are repeated while they do some good. */
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(2);

    private final Fabric fabric;
    private final Consumer<AtmEvent> listener;
    private final Backlog notices;
    private final Map<Link, Timer> nextRounds = new HashMap<>();

    public Drains(Fabric fabric, Consumer<AtmEvent> listener) {
        this.listener = listener;
        this.fabric = fabric;
        notices = new Backlog(fabric.scheduler());
    }

    public void set(Link link, boolean draining) {
        link.setDraining(draining);
        nextRounds.getOrDefault(link, Timer.STOPPED).cancel();
        nextRounds.remove(link);
        if (draining) {
            // No service moves a call off an inter-domain link: it only stops taking new ones.
            round(link, link.isInterDomain() ? 0 : Integer.MAX_VALUE, link.isInterDomain());
        }
    }

    private void round(Link link, int leftBefore, boolean afterLast) {
        int left = link.connections();
        nextRounds.remove(link);
        if (left == 0) {
            return;
        }
        boolean stuck = left >= leftBefore;
        if (stuck && afterLast) {
            listener.accept(new AtmEvent.DrainIncomplete(link.ifIndex(), left));
            return;
        }
        Elements notice = Elements.of(new DrainNotice(fabric.router().selfId(), link.ifIndex(), stuck).toElement());
        notices.addEach(link.legs().iterator(), leg -> {
            if (link.isDraining()) {
                leg.notifyBothWays(notice);
            }
        });
        nextRounds.put(link, fabric.scheduler().schedule(BETWEEN_ROUNDS, () -> round(link, left, stuck)));
    }
}
