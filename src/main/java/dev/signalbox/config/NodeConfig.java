package dev.signalbox.config;

import dev.signalbox.config.atm.AtmConfig;
import dev.signalbox.config.cmip.CmipConfig;
import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.Values;
import dev.signalbox.config.mobile.MobileConfig;
import dev.signalbox.config.snmp.SnmpConfig;
import java.nio.file.Path;
import java.util.Optional;

/** All that one file says. */
public record NodeConfig(
        Path file,
        String name,
        SnmpConfig snmp,
        Optional<AtmConfig> atm,
        Optional<BisConfig> bis,
        Optional<MobileConfig> mobile,
        Optional<CmipConfig> cmip) {

    public static NodeConfig read(Path file) throws InvalidConfig {
        return read(ConfigFile.open(file));
    }

    public static NodeConfig read(ConfigFile file) throws InvalidConfig {
        Section agent = file.requiredSection("agent");
        Required<String> name = agent.required("name", Values.NAME);
        Optional<SnmpConfig> snmp = SnmpConfig.read(file, agent);
        Optional<AtmConfig> atm = AtmConfig.read(file);
        Optional<BisConfig> bis = BisConfig.read(file);
        Optional<MobileConfig> mobile = MobileConfig.read(file, bis);
        Optional<CmipConfig> cmip = CmipConfig.read(file);
        file.finish();
        return new NodeConfig(file.path(), name.get(), snmp.orElseThrow(), atm, bis, mobile, cmip);
    }
}
