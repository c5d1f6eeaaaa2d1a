package dev.signalbox.config.ini;

import java.nio.file.Path;

/**
 * Something wrong in a file.
 *
 * @param line from 1, or 0 for the file as a whole
 * @param place the section and key, or empty
 */
public record Fault(Path file, int line, String place, String problem) {
    @Override
    public String toString() {
        String text = file + (line > 0 ? ":" + line : "") + ": " + (place.isEmpty() ? "" : place + ": ") + problem;
        return text.replaceAll("\\p{Cc}", "?");
    }
}
