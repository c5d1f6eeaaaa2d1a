package dev.signalbox.atm.settings;

import dev.signalbox.atm.model.Capability;
import java.util.Set;

/**
 * How much of af-cs-0173 a switch has, and the choices that the standard leaves to it.
 *
 * @param capabilities with none, the switch lacks the feature and does not even recognise its elements
 * @param accumulatesWeights whether it adds up administrative weights (6.2.9)
 * @param forwardsRequests whether a request for intra-domain services goes on to the next domain (6.3.1)
 * @param paddingPercent the share of a switched call's spare delay that its destination keeps for reroutes (A.1.2)
 * @param summaryThreshold a burst of more call events than this is reported as one summary
 */
public record ReroutingOptions(
        Set<Capability> capabilities,
        boolean accumulatesWeights,
        boolean forwardsRequests,
        int paddingPercent,
        int summaryThreshold) {
    public static final ReroutingOptions DEFAULT = new ReroutingOptions(Capability.ALL, true, false, 50, 10);

    public ReroutingOptions {
        capabilities = Set.copyOf(capabilities);
        if (paddingPercent < 0 || paddingPercent > 100) {
            throw new IllegalArgumentException("padding runs from 0 to 100 percent");
        }
        if (summaryThreshold < 0 || summaryThreshold > 1000) {
            throw new IllegalArgumentException("the summary threshold runs from 0 to 1000");
        }
    }

    public boolean hasFeature() {
        return !capabilities.isEmpty();
    }

    public ReroutingOptions withCapabilities(Set<Capability> supported) {
        return new ReroutingOptions(supported, accumulatesWeights, forwardsRequests, paddingPercent, summaryThreshold);
    }
}
