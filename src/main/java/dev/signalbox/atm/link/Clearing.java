package dev.signalbox.atm.link;

import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.ElementType;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.status.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Why a connection is released: the elements of a RELEASE, always with a cause.
 *
 * @param local whether this node's own interface gave up, with no word from the peer
 */
public record Clearing(Elements elements, boolean local) {
    public static Clearing of(CauseCode code) {
        return of(Cause.of(code));
    }

    public static Clearing of(Cause cause) {
        return new Clearing(Elements.of(cause.toElement()), false);
    }

    static Clearing local(Cause cause) {
        return new Clearing(Elements.of(cause.toElement()), true);
    }

    /** Q.2931 5.6.7: a clearing message with no valid cause counts as cause 31. */
    static Clearing received(Elements elements) {
        return new Clearing(
                elements.has(Cause.TYPE)
                        ? elements
                        : elements.plus(Cause.of(CauseCode.NORMAL_UNSPECIFIED).toElement()),
                false);
    }

    /** Asks the route's author to try again around what is blocked. */
    public static Clearing crankback(CauseCode code, Crankback.Blocked blocked) {
        CauseCode shown = switch (code) {
            case NEXT_NODE_UNREACHABLE -> CauseCode.NO_ROUTE_TO_DESTINATION;
            case NOT_MY_NODE_ID -> CauseCode.TEMPORARY_FAILURE;
            default -> code;
        };
        return of(shown).with(new Crankback(blocked, code).toElement());
    }

    public Cause cause() {
        return elements.get(Cause.TYPE);
    }

    public @Nullable ReroutingCause reroutingCause() {
        return elements.find(ReroutingCause.TYPE);
    }

    public @Nullable Crankback crankback() {
        return elements.find(Crankback.TYPE);
    }

    /** Whether the link itself failed, or its far end never answered a SETUP. */
    public boolean isLinkFailure() {
        return local && (cause().is(CauseCode.DESTINATION_OUT_OF_ORDER) || cause().equals(Cause.expiryOf(303)));
    }

    public Clearing with(Element element) {
        return new Clearing(elements.with(element), local);
    }

    public Clearing with(ReroutingCause cause) {
        return with(cause.toElement());
    }

    public Clearing without(ElementType<?> type) {
        return new Clearing(elements.without(type), local);
    }

    /** af-cs-0173 6.2.4.2: tells the other edge that this is no failure to recover from. */
    public Clearing markedFromOutside() {
        return reroutingCause() == null ? with(ReroutingCause.FROM_OUTSIDE) : this;
    }

    public Failure toFailure() {
        int value = cause().value();
        String text = CauseCode.describe(value) + " (cause " + value + ")";
        ReroutingCause rerouting = reroutingCause();
        return rerouting == null
                ? new Failure(value, 0, text)
                : new Failure(value, rerouting.value(), text + "; " + rerouting.describe());
    }
}
