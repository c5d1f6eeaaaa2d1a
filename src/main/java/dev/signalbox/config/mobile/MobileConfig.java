package dev.signalbox.config.mobile;

import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.config.ini.ConfigFile;
import java.util.Optional;

public record MobileConfig() {
    /** Empty if the file does not ask for this feature, or has a fault. */
    public static Optional<MobileConfig> read(ConfigFile file, Optional<BisConfig> bis) {
        return Optional.empty();
    }
}
