package dev.signalbox.store;

import java.util.Optional;

/** Replaces a stored row or, with none, forgets it. */
public record Write(String kind, String key, Optional<StoredRow> row) {}
