package dev.signalbox.web.listing;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.idrp.LocRibKey;
import java.util.function.Function;

/** Keys of three parts, as a cursor holds them. */
final class Keys {
    static final ValueType<Endpoint> ENDPOINT = new ValueType<>(
            parser(parts ->
                    new Endpoint(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]))),
            key -> key.ifIndex() + "_" + key.vpi() + "_" + key.vci());

    static final ValueType<LocRibKey> ROUTE = new ValueType<>(
            parser(parts ->
                    new LocRibKey(Integer.parseInt(parts[0]), Prefix.parse(parts[1]), Integer.parseInt(parts[2]))),
            key -> key.rib() + "_" + key.prefix() + "_" + key.rank());

    private Keys() {}

    private static <K> Function<String, K> parser(Function<String[], K> fromParts) {
        return text -> {
            String[] parts = text.split("_", -1);
            if (parts.length != 3) {
                throw new IllegalArgumentException("expected three parts");
            }
            return fromParts.apply(parts);
        };
    }
}
