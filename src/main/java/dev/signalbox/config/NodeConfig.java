package dev.signalbox.config;

import dev.signalbox.config.atm.AtmConfig;
import dev.signalbox.config.cmip.CmipConfig;
import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.config.mobile.MobileConfig;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.config.web.WebConfig;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** All that one file says. */
public record NodeConfig(
        Path file,
        String name,
        SnmpConfig snmp,
        Optional<AtmConfig> atm,
        Optional<BisConfig> bis,
        Optional<MobileConfig> mobile,
        Optional<CmipConfig> cmip,
        Optional<WebConfig> web) {

    /** It names a folder, and appears in log lines. */
    private static final ValueType<String> NAME = Values.TEXT.where(
            Pattern.compile("(?!\\.)[^/\\\\\\p{C}\\p{Zl}\\p{Zp}]{1,64}").asMatchPredicate(),
            "expected up to 64 printable characters, with no slash or backslash, not starting with a dot");

    public static NodeConfig read(Path file) throws InvalidConfig {
        return read(ConfigFile.open(file));
    }

    public static NodeConfig read(ConfigFile file) throws InvalidConfig {
        Section agent = file.requiredSection("agent");
        Required<String> name = agent.required("name", NAME);
        Optional<SnmpConfig> snmp = SnmpConfig.read(file);
        Optional<AtmConfig> atm = AtmConfig.read(file);
        Optional<BisConfig> bis = BisConfig.read(file);
        Optional<MobileConfig> mobile = MobileConfig.read(file, bis);
        Optional<CmipConfig> cmip = CmipConfig.read(file);
        Optional<WebConfig> web = WebConfig.read(file);
        file.finish();
        return new NodeConfig(file.path(), name.get(), snmp.orElseThrow(), atm, bis, mobile, cmip, web);
    }
}
