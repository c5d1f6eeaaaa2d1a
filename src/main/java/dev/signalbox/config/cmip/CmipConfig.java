package dev.signalbox.config.cmip;

import dev.signalbox.config.ini.ConfigFile;
import java.util.Optional;

public record CmipConfig() {
    /** Empty if the file does not ask for this feature, or has a fault. */
    public static Optional<CmipConfig> read(ConfigFile file) {
        return Optional.empty();
    }
}
