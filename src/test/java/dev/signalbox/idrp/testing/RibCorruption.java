package dev.signalbox.idrp.testing;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.wire.Octets;
import java.lang.reflect.Field;

/** Damages an Adj-RIB-In from inside the JVM, as a stray write would. The product itself offers no way to. */
public final class RibCorruption {
    private RibCorruption() {}

    /** Flips a bit in the stored RD_PATH of one route from that neighbour. The next integrity check finds it. */
    public static void corrupt(Bis bis, Nsap neighbor) {
        RouteRow route = bis.receivedRoutes()
                .rows()
                .filter(row -> row.peer().equals(neighbor))
                .findFirst()
                .orElseThrow();
        try {
            Field field = Octets.class.getDeclaredField("bytes");
            field.setAccessible(true);
            byte[] path = (byte[]) field.get(route.attributes().path().encoded());
            path[path.length - 1] ^= 0x40;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
