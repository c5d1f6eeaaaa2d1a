package dev.signalbox.atm.link;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ConnectionId;

/** Admission control for one interface: its bandwidth each way, and its channels. */
public final class Resources {
    private static final int HIGHEST_UNI_VPI = 255;

    private final ChannelPool channels;
    private final int ifIndex;
    private volatile long capacity;
    private volatile Usage usage = new Usage(0, 0, 0);

    /** In cells a second. */
    record Usage(int connections, long out, long in) {}

    Resources(LinkProfile profile) {
        channels = new ChannelPool(profile.side().isUni() ? HIGHEST_UNI_VPI : Endpoint.MAX_VPI);
        ifIndex = profile.ifIndex();
        capacity = profile.capacity();
    }

    void setCapacity(long cellsPerSecond) {
        capacity = cellsPerSecond;
    }

    Usage usage() {
        return usage;
    }

    /** Asking for nothing always fits, even after the capacity was cut below what is in use. */
    public boolean fits(int out, int in) {
        return (out <= 0 || out <= capacity - usage.out()) && (in <= 0 || in <= capacity - usage.in());
    }

    /** Sets bandwidth aside for a connection, which is yet to claim its channel. */
    public Reservation reserve(int out, int in) throws CallRefused {
        if (!fits(out, in)) {
            throw new CallRefused(CauseCode.CELL_RATE_UNAVAILABLE);
        }
        adjust(1, out, in);
        return new Reservation(out, in);
    }

    private void adjust(int connections, long out, long in) {
        Usage before = usage;
        usage = new Usage(before.connections() + connections, before.out() + out, before.in() + in);
    }

    /** One connection's share. */
    public final class Reservation {
        private int out;
        private int in;
        private int channel = ChannelPool.NONE;
        private boolean held = true;

        private Reservation(int out, int in) {
            this.out = out;
            this.in = in;
        }

        public boolean hasChannel() {
            return channel != ChannelPool.NONE;
        }

        /** Still known after it is freed. */
        public Endpoint endpoint() {
            return hasChannel()
                    ? new Endpoint(ifIndex, ChannelPool.vpi(channel), ChannelPool.vci(channel))
                    : new Endpoint(ifIndex, 0, 0);
        }

        public void claimAny(boolean path) throws CallRefused {
            take(channels.findFree(path), CauseCode.NO_CHANNEL_AVAILABLE);
        }

        /** Takes what the peer, or a soft PVC, names. */
        public void claim(ConnectionId wanted, boolean path) throws CallRefused {
            int chosen = ChannelPool.NONE;
            var named = new Endpoint(ifIndex, wanted.vpi(), wanted.vci());
            if (wanted.choice() == ConnectionId.Choice.ANY_VCI && !path) {
                chosen = channels.findFreeChannel(wanted.vpi(), wanted.vpi());
            } else if (named.isAssignable() && named.isPath() == path) {
                chosen = ChannelPool.channel(wanted.vpi(), wanted.vci());
            }
            take(chosen, CauseCode.REQUESTED_CHANNEL_UNAVAILABLE);
        }

        private void take(int chosen, CauseCode otherwise) throws CallRefused {
            if (chosen == ChannelPool.NONE || !channels.take(chosen)) {
                throw new CallRefused(otherwise);
            }
            channel = chosen;
        }

        /** Negotiation only ever lowers a rate, so a higher one is not taken up. */
        public void lowerTo(int newOut, int newIn) {
            int lessOut = Math.max(0, out - newOut);
            int lessIn = Math.max(0, in - newIn);
            adjust(0, -lessOut, -lessIn);
            out -= lessOut;
            in -= lessIn;
        }

        public boolean covers(int neededOut, int neededIn) {
            return neededOut <= out && neededIn <= in;
        }

        /** Harmless if repeated. */
        public void free() {
            if (held) {
                held = false;
                adjust(-1, -out, -in);
                out = 0;
                in = 0;
                if (hasChannel()) {
                    channels.free(channel);
                }
            }
        }
    }
}
