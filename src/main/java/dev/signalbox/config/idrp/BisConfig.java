package dev.signalbox.config.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.Role;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of its router.
 *
 * @param listen null for a router whose only links are subnetworks
 */
public record BisConfig(
        BisSettings bis, @Nullable InetSocketAddress listen, EndSystemHosts endSystems, Map<Nsap, Neighbor> neighbors) {
    public static final int MAX_NEIGHBORS = 16_384;
    public static final int MAX_INTERNAL_SYSTEMS = 262_144;
    public static final int MAX_INTRA_IS = 64;

    public BisConfig {
        neighbors = Map.copyOf(neighbors);
    }

    /** Empty if the file has no [bis], or a faulty one. */
    public static Optional<BisConfig> read(ConfigFile file) {
        Optional<Section> found = file.section("bis");
        if (found.isEmpty()) {
            file.refuseWithout("bis", "neighbor", "aggregate");
            return Optional.empty();
        }
        Section section = found.get();
        InetSocketAddress listen = section.optional("listen", Values.ENDPOINT).orElse(null);
        EndSystemHosts endSystems =
                section.optional("end-systems", Values.choice(EndSystemHosts.class), EndSystemHosts.LOOPBACK);
        Optional<BisSettings> bis = BisSection.read(section, listen);
        Map<Nsap, Neighbor> neighbors = NeighborSections.read(
                file, neighbor -> bis.ifPresent(local -> neighbor.requireUsableFrom(local.net(), listen)));
        return bis.map(settings -> new BisConfig(settings, listen, endSystems, neighbors));
    }

    public Nsap net() {
        return bis.net();
    }

    public Role role() {
        return bis.role();
    }
}
