package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;

/**
 * What a community or a user may do.
 *
 * @param sources where its requests may come from
 */
public record Rights(Level level, ViewConfig view, ViewConfig writeView, List<Network> sources) {
    public enum Level {
        /** For a user that only notifications are sent as. */
        NONE,
        READ,
        WRITE
    }

    private static final ValueType<List<Network>> SOURCES = Values.list(Network.TYPE)
            .where(list -> !list.isEmpty(), "expected at least one address; leave the key out to allow all");
    private static final List<Network> ANYWHERE = SOURCES.parse("0.0.0.0/0, ::/0");

    static Rights read(Section section, ValueType<ViewConfig> views) {
        Level level = section.optional("access", Values.choice(Level.class), Level.READ);
        ViewConfig view = section.optional("view", views, ViewConfig.ALL);
        Optional<ViewConfig> writeView = section.optional("write-view", views);
        if (writeView.isPresent() && level != Level.WRITE) {
            section.fault("write-view", "this key needs access = write");
        }
        return new Rights(level, view, writeView.orElse(view), section.optional("sources", SOURCES, ANYWHERE));
    }

    public boolean admits(InetAddress source) {
        if (sources.equals(ANYWHERE)) {
            return true;
        }
        return sources.stream().anyMatch(network -> network.contains(source));
    }
}
