package dev.signalbox.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        header = "Print the completion script for bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(signalbox completion)")
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    static String script(CommandLine root) {
        return AutoComplete.bash(root.getCommandName(), root);
    }

    @Override
    public void run() {
        spec.commandLine().getOut().println(script(spec.root().commandLine()));
    }
}
