package dev.signalbox.config.atm;

import dev.signalbox.config.ini.ConfigFile;
import java.util.Optional;

public record AtmConfig() {
    /** Empty if the file does not ask for this feature, or has a fault. */
    public static Optional<AtmConfig> read(ConfigFile file) {
        return Optional.empty();
    }
}
