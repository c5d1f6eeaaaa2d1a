package dev.signalbox.cli;

import dev.signalbox.config.Deployment;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.node.Nodes;
import java.nio.file.Path;
import java.util.List;

/** Run by the launcher: loads the classes that a start needs, for the JVM to archive. It uses no network. */
public final class Rehearsal {
    private Rehearsal() {}

    /** @param arguments a scratch folder */
    public static void main(String[] arguments) throws InvalidConfig {
        Signalbox.commandLine().getUsageMessage();
        Nodes.rehearse(Deployment.read(List.of(Home.lab())).nodes(), Path.of(arguments[0]));
        System.exit(0);
    }
}
