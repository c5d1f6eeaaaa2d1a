package dev.signalbox.atm.call;

import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.route.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a SETUP goes from here.
 *
 * @param transitList null on a port
 * @param ahead its route within this rerouting domain; null on a port
 */
record NextHop(
        Link link,
        boolean endsSoftPvc,
        @Nullable Element transitList,
        @Nullable Path ahead) {}
