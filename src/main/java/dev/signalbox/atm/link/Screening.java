package dev.signalbox.atm.link;

import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.ElementType;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Handling;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.ReroutingCause;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts the elements of a received message into those kept and those at fault (Q.2931 5.6.6 to 5.7.2). */
final class Screening {
    /** Unknown elements are kept for as long as their call, so a peer may not bring many. */
    private static final int MAX_PASSED_ALONG = 512;
    /** Each counts as at least this long, which limits how many there are. */
    private static final int LEAST_CHARGE = 64;

    private final MessageType type;
    private final LinkProfile profile;
    private final List<Element> kept = new ArrayList<>(Elements.USUAL_MOST);
    private final Elements elements;
    private Handling handling = Handling.PROCEED;
    private @Nullable Cause complaint;
    private int passedAlong;

    Screening(MessageType type, Elements received, LinkProfile profile) {
        this.type = type;
        this.profile = profile;
        received.forEach(this::screen);
        elements = Elements.of(kept);
        for (ElementType<?> mandatory : ElementRules.mandatoryIn(type, profile.side())) {
            if (!elements.has(mandatory)) {
                lacks(mandatory.id(), received.first(mandatory));
            }
        }
    }

    Elements elements() {
        return elements;
    }

    Handling handling() {
        return handling;
    }

    /** The cause for the gravest fault; null if there is nothing to report. */
    @Nullable
    Cause complaint() {
        return complaint;
    }

    private void screen(Element element) {
        ElementRules.Rule rule = ElementRules.ruleFor(element, profile);
        if (rule == null && mayPassAlong(element)) {
            passedAlong += Math.max(LEAST_CHARGE, element.length());
            kept.add(element);
        } else if (rule == null || !rule.messages().contains(type)) {
            fault(element.handlingIfNotUnderstood(), CauseCode.UNKNOWN_ELEMENT, element.id());
        } else if (!isValid(element, rule)) {
            fault(element.handlingIfNotUnderstood(), CauseCode.INVALID_ELEMENT, element.id());
        } else if (timesKept(element.id()) < rule.repeats()) {
            kept.add(Dialect.inward(element, rule, profile));
        }
    }

    private boolean mayPassAlong(Element element) {
        // An element that means something at another interface must not be smuggled there unread.
        boolean harmless = ElementRules.isForeign(element) || Dialect.isRerouting(element);
        return harmless
                && element.asksToBePassedAlong()
                && !profile.side().isUni()
                && !element.isTruncated()
                && passedAlong + Math.max(LEAST_CHARGE, element.length()) <= MAX_PASSED_ALONG;
    }

    private boolean isValid(Element element, ElementRules.Rule rule) {
        if (element.isTruncated() || element.length() > rule.maxLength()) {
            return false;
        }
        // af-cs-0173 6.4: transit nodes check only the length. An edge that cannot read one treats it as absent.
        boolean unread = rule.scope() == ElementRules.Scope.REROUTING
                && (element.id() == ReroutingCause.TYPE.id() || element.asksToBePassedAlong());
        ElementType<?> meaning = rule.type();
        return unread || meaning == null || element.as(meaning) != null;
    }

    private int timesKept(int id) {
        int count = 0;
        for (Element element : kept) {
            count += element.id() == id ? 1 : 0;
        }
        return count;
    }

    private void lacks(int id, @Nullable Element invalid) {
        // An explicit instruction to drop the message, or clear the call, has been followed already (5.7.2).
        if (invalid == null || invalid.handlingIfNotUnderstood().compareTo(Handling.DROP_MESSAGE) < 0) {
            fault(
                    type == MessageType.SETUP ? Handling.CLEAR_CALL : Handling.DROP_MESSAGE_AND_REPORT,
                    invalid == null ? CauseCode.MANDATORY_ELEMENT_MISSING : CauseCode.INVALID_ELEMENT,
                    id);
        }
    }

    private void fault(Handling asked, CauseCode code, int id) {
        if (asked.compareTo(handling) > 0) {
            handling = asked;
            complaint = Cause.about(code, id);
        }
    }
}
