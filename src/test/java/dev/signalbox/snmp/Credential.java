package dev.signalbox.snmp;

import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tools;
import java.nio.file.Path;

/** A fresh key and its self-signed certificate, in the files that openssl writes. */
public record Credential(Path certificate, Path key) {
    public static Credential make(String name) {
        Path folder = Scratch.folder("tls");
        var made = new Credential(folder.resolve(name + ".crt"), folder.resolve(name + ".key"));
        String command =
                "%s req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=%s -out %s -keyout %s";
        Program.run(command.formatted(Tools.require("openssl"), name, made.certificate, made.key)
                        .split(" "))
                .ok();
        return made;
    }

    /** The keys of [snmp] that make it the agent's own. */
    public String asIdentity() {
        return "tls-certificate = " + certificate + "\ntls-key = " + key + "\n";
    }
}
