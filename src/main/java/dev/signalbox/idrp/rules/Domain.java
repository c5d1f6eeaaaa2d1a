package dev.signalbox.idrp.rules;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.settings.BisSettings;
import java.util.List;
import java.util.stream.Stream;

/**
 * This BIS's settings, and what follows from them.
 *
 * @param confederations outermost first
 * @param identities the RDIs of the domain and its confederations
 */
public record Domain(BisSettings settings, List<Nsap> confederations, List<Nsap> identities) {
    public static Domain of(BisSettings settings) {
        List<Nsap> confederations = settings.confederations().outerFirst();
        return new Domain(
                settings,
                confederations,
                Stream.concat(Stream.of(settings.rdi()), confederations.stream())
                        .toList());
    }

    /** The number of a RIB-Att, from 1; 0 if it is not supported. */
    public int ribOf(RibAtt ribAtt) {
        return settings.ribAtts().indexOf(ribAtt) + 1;
    }

    public RibAtt ribAtt(int rib) {
        return settings.ribAtts().get(rib - 1);
    }

    public int ribCount() {
        return settings.ribAtts().size();
    }
}
