package dev.signalbox.web;

import dev.signalbox.manage.Product;
import dev.signalbox.web.http.BadRequest;
import dev.signalbox.web.http.Reply;
import dev.signalbox.web.http.Request;
import dev.signalbox.web.http.Site;
import dev.signalbox.web.listing.AdjacencyLine;
import dev.signalbox.web.listing.AircraftLine;
import dev.signalbox.web.listing.CallLine;
import dev.signalbox.web.listing.Listing;
import dev.signalbox.web.listing.RouteLine;
import dev.signalbox.web.map.AtmMap;
import dev.signalbox.web.map.AtnMap;
import dev.signalbox.web.map.Graph;
import dev.signalbox.web.status.Journal;
import dev.signalbox.web.status.Names;
import dev.signalbox.web.status.NodeSummary;
import dev.signalbox.web.status.ShownNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Every route of the status page. It starts recording events when it is made. */
public final class StatusSite implements Site {
    /** @param started tells one run of the process from the next, whose events are numbered afresh */
    public record Overview(String version, String started, List<NodeSummary> nodes, Graph atm, Graph atn) {}

    private final String started = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    private final List<ShownNode> nodes;
    private final Names names;
    private final Journal journal = new Journal();

    public StatusSite(List<ShownNode> nodes) {
        this.nodes = List.copyOf(nodes);
        names = new Names(this.nodes);
        nodes.forEach(node -> journal.follow(node, names));
    }

    @Override
    public Reply get(Request request) throws BadRequest {
        return switch (request.path()) {
            case "/api/overview" -> Reply.json(overview());
            case "/api/events" -> Reply.json(journal.after(request.number("after", 0, Long.MAX_VALUE, 0)));
            case "/api/calls" -> page(request, CallLine::sources);
            case "/api/routes" -> page(request, node -> RouteLine.sources(node, names));
            case "/api/adjacencies" -> page(request, node -> AdjacencyLine.sources(node, names));
            case "/api/aircraft" -> page(request, node -> AircraftLine.sources(node, names));
            default -> Assets.get(request.path());
        };
    }

    private Overview overview() {
        return new Overview(
                Product.VERSION,
                started,
                nodes.stream().map(NodeSummary::of).toList(),
                AtmMap.of(nodes),
                AtnMap.of(nodes));
    }

    private Reply page(Request request, Listing.Sources sources) throws BadRequest {
        String only = request.text("node");
        List<ShownNode> chosen = nodes.stream()
                .filter(node -> only.isEmpty() || node.name().equals(only))
                .toList();
        if (chosen.isEmpty()) {
            throw new BadRequest("this process has no such node");
        }
        var listing = new Listing(
                chosen.stream().flatMap(node -> sources.of(node).stream()).toList());
        int limit = (int) request.number("limit", 1, Listing.MAX_ROWS, Listing.USUAL_ROWS);
        return Reply.json(listing.page(request.text("q"), request.text("from"), limit));
    }
}
