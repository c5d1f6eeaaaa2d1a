package dev.signalbox.cli.cmip;

import dev.signalbox.cmip.protocol.Request;
import picocli.CommandLine.Command;

/** {@code signalbox cmip delete}. */
@Command(name = "delete", header = "Delete adjacencies or discriminators (M-DELETE).")
final class DeleteCommand extends ChangingCommand {
    @Override
    Job plan() {
        return change("deleted", Request.Delete::new);
    }
}
