package dev.signalbox.atm.fabric;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.view.View;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The calls at inter-domain interfaces, in index order. */
public final class CallTable {
    private final NavigableMap<Endpoint, CallStatus> channels = new ConcurrentSkipListMap<>();
    private final NavigableMap<Endpoint, CallStatus> paths = new ConcurrentSkipListMap<>();

    public void add(CallStatus call) {
        tableFor(call.endpoint()).put(call.endpoint(), call);
    }

    /** Leaves alone a newer call that has taken the endpoint meanwhile. */
    public void remove(CallStatus call) {
        tableFor(call.endpoint()).remove(call.endpoint(), call);
    }

    public @Nullable CallStatus get(Endpoint endpoint) {
        return tableFor(endpoint).get(endpoint);
    }

    public View<Endpoint, CallStatus> channels() {
        return View.of(channels);
    }

    public View<Endpoint, CallStatus> paths() {
        return View.of(paths);
    }

    private NavigableMap<Endpoint, CallStatus> tableFor(Endpoint endpoint) {
        return endpoint.isPath() ? paths : channels;
    }
}
