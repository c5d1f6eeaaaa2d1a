package dev.signalbox.node.atm;

import dev.signalbox.atm.EndSystem;
import dev.signalbox.atm.status.UserCall;
import dev.signalbox.config.atm.CallConfig;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One run of calls that an end system places. */
public final class Caller {
    private final EndSystem engine;
    private final CallConfig run;
    private final Set<UserCall> calls = new HashSet<>();
    private final Set<UserCall> unanswered = new HashSet<>();

    public Caller(EndSystem engine, CallConfig run) {
        this.engine = engine;
        this.run = run;
    }

    /** Places as many calls as the run lacks. */
    public void place() {
        while (calls.size() < run.count()) {
            UserCall call = engine.place(run.to(), run.path(), run.contract());
            calls.add(call);
            unanswered.add(call);
        }
    }

    /** Passes over the events of other runs. */
    public void note(EndSystem.Event event) {
        if (event instanceof EndSystem.Event.Connected connected) {
            unanswered.remove(connected.call());
        } else if (event instanceof EndSystem.Event.Cleared cleared) {
            unanswered.remove(cleared.call());
            calls.remove(cleared.call());
        }
    }

    /** Whether every call has connected or failed. */
    public boolean isSettled() {
        return unanswered.isEmpty();
    }

    public boolean holdsCalls() {
        return !calls.isEmpty();
    }

    void release() {
        List.copyOf(calls).forEach(engine::release);
    }
}
