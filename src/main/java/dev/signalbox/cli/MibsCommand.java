package dev.signalbox.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "mibs",
        header = "Print the MIB path for net-snmp.",
        footerHeading = "%nExample:%n",
        footer = "  export MIBDIRS=$(signalbox mibs) MIBS=ALL")
final class MibsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().println(Home.mibPath());
    }
}
