package dev.signalbox.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What managers did to one row.
 *
 * @param fields an empty value means that the field was cleared
 */
public record StoredRow(Origin origin, Map<String, Optional<String>> fields) {
    /** These names are in the file format. */
    public enum Origin {
        /** The fields are the whole row. */
        CREATED,
        /** The fields lie over a row of the config file. */
        EDITED,
        /** A row of the config file is hidden. */
        DESTROYED
    }

    public StoredRow {
        fields = Map.copyOf(fields);
    }

    static StoredRow decode(String origin, String form) {
        Map<String, Optional<String>> fields = new TreeMap<>();
        for (String pair : form.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                fields.put(
                        URLDecoder.decode(parts[0], UTF_8),
                        parts.length == 1 ? Optional.empty() : Optional.of(URLDecoder.decode(parts[1], UTF_8)));
            }
        }
        return new StoredRow(Origin.valueOf(origin), fields);
    }

    /** As an HTML form does it, with no "=" after a cleared field. */
    String encodeFields() {
        return new TreeMap<>(fields)
                .entrySet().stream()
                        .map(field -> URLEncoder.encode(field.getKey(), UTF_8)
                                + field.getValue()
                                        .map(value -> "=" + URLEncoder.encode(value, UTF_8))
                                        .orElse(""))
                        .collect(Collectors.joining("&"));
    }

    /** Leaves the values out: some are keys. */
    @Override
    public String toString() {
        return origin + " " + fields.keySet();
    }
}
