package dev.signalbox.atm.call;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.q2931.Elements;
import java.util.List;

/** af-cs-0173 6.4, and a node that lacks the feature: the rerouting elements pass untouched. */
record TransitCrossing(Fabric fabric, Request request) implements Crossing {
    @Override
    public Elements setup() {
        return request.setup();
    }

    @Override
    public Elements connect(Party callee, Elements connect) {
        ThroughCall.join(fabric, request.caller(), callee, List.of());
        return connect;
    }
}
