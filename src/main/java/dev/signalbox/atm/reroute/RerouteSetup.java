package dev.signalbox.atm.reroute;

import dev.signalbox.atm.link.ElementRules;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.q2931.BearerCapability;
import dev.signalbox.atm.q2931.ContractElements;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.ElementType;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.ExtendedQos;
import dev.signalbox.atm.q2931.MinimumDesiredRate;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.QosClasses;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.q2931.TrafficDescriptor;
import dev.signalbox.atm.q2931.TransitDelay;
import dev.signalbox.atm.work.Cache;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Annexes A and B: the elements that give a rerouting connection the QoS of the initial one. */
public final class RerouteSetup {
    /** Descriptors for negotiation are left out, as is whatever only the end systems read (appendix A). */
    private static final Set<Integer> RECORDED = Set.of(
            TrafficDescriptor.TYPE.id(),
            BearerCapability.TYPE.id(),
            PartyNumber.CALLED.id(),
            PartyNumber.CALLING.id(),
            QosClasses.TYPE.id(),
            TransitDelay.TYPE.id(),
            ExtendedQos.TYPE.id(),
            MinimumDesiredRate.TYPE.id(),
            TrafficAttributes.TYPE.id(),
            ContractElements.ABR_SETUP,
            ContractElements.ABR_ADDITIONAL);

    private final Cache<Recipe, Elements> made = new Cache<>();

    private record Recipe(Elements recorded, boolean swap, Delays budget, AtmAddress edge) {}

    /** @param budget what the initial connection, padded, added between the two edges */
    public Elements fromSource(Elements setup, Elements connect, Delays budget, AtmAddress destination) {
        Elements recorded = setup.keep(element -> RECORDED.contains(element.id()) || ElementRules.isForeign(element));
        return made.get(new Recipe(negotiated(recorded, connect), false, budget, destination), RerouteSetup::make);
    }

    public Elements fromDestination(Elements setup, Elements connect, Delays budget, AtmAddress source) {
        Elements recorded = setup.keep(element -> RECORDED.contains(element.id()));
        return made.get(new Recipe(negotiated(recorded, connect), true, budget.swapped(), source), RerouteSetup::make);
    }

    private static Elements negotiated(Elements setup, Elements connect) {
        Element agreed = connect.first(TrafficDescriptor.TYPE);
        return agreed == null ? setup : setup.with(agreed);
    }

    private static Elements make(Recipe recipe) {
        Elements recorded = recipe.swap() ? recipe.recorded().map(RerouteSetup::swapped) : recipe.recorded();
        Elements addressed = TrafficAttributes.withWeights(recorded, null).with(PartyNumber.called(recipe.edge()));
        Delays budget = recipe.budget();
        return budget.asAcceptableIn(budget.minus(budget).asCumulativeIn(addressed));
    }

    private static Element swapped(Element element) {
        return swap(element, TrafficDescriptor.TYPE, value -> value.swapped().toElement())
                .or(() ->
                        swap(element, QosClasses.TYPE, value -> value.swapped().toElement()))
                .or(() ->
                        swap(element, ExtendedQos.TYPE, value -> value.swapped().toElement()))
                .or(() -> swap(
                        element,
                        MinimumDesiredRate.TYPE,
                        value -> value.swapped().toElement()))
                .or(() -> swap(
                        element,
                        TrafficAttributes.TYPE,
                        value -> value.swapped().toElement()))
                .orElse(element)
                .withInstruction(element.instruction());
    }

    private static <T> Optional<Element> swap(Element element, ElementType<T> type, Function<T, Element> swap) {
        return Optional.ofNullable(element.as(type)).map(swap);
    }
}
