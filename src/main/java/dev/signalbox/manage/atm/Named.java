package dev.signalbox.manage.atm;

import dev.signalbox.config.atm.Row;
import java.util.HashMap;
import java.util.Map;

/** A row with the name or index that it goes by. */
public record Named<K>(K name, Row row) {
    static <K> Map<K, Named<K>> all(Map<K, Row> rows) {
        Map<K, Named<K>> named = new HashMap<>();
        rows.forEach((name, row) -> named.put(name, new Named<>(name, row)));
        return named;
    }
}
