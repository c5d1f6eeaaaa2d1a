package dev.signalbox.atm.link;

import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.q2931.BearerCapability;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.TrafficDescriptor;

/** What a SETUP asks of each link, with rates in cells a second. */
public record Traffic(ServiceCategory category, boolean path, int forwardRate, int backwardRate) {
    public static Traffic of(Elements setup) throws CallRefused {
        BearerCapability bearer = setup.get(BearerCapability.TYPE);
        TrafficDescriptor descriptor = setup.get(TrafficDescriptor.TYPE);
        ServiceCategory category = bearer.category();
        if (category == null || bearer.multipoint()) {
            throw new CallRefused(CauseCode.BEARER_CAPABILITY_NOT_IMPLEMENTED);
        }
        if (descriptor.isBestEffort() && !bearer.allowsBestEffort()) {
            throw new CallRefused(CauseCode.UNSUPPORTED_TRAFFIC_COMBINATION);
        }
        return of(descriptor.isBestEffort() ? ServiceCategory.UBR : category, bearer.isPath(), descriptor);
    }

    public static Traffic of(ServiceCategory category, boolean path, TrafficDescriptor descriptor) {
        return new Traffic(
                category,
                path,
                descriptor.demand(category, TrafficDescriptor.FORWARD),
                descriptor.demand(category, TrafficDescriptor.BACKWARD));
    }

    /** With the rates that a CONNECT settled on, if it names any. */
    public Traffic negotiatedIn(Elements connect) {
        TrafficDescriptor agreed = connect.find(TrafficDescriptor.TYPE);
        return agreed == null ? this : of(category, path, agreed);
    }

    public Traffic swapped() {
        return new Traffic(category, path, backwardRate, forwardRate);
    }
}
