package dev.signalbox.config.idrp;

import dev.signalbox.config.ini.ConfigFile;
import java.util.Optional;

public record BisConfig() {
    /** Empty if the file does not ask for this feature, or has a fault. */
    public static Optional<BisConfig> read(ConfigFile file) {
        return Optional.empty();
    }
}
