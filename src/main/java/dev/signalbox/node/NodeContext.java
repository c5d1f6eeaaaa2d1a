package dev.signalbox.node;

import dev.signalbox.manage.Changes;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.node.capture.Tap;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.store.Store;

/** What a node's parts share. */
public record NodeContext(
        String name, NodeLoop loop, Store store, Changes changes, Interfaces interfaces, Mibs mibs, Tap tap) {}
