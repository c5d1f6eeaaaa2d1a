package dev.signalbox.config.ini;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** What a file can refer to outside itself. */
public interface Surroundings {
    Surroundings HOST = new Surroundings() {
        @Override
        public String text(Path path) throws IOException {
            return TextFile.read(path);
        }

        @Override
        public Optional<String> variable(String name) {
            return Optional.ofNullable(System.getenv(name));
        }
    };

    /** @throws IOException with a message fit for the user */
    String text(Path path) throws IOException;

    Optional<String> variable(String name);
}
