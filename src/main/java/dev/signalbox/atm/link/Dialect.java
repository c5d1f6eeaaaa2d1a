package dev.signalbox.atm.link;

import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Handling;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.q2931.TransitDelay;
import org.jspecify.annotations.Nullable;

/** Inside a node, elements are as PNNI codes them. This translates to and from each kind of interface. */
public final class Dialect {
    private Dialect() {}

    static boolean isRerouting(Element element) {
        return element.id() >= ReroutingServices.TYPE.id() && element.id() <= ReroutingCause.TYPE.id();
    }

    static Element inward(Element element, ElementRules.Rule rule, LinkProfile profile) {
        if (!profile.side().isUni()) {
            return element;
        }
        if (rule.scope() == ElementRules.Scope.REROUTING) {
            return element.withInstruction(Element.PASS_ALONG_IF_UNKNOWN);
        }
        TransitDelay delay = element.as(TransitDelay.TYPE);
        return delay == null ? element : delay.toElement();
    }

    static Elements outward(Elements elements, LinkProfile profile) {
        return profile.side().isUni() ? elements.map(element -> toUni(element, profile)) : elements;
    }

    private static @Nullable Element toUni(Element element, LinkProfile profile) {
        ElementRules.Rule rule = ElementRules.ruleFor(element, profile);
        if (rule == null) {
            return null;
        }
        if (rule.scope() == ElementRules.Scope.REROUTING) {
            return element.withInstruction(Element.DROP_IF_UNKNOWN);
        }
        Cause cause = element.as(Cause.TYPE);
        if (cause != null && profile.side() == LinkProfile.Side.USER) {
            return new Cause(Cause.USER, cause.value(), cause.diagnostics()).toElement();
        }
        TransitDelay delay = element.as(TransitDelay.TYPE);
        return delay == null ? element : delay.toUniElement();
    }

    /** Where passing along ends, an unknown element's own instruction applies after all. */
    public static void checkPassedAlong(Elements setup, LinkProfile exit) throws CallRefused {
        for (Element element : setup) {
            boolean unknown = ElementRules.isForeign(element) || (isRerouting(element) && !exit.knowsRerouting());
            if (unknown && element.handlingIfNotUnderstood().compareTo(Handling.DROP_MESSAGE) >= 0) {
                throw new CallRefused(Clearing.of(Cause.about(CauseCode.UNKNOWN_ELEMENT, element.id())));
            }
        }
    }
}
