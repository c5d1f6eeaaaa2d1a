package dev.signalbox.atm.route;

import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.NodeId;
import dev.signalbox.atm.settings.Topology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a received transit list means to this switch.
 *
 * @param nextNode null if the list ends here
 * @param nextLinks those that the list allows to the next node; none if the topology has none
 * @param transitList the list to send on
 * @param ahead the rest of the route, as far as this rerouting domain goes
 * @param behind the route so far, backwards from here, as far as this rerouting domain goes
 * @param remaining what the whole rest of the route will add
 */
public record Onward(
        @Nullable NodeId nextNode,
        long port,
        List<Topology.Link> nextLinks,
        Element transitList,
        Path ahead,
        Path behind,
        Delays remaining) {}
