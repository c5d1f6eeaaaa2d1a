package dev.signalbox.atm.call;

import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.link.Traffic;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.route.Onward;
import dev.signalbox.atm.settings.Filter;
import org.jspecify.annotations.Nullable;

/**
 * A call that is being set up, as it reached this node.
 *
 * @param setup without its connection identifier and transit list
 * @param onward null if no transit list came with it, so that this node must write one
 */
record Request(
        Party caller,
        Elements setup,
        Traffic traffic,
        @Nullable Onward onward) {
    AtmAddress called() {
        return setup.get(PartyNumber.CALLED);
    }

    boolean isReroute() {
        return Rerouting.in(setup).control() != null;
    }

    ConnectionKind kind(boolean softPvcEnd) {
        return ConnectionKind.of(traffic.path(), softPvcEnd);
    }

    Filter.Subject entering() {
        return subject(true, caller.link(), caller.isSoftPvcEnd());
    }

    Filter.Subject leaving(NextHop hop) {
        return subject(false, hop.link(), hop.endsSoftPvc());
    }

    private Filter.Subject subject(boolean entering, Link link, boolean softPvcEnd) {
        return new Filter.Subject(
                entering, link.ifIndex(), kind(softPvcEnd), traffic.category(), PartyNumber.callingIn(setup), called());
    }
}
