package dev.signalbox.atm.fabric;

import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Leg;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.link.Owner;
import dev.signalbox.atm.link.Traffic;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.settings.Topology;
import java.util.Objects;

/**
 * What crossing a PNNI link adds to a SETUP. The sender adds the forward figures and the receiver the backward ones; a
 * switch itself adds no delay and no weight.
 */
public final class Hop {
    private Hop() {}

    public static Leg send(Link link, Elements setup, Element transitList, Traffic traffic, Owner owner)
            throws CallRefused {
        Topology.Link trunk = Objects.requireNonNull(link.profile().trunk());
        var added = new Delays(Delays.micros(trunk.delay()), Delays.micros(trunk.delayVariation()), 0);
        return link.call(TransitList.push(add(setup, added, trunk.weight(), 0), transitList), traffic, owner);
    }

    public static Elements arrive(Link link, Elements setup) throws CallRefused {
        Topology.Link trunk = link.profile().trunk();
        return trunk == null
                ? add(setup, Delays.ZERO, 0, 0)
                : add(setup, new Delays(0, 0, Delays.micros(trunk.delayVariation())), 0, trunk.weight());
    }

    private static Elements add(Elements setup, Delays added, int forwardWeight, int backwardWeight)
            throws CallRefused {
        Elements result = setup;
        Delays before = Delays.cumulativeIn(setup);
        if (!before.equals(Delays.NONE)) {
            Delays after = before.plus(added);
            if (after.exceeds(Delays.acceptableIn(setup))) {
                throw new CallRefused(CauseCode.QUALITY_OF_SERVICE_UNAVAILABLE);
            }
            result = after.equals(before) ? setup : after.asCumulativeIn(setup);
        }
        Weights weights = TrafficAttributes.weightsIn(setup);
        return weights == null
                ? result
                : TrafficAttributes.withWeights(result, weights.plus(forwardWeight, backwardWeight));
    }
}
