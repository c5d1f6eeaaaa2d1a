package dev.signalbox.web.listing;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.view.View;
import java.util.function.BiFunction;

/**
 * One view's share of a listing.
 *
 * @param key writes a key into a cursor and reads it back
 */
public record Source<K, R>(View<K, R> view, ValueType<K> key, BiFunction<K, R, Line> line) {}
