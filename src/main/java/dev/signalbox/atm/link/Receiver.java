package dev.signalbox.atm.link;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.q2931.CallStateCode;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ConnectionId;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Handling;
import dev.signalbox.atm.q2931.Message;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.RecentElements;
import dev.signalbox.atm.q2931.RestartScope;
import dev.signalbox.wire.MalformedPdu;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** Finds the leg that a message is for, and answers what is wrong with it, in the order of Q.2931 5.6. */
final class Receiver {
    private static final Logger LOG = LogManager.getLogger(Receiver.class);

    private final Link link;
    private final RecentElements recent = new RecentElements();

    Receiver(Link link) {
        this.link = link;
    }

    void receive(byte[] bytes) {
        Message message;
        try {
            message = Message.decode(bytes, recent);
        } catch (MalformedPdu malformed) {
            LOG.debug("Interface {} ignores a message: {}", link.ifIndex(), malformed.getMessage());
            link.countError();
            return;
        }
        Leg leg = link.leg(message.callReference(), message.toOriginator());
        if (message.discriminator() != link.side().discriminator()
                || message.callReference() == Message.DUMMY_REFERENCE) {
            link.countError();
        } else if (message.callReference() == Message.GLOBAL_REFERENCE) {
            onGlobal(message);
        } else if (leg != null) {
            onLeg(leg, message);
        } else if (!link.isRestarting()) {
            // While our RESTART is on its way, the peer is about to forget whatever it speaks of.
            onUnknownReference(message);
        }
    }

    private void onLeg(Leg leg, Message message) {
        MessageType type = message.type();
        if (type == MessageType.SETUP) {
            return;
        }
        if (type == null || !leg.expects(type)) {
            // What crosses our RELEASE is no fault of the peer's.
            if (leg.isLive() || type == null) {
                link.countError();
                CauseCode code = type == null ? CauseCode.UNKNOWN_MESSAGE : CauseCode.WRONG_CALL_STATE;
                complain(leg, message.handlingIfNotUnderstood(), Cause.about(code, message.typeCode()));
            }
            return;
        }
        Screening screened = screen(type, message);
        Cause complaint = screened.complaint();
        if (type == MessageType.RELEASE || type == MessageType.RELEASE_COMPLETE) {
            leg.onClearing(type, screened.elements(), complaint);
            return;
        }
        if (screened.handling().compareTo(Handling.DROP_MESSAGE) < 0) {
            leg.receive(type, screened.elements());
        }
        if (complaint != null) {
            complain(leg, screened.handling(), complaint);
        }
    }

    private static void complain(Leg leg, Handling handling, Cause cause) {
        switch (handling) {
            case PROCEED, DROP_MESSAGE -> {}
            case PROCEED_AND_REPORT, DROP_MESSAGE_AND_REPORT -> leg.report(cause);
            case CLEAR_CALL -> leg.clear(cause);
        }
    }

    /** Q.2931 5.6.3.2. */
    private void onUnknownReference(Message message) {
        MessageType type = message.type();
        if (type == MessageType.SETUP && !message.toOriginator()) {
            onSetup(message);
        } else if (type == MessageType.STATUS_ENQUIRY) {
            status(message, Cause.of(CauseCode.RESPONSE_TO_STATUS_ENQUIRY), CallStateCode.NULL);
        } else if (type == MessageType.STATUS) {
            CallStateCode peer = message.elements().find(CallStateCode.TYPE);
            if (peer != null && !peer.equals(CallStateCode.NULL)) {
                refuse(message, Clearing.of(Cause.about(CauseCode.WRONG_CALL_STATE, message.typeCode())));
            }
        } else if (type != MessageType.SETUP && type != MessageType.RELEASE_COMPLETE) {
            refuse(message, Clearing.of(CauseCode.INVALID_CALL_REFERENCE));
        }
    }

