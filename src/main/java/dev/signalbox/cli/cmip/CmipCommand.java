package dev.signalbox.cli.cmip;

import picocli.CommandLine.Command;

/** {@code signalbox cmip}. */
@Command(
        name = "cmip",
        header = "Manage a router over CMIP.",
        subcommands = {
            GetCommand.class,
            SetCommand.class,
            ActionCommand.class,
            CreateCommand.class,
            DeleteCommand.class,
            WatchCommand.class
        },
        footer = {
            "",
            "An OBJECT is system, networkSubsystem, networkEntity, idrpConfig,",
            "adjacentBIS=NET or eventForwardingDiscriminator=ID. The last two without a",
            "value mean every object of the class.",
            "",
            "Examples:",
            "  signalbox cmip get adjacentBIS state updatesIn",
            "  signalbox cmip get adjacentBIS bisRDI --filter 'state != established'",
            "  signalbox cmip set idrpConfig multiExit=true --agent ground-2",
            "  signalbox cmip action adjacentBIS=NET stopevent",
            "  signalbox cmip create adjacentBIS=NET bisRDI=RDI peerAddress=HOST:PORT",
            "  signalbox cmip watch --event fSMStateChange",
            "",
            "Exits with 0 on success, 1 if the agent refuses or cannot be reached, and 2 on",
            "a usage error."
        })
public final class CmipCommand {}
