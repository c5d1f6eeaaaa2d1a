package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.pdu.Update;
import dev.signalbox.idrp.route.PathAttributes;
import java.util.List;

/** A route as a neighbour has been sent it. */
record Advertisement(long id, int preference, PathAttributes attributes, List<Prefix> nlri) {
    Update toUpdate() {
        return Update.announcing(id, preference, attributes, nlri);
    }
}
