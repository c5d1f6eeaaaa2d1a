package dev.signalbox.atm.link;

import dev.signalbox.atm.q2931.CallStateCode;

/** The state of a leg, named for what happened at this end. Each side of each interface has its own numbers. */
enum LegState {
    NULL(0, 0),
    SETUP_RECEIVED(1, 6),
    PROCEEDING_SENT(3, 9),
    ALERTING_SENT(4, 7),
    /** Only a user awaits CONNECT ACKNOWLEDGE. */
    CONNECT_SENT(8, 8),
    SETUP_SENT(6, 1),
    PROCEEDING_RECEIVED(9, 3),
    ALERTING_RECEIVED(7, 4),
    ACTIVE(10, 10),
    RELEASE_SENT(11, 11);

    private static final int RELEASE_INDICATION = 12;

    private final int atSwitch;
    private final int atUser;

    LegState(int atSwitch, int atUser) {
        this.atSwitch = atSwitch;
        this.atUser = atUser;
    }

    CallStateCode code(LinkProfile.Side side) {
        return new CallStateCode(
                switch (side) {
                    case USER -> atUser;
                    // The network side takes the number of the user state that it mirrors.
                    case NETWORK -> this == RELEASE_SENT ? RELEASE_INDICATION : atSwitch;
                    case AINI, PNNI -> atSwitch;
                });
    }

    boolean awaitsAnswer() {
        return this == SETUP_SENT || this == PROCEEDING_RECEIVED || this == ALERTING_RECEIVED;
    }

    boolean owesAnswer() {
        return this == SETUP_RECEIVED || this == PROCEEDING_SENT || this == ALERTING_SENT;
    }

    /** Q.2931 5.6.12. A link keeps order, so the peer can lag behind what we sent but never run ahead of what it did. */
    boolean isCompatibleWith(CallStateCode peer, boolean weCalled) {
        if (peer.value() > ACTIVE.atSwitch) {
            return false;
        }
        boolean peerAnswered = peer.value() == ACTIVE.atSwitch || peer.value() == CONNECT_SENT.atUser;
        boolean answered = this == ACTIVE || this == CONNECT_SENT;
        return weCalled ? answered == peerAnswered : answered || !peerAnswered;
    }
}
