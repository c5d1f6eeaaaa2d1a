package dev.signalbox.atm.q2931;

import static dev.signalbox.atm.q2931.TrafficDescriptor.BACKWARD;
import static dev.signalbox.atm.q2931.TrafficDescriptor.FORWARD;

import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.wire.WireWriter;
import java.time.Duration;

/** Turns a contract into the elements of a SETUP. */
public final class ContractElements {
    public static final int ABR_SETUP = 0x84;
    public static final int ABR_ADDITIONAL = 0xE4;
    /** An Ethernet frame, in cells. */
    private static final int GFR_FRAME_SIZE = 32;

    private ContractElements() {}

    public static Elements of(Contract contract, boolean path) {
        ServiceCategory category = contract.category();
        Subfields rates = add(Subfields.NONE, category, contract.forward(), FORWARD);
        rates = add(rates, category, contract.backward(), BACKWARD);
        Elements elements = Elements.of(
                new TrafficDescriptor(rates).toElement(),
                BearerCapability.of(category, path).toElement(),
                QosClasses.UNSPECIFIED.toElement());
        Duration maxDelay = contract.maxDelay();
        if (maxDelay != null) {
            elements = elements.plus(new TransitDelay(0, Delays.micros(maxDelay), false).toElement());
        }
        Duration maxVariation = contract.maxDelayVariation();
        if (maxVariation != null) {
            int bound = Delays.micros(maxVariation);
            elements = elements.plus(new ExtendedQos(0, Subfields.NONE)
                    .with(ExtendedQos.ACCEPTABLE_VARIATION, bound, bound)
                    .with(ExtendedQos.CUMULATIVE_VARIATION, 0, 0)
                    .toElement());
        }
        int forwardMinimum = contract.forward().minimum();
        int backwardMinimum = contract.backward().minimum();
        if (category == ServiceCategory.UBR && forwardMinimum + backwardMinimum > 0) {
            return elements.plus(
                    MinimumDesiredRate.of(forwardMinimum, backwardMinimum).toElement());
        }
        return category == ServiceCategory.ABR ? elements.plus(abrSetup(contract)) : elements;
    }

    private static Subfields add(Subfields fields, ServiceCategory category, Contract.Rates rates, int direction) {
        Subfields peak = fields.with(TrafficDescriptor.PEAK + direction, rates.peak());
        return switch (category) {
            case CBR, OTHER -> peak;
            case RT_VBR, NRT_VBR ->
                rates.sustainable() == 0
                        ? peak
                        : peak.with(TrafficDescriptor.SUSTAINABLE + direction, rates.sustainable())
                                .with(TrafficDescriptor.BURST + direction, Math.max(1, rates.burst()));
            case ABR -> peak.with(TrafficDescriptor.MINIMUM + direction, rates.minimum());
            case GFR ->
                peak.with(TrafficDescriptor.MINIMUM + direction, rates.minimum())
                        .with(TrafficDescriptor.BURST_CELL_TOLERANCE + direction, rates.burst())
                        .with(TrafficDescriptor.FRAME_SIZE + direction, GFR_FRAME_SIZE);
            case UBR -> peak.with(TrafficDescriptor.BEST_EFFORT, 0);
        };
    }

    /** PNNI wants every ABR parameter: start at the peak, expose any buffer, and step the rate by a sixteenth. */
    private static Element abrSetup(Contract contract) {
        var out = new WireWriter();
        out.u8(0xC2).u24(contract.forward().peak());
        out.u8(0xC3).u24(contract.backward().peak());
        out.u8(0xC4).u24(Contract.MAX_VALUE).u8(0xC5).u24(Contract.MAX_VALUE);
        out.u8(0xC6).u24(0);
        for (int factor = 0xC8; factor <= 0xCB; factor++) {
            out.u8(factor).u8(11);
        }
        return new Element(ABR_SETUP, Element.ATM_FORUM, out.toOctets());
    }
}
