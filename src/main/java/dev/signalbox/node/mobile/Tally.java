package dev.signalbox.node.mobile;

import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.mobile.MobileEvent;

/** Adds up what a fleet's routers report. Used on the loop. */
final class Tally {
    private static final int HOLD_TIMER_EXPIRED = 3;

    private int inContact;
    private int connected;
    private long joins;
    private long leaves;
    private long holdTimerExpiries;

    void countLink(MobileEvent event) {
        if (event instanceof MobileEvent.Joined) {
            joins++;
        } else {
            leaves++;
        }
    }

    void countError(ErrorReport error) {
        if (error.code() == HOLD_TIMER_EXPIRED) {
            holdTimerExpiries++;
        }
    }

    void adjust(int contactChange, int connectedChange) {
        inContact += contactChange;
        connected += connectedChange;
    }

    Fleet.Progress progress(long handovers) {
        return new Fleet.Progress(inContact, connected, joins, leaves, handovers, holdTimerExpiries);
    }
}
