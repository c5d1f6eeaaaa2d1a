package dev.signalbox.atm.fabric;

import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.link.Traffic;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.route.Path;
import dev.signalbox.atm.route.PathQuery;
import dev.signalbox.atm.status.Totals;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call's search for a path, at the node that writes its transit list, with all that crankback has taught it. */
public final class RouteChoice {
    private final Fabric fabric;
    private PathQuery query;
    private boolean cautious;

    public RouteChoice(Fabric fabric, AtmAddress called, boolean withinDomain) {
        this.fabric = fabric;
        query = PathQuery.unconstrained(fabric.router().locate(called).switches(), withinDomain);
    }

    public void avoid(List<String> links) {
        query = query.alsoAvoiding(links);
    }

    public void otherThan(Path path) {
        query = query.otherThan(path.links());
    }

    /** Keeps off suspect links even when the switch is quiet enough to just try them. */
    public void beCautious() {
        cautious = true;
    }

    /** The best path if every link were up. */
    public @Nullable Path ideal(Traffic traffic, Delays slack) {
        return fabric.router().find(needs(traffic, slack));
    }

    /** The best path that is not known to be blocked. */
    public @Nullable Path next(Traffic traffic, Delays slack) {
        PathQuery possible = needs(traffic, slack).alsoAvoiding(ownLinksUnfitFor(traffic));
        Path path = null;
        if (cautious || fabric.pacer().isCrowded()) {
            path = fabric.router().find(possible.alsoAvoiding(fabric.suspects().links()));
        }
        return path != null ? path : fabric.router().find(possible);
    }

    /** Why {@link #next} finds nothing. */
    public CauseCode whyNone(Traffic traffic) {
        if (next(new Traffic(traffic.category(), traffic.path(), 0, 0), Delays.NONE) == null) {
            return CauseCode.NO_ROUTE_TO_DESTINATION;
        }
        return next(traffic, Delays.NONE) == null
                ? CauseCode.CELL_RATE_UNAVAILABLE
                : CauseCode.QUALITY_OF_SERVICE_UNAVAILABLE;
    }

    /**
     * Rules out what stopped an attempt, and gives those of its links that it ruled out. With none, another attempt
     * would fare no better.
     */
    public List<String> learn(Clearing clearing, Path tried) {
        Crankback crankback = clearing.crankback();
        List<String> blocked = List.of();
        if (crankback != null) {
            fabric.ledger().add(Totals.Count.CRANKBACKS, 1);
            blocked = fabric.router().linksBlockedBy(crankback.blocked(), tried);
        } else if (clearing.isLinkFailure()) {
            blocked = List.of(tried.firstLink().name());
        }
        if (crankback == null || crankback.is(CauseCode.NEXT_NODE_UNREACHABLE)) {
            fabric.suspects().add(blocked);
        }
        avoid(blocked);
        return blocked.stream().filter(tried.links()::contains).toList();
    }

    private PathQuery needs(Traffic traffic, Delays slack) {
        return query.needing(Math.max(traffic.forwardRate(), traffic.backwardRate()), slack);
    }

    private List<String> ownLinksUnfitFor(Traffic traffic) {
        List<String> unfit = new ArrayList<>();
        for (Link link : fabric.interfaces().trunks()) {
            if (!link.takesNewCalls() || !link.resources().fits(traffic.forwardRate(), traffic.backwardRate())) {
                unfit.add(Objects.requireNonNull(link.profile().trunk()).name());
            }
        }
        return unfit;
    }
}