    private void onSetup(Message message) {
        Screening screened = screen(MessageType.SETUP, message);
        Cause complaint = screened.complaint();
        if (complaint == null || screened.handling() == Handling.PROCEED_AND_REPORT) {
            admit(message, screened.elements(), complaint);
        } else if (screened.handling() == Handling.CLEAR_CALL) {
            refuse(message, Clearing.of(complaint));
        } else if (screened.handling() == Handling.DROP_MESSAGE_AND_REPORT) {
            status(message, complaint, CallStateCode.NULL);
        }
    }

    private void admit(Message message, Elements setup, @Nullable Cause complaint) {
        try {
            Traffic traffic = Traffic.of(setup);
            Leg leg = link.accept(message.callReference(), setup, traffic);
            link.host().answerer().offered(leg, setup.without(ConnectionId.TYPE), traffic);
            leg.proceed();
            if (complaint != null) {
                leg.report(complaint);
            }
        } catch (CallRefused refused) {
            refuse(message, refused.clearing());
        }
    }

    /** Q.2931 5.5, and 5.6.3.2 (f) for the rest. */
    private void onGlobal(Message message) {
        MessageType type = message.type();
        if (type == MessageType.RESTART || type == MessageType.RESTART_ACKNOWLEDGE) {
            Screening screened = screen(type, message);
            Cause complaint = screened.complaint();
            if (complaint != null && screened.handling() != Handling.DROP_MESSAGE) {
                globalStatus(message, complaint);
            }
            if (screened.handling().compareTo(Handling.DROP_MESSAGE) >= 0) {
                return;
            }
            if (type == MessageType.RESTART) {
                onRestart(message, screened.elements());
            } else {
                link.restartAcknowledged();
            }
        } else if (type != MessageType.STATUS) {
            link.countError();
            globalStatus(message, Cause.of(CauseCode.INVALID_CALL_REFERENCE));
        }
    }

    /** Everything is freed before the acknowledgement is sent, so T317 has nothing to time. */
    private void onRestart(Message message, Elements elements) {
        RestartScope scope = elements.get(RestartScope.TYPE);
        ConnectionId named = elements.find(ConnectionId.TYPE);
        if (scope == RestartScope.EVERYTHING) {
            link.drop(leg -> true, CauseCode.TEMPORARY_FAILURE);
        } else if (named == null) {
            globalStatus(message, Cause.about(CauseCode.MANDATORY_ELEMENT_MISSING, ConnectionId.TYPE.id()));
            return;
        } else if (named.vpi() > Endpoint.MAX_VPI) {
            globalStatus(message, Cause.of(CauseCode.NO_SUCH_CHANNEL));
            return;
        } else {
            link.drop(
                    leg -> leg.hasChannel()
                            && leg.endpoint().vpi() == named.vpi()
                            && (scope == RestartScope.ONE_PATH || leg.endpoint().vci() == named.vci()),
                    CauseCode.TEMPORARY_FAILURE);
        }
        answer(message, MessageType.RESTART_ACKNOWLEDGE, elements.keep(element -> !ElementRules.isForeign(element)));
    }

    private Screening screen(MessageType type, Message message) {
        var screened = new Screening(type, message.elements(), link.profile());
        if (screened.complaint() != null) {
            link.countError();
        }
        return screened;
    }

    private void globalStatus(Message message, Cause cause) {
        status(message, cause, link.isRestarting() ? CallStateCode.RESTART_REQUEST : CallStateCode.NULL);
    }

    private void status(Message message, Cause cause, CallStateCode state) {
        answer(message, MessageType.STATUS, Elements.of(cause.toElement(), state.toElement()));
    }

    private void refuse(Message message, Clearing clearing) {
        answer(message, MessageType.RELEASE_COMPLETE, clearing.elements());
    }

    private void answer(Message message, MessageType type, Elements elements) {
        link.send(message.callReference(), !message.toOriginator(), type, elements);
    }
}
