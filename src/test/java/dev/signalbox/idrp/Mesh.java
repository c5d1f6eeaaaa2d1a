package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.domainOf;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.rdi;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.testing.Domains;
import dev.signalbox.idrp.testing.Network;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Domains linked at random, over links that always lose, repeat and reorder. Every fifth domain has three BISs. */
final class Mesh {
    private static final int DOMAINS = 24;
    private static final Nsap OUTER = rdi(901);
    private static final Nsap INNER = rdi(902);
    private static final Nsap APART = rdi(903);
    private static final List<AtscClass> CLASSES =
            Arrays.asList(AtscClass.A, AtscClass.A, AtscClass.C, AtscClass.F, null);
    /** Longer than the advertisement interval, so that nothing can still be held back. */
    private static final Duration STILL_FOR = Duration.ofSeconds(6);

    final Network network;
    final Set<Nsap> alive = new TreeSet<>();
    /** Each BIS's neighbours, with the class of the link; null if it is not approved for ATSC. */
    private final Map<Nsap, Map<Nsap, AtscClass>> links = new TreeMap<>();

    private final Random random;
    private final boolean confederated;
    private final ExportPolicy exports;

    Mesh(long seed, boolean confederated, ExportPolicy exports) {
        this.confederated = confederated;
        this.exports = exports;
        random = new Random(seed);
        network = new Network(seed);
        network.impair(0.2, 0.1, Duration.ofMillis(300));
        layOutLinks();
        links.keySet().forEach(this::boot);
    }

    /** Restarts five BISs, and ends three domains outside the confederations, which may not be partitioned. */
    void upset() {
        for (int i = 0; i < 5; i++) {
            network.clock.advance(Duration.ofSeconds(5 + random.nextInt(40)));
            boot(anyRouterOf(1 + random.nextInt(DOMAINS)));
        }
        for (int i = 0; i < 3; i++) {
            for (Nsap lost : routersOf(12 + random.nextInt(DOMAINS - 11))) {
                alive.remove(lost);
                network.crash(lost);
            }
        }
    }

    /**
     * Whether there comes a time when all that can be is connected and has nothing more to say. It does not last: three
     * KEEPALIVEs lost in a row end a connection, which in a mesh of this size happens about once a minute.
     */
    boolean fallsStill() {
        for (int round = 0; round < 600; round++) {
            boolean wasSettled = isSettled();
            long before = activity();
            network.clock.advance(STILL_FOR);
            if (wasSettled && activity() == before && isSettled()) {
                return true;
            }
        }
        return false;
    }

    AtscClass classOf(Nsap one, Nsap other) {
        return links.get(one).get(other);
    }

    /** The domains that a plain search finds, over the links whose class passes, entering no confederation twice. */
    Set<Integer> reachableFrom(Nsap start, Predicate<AtscClass> usable) {
        record Visit(Nsap at, Set<Nsap> exited) {}
        Set<Visit> found = new HashSet<>(Set.of(new Visit(start, Set.of())));
        Deque<Visit> frontier = new ArrayDeque<>(found);
        while (!frontier.isEmpty()) {
            Visit visit = frontier.remove();
            links.get(visit.at).forEach((next, atscClass) -> {
                List<Nsap> inside = confederationsOf(domainOf(next));
                Set<Nsap> exited = new HashSet<>(confederationsOf(domainOf(visit.at)));
                exited.removeAll(inside);
                exited.addAll(visit.exited);
                var onward = new Visit(next, exited);
                if (alive.contains(next)
                        && usable.test(atscClass)
                        && Collections.disjoint(inside, exited)
                        && found.add(onward)) {
                    frontier.add(onward);
                }
            });
        }
        return new TreeSet<>(found.stream().map(visit -> domainOf(visit.at)).toList());
    }

    /** Domains 1 to 7 are in OUTER, and 1 to 3 in INNER too; 8 to 11 are in APART. Each of those holds together. */
    private void layOutLinks() {
        for (int domain = 2; domain <= DOMAINS; domain++) {
            int first = domain > 8 && domain <= 11 ? 8 : 1;
            linkDomains(domain, first + random.nextInt(domain - first));
            for (Nsap one : routersOf(domain)) {
                routersOf(domain).forEach(other -> link(one, other, AtscClass.A));
            }
        }
        for (int i = 0; i < DOMAINS * 2 / 3; i++) {
            linkDomains(1 + random.nextInt(DOMAINS), 1 + random.nextInt(DOMAINS));
        }
    }

    private void linkDomains(int one, int other) {
        if (one != other) {
            link(anyRouterOf(one), anyRouterOf(other), CLASSES.get(random.nextInt(CLASSES.size())));
        }
    }

    private void link(Nsap one, Nsap other, AtscClass atscClass) {
        if (!one.equals(other)) {
            links.computeIfAbsent(one, unused -> new TreeMap<>()).put(other, atscClass);
            links.computeIfAbsent(other, unused -> new TreeMap<>()).put(one, atscClass);
        }
    }

    private static List<Nsap> routersOf(int domain) {
        return IntStream.rangeClosed(1, domain % 5 == 0 ? 3 : 1)
                .mapToObj(router -> net(domain, router))
                .toList();
    }

    private Nsap anyRouterOf(int domain) {
        List<Nsap> routers = routersOf(domain);
        return routers.get(random.nextInt(routers.size()));
    }

    private void boot(Nsap net) {
        int domain = domainOf(net);
        Bis bis = network.add(BisSettings.builder(net, rdi(domain))
                .internalSystems(List.of(Domains.prefix(domain)))
                .confederations(new Confederations(List.of(confederationsOf(domain)))));
        alive.add(net);
        links.get(net).forEach((other, atscClass) -> {
            bis.putNeighbor(NeighborSettings.builder(other, rdi(domainOf(other)))
                    .atscClass(atscClass)
                    .exports(exports)
                    .passive(domain > domainOf(other) && domainOf(other) % 3 == 0)
                    .build());
            bis.start(other);
        });
    }

    private List<Nsap> confederationsOf(int domain) {
        if (!confederated || domain > 11) {
            return List.of();
        }
        return domain <= 3 ? List.of(OUTER, INNER) : List.of(domain <= 7 ? OUTER : APART);
    }

    private boolean isSettled() {
        return adjacencies()
                .allMatch(each -> (each.state() == ConnectionState.ESTABLISHED) == alive.contains(each.net())
                        && each.connection().outstandingPdus() == 0);
    }

    private long activity() {
        return adjacencies()
                .mapToLong(each ->
                        each.connection().updatesOut() + each.connection().establishments())
                .sum();
    }

    private Stream<Adjacency> adjacencies() {
        return alive.stream().flatMap(net -> network.router(net).adjacencies().rows());
    }
}
