package dev.signalbox.snmp.mib.idrp;

import static dev.signalbox.snmp.mib.idrp.IdrpMib.CONFIG_SETS;
import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.NET_INDEX;
import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.NSAP;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.LocalBis;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Edit;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.RowLifecycle;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The set-valued attributes of idrp_config. */
final class ConfigTables {
    private static final int MAX_POSITION = 0xffff;
    private static final Syntax<Qos> QOS = Syntaxes.enumeration(Qos.class, Qos::attributeType);

    private record Nesting(int chain, int depth) implements Comparable<Nesting> {
        static final Index<Nesting> INDEX = new Index<>(
                in -> new Nesting(in.integer(1, MAX_POSITION), in.integer(1, MAX_POSITION)),
                (key, out) -> out.number(key.chain).number(key.depth));

        @Override
        public int compareTo(Nesting other) {
            return chain != other.chain ? Integer.compare(chain, other.chain) : Integer.compare(depth, other.depth);
        }
    }

    private ConfigTables() {}

    static void declare(Mibs mibs, IdrpManager router) {
        Bis bis = router.bis();
        mibs.add(neighbors(1, "idrpInternalBis", bis, true));
        mibs.add(intraIs(bis, router.local()));
        mibs.add(neighbors(3, "idrpExternalBis", bis, false));
        mibs.add(internalSystems(router.local()));
        mibs.add(confederations(bis));
        mibs.add(Table.of(
                "idrpLocalSnpaTable",
                CONFIG_SETS.append(6),
                Index.integer(1, MAX_POSITION),
                ComputedView.numbered(() -> bis.settings().localSnpas()),
                List.of(Column.readOnly(2, "idrpLocalSnpaAddress", IdrpSyntaxes.SNPA, snpa -> snpa))));
        mibs.add(ribAtts(bis));
    }

    private static Table<Nsap, Adjacency> neighbors(int id, String stem, Bis bis, boolean internal) {
        Column<Adjacency, Nsap> net = Column.readOnly(
                1, stem + "Net", NSAP, adjacency -> adjacency.isInternal() == internal ? adjacency.net() : null);
        return Table.of(stem + "Table", CONFIG_SETS.append(id), NET_INDEX, bis.adjacencies(), List.of(net));
    }

    private static Table<Nsap, Nsap> intraIs(Bis bis, LocalBis local) {
        View<Nsap, Nsap> routers =
                new ComputedView<Nsap, Nsap>(rows -> bis.settings().intraIs().forEach(net -> rows.put(net, net)));
        // A list in the settings has no place for a router that is not in service (RFC 2579 allows the refusal).
        Syntax<RowStatus> atOnce = RowStatus.SYNTAX.accepting(
                status -> status != RowStatus.CREATE_AND_WAIT && status != RowStatus.NOT_IN_SERVICE);
        Column<Nsap, RowStatus> status = Column.readCreate(2, "idrpIntraIsRowStatus", atOnce, net -> RowStatus.ACTIVE);
        return Table.of("idrpIntraIsTable", CONFIG_SETS.append(2), NET_INDEX, routers, List.of(status))
                .withRowStatus(status, new RowLifecycle<>() {
                    @Override
                    public boolean isReady(Edit<Nsap> edit) {
                        return true;
                    }

                    @Override
                    public void save(Transaction transaction, Nsap net, Edit<Nsap> edit, boolean active)
                            throws Refusal {
                        replace(
                                transaction,
                                Stream.concat(listed(transaction), Stream.of(net))
                                        .distinct());
                    }

                    @Override
                    public void destroy(Transaction transaction, Nsap net, Nsap row) throws Refusal {
                        replace(transaction, listed(transaction).filter(other -> !other.equals(net)));
                    }

                    private Stream<Nsap> listed(Transaction transaction) {
                        return local.settings(transaction).intraIs().stream();
                    }

                    private void replace(Transaction transaction, Stream<Nsap> nets) throws Refusal {
                        local.change(transaction, settings -> settings.intraIs(nets.toList()));
                    }
                });
    }

    private static Table<Prefix, Boolean> internalSystems(LocalBis local) {
        Column<Boolean, RowStatus> status =
                Column.rowStatus(3, "idrpInternalSystemRowStatus", inService -> RowStatus.of(inService, true));
        return Table.of(
                        "idrpInternalSystemTable",
                        CONFIG_SETS.append(4),
                        IdrpSyntaxes.PREFIX_INDEX,
                        local.internalSystems(),
                        List.of(status))
                .withRowStatus(status, new RowLifecycle<>() {
                    @Override
                    public boolean isReady(Edit<Boolean> edit) {
                        return true;
                    }

                    @Override
                    public void save(Transaction transaction, Prefix prefix, Edit<Boolean> edit, boolean active)
                            throws Refusal {
                        local.putInternalSystem(transaction, prefix, active);
                    }

                    @Override
                    public void destroy(Transaction transaction, Prefix prefix, Boolean row) {
                        local.removeInternalSystem(transaction, prefix);
                    }
                });
    }

    private static Table<Nesting, Nsap> confederations(Bis bis) {
        View<Nesting, Nsap> members = new ComputedView<Nesting, Nsap>(rows -> {
            List<List<Nsap>> chains = bis.settings().confederations().chains();
            for (int chain = 0; chain < chains.size(); chain++) {
                for (int depth = 0; depth < chains.get(chain).size(); depth++) {
                    rows.put(
                            new Nesting(chain + 1, depth + 1), chains.get(chain).get(depth));
                }
            }
        });
        return Table.of(
                "idrpRdcTable",
                CONFIG_SETS.append(5),
                Nesting.INDEX,
                members,
                List.of(Column.readOnly(3, "idrpRdcRdi", NSAP, rdi -> rdi)));
    }

    private static Table<Integer, RibAtt> ribAtts(Bis bis) {
        return Table.of(
                "idrpRibAttTable",
                CONFIG_SETS.append(7),
                Index.integer(1, BisSettings.MAX_RIB_ATTS),
                ComputedView.numbered(() -> bis.settings().ribAtts()),
                List.of(
                        Column.readOnly(2, "idrpRibAttName", IdrpSyntaxes.LONG_TEXT, IdrpValues.RIB_ATT::print),
                        Column.readOnly(
                                3,
                                "idrpRibAttSecurityId",
                                Syntaxes.octets(0, 0xff),
                                ribAtt -> Objects.requireNonNullElse(ribAtt.securityId(), Octets.EMPTY)),
                        Column.readOnly(4, "idrpRibAttPriority", Syntaxes.TRUTH_VALUE, RibAtt::priority),
                        Column.readOnly(5, "idrpRibAttQos", QOS, RibAtt::qos)));
    }
}
