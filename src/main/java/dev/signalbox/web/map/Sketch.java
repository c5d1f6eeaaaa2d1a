package dev.signalbox.web.map;

import dev.signalbox.web.map.Graph.Edge;
import dev.signalbox.web.map.Graph.Vertex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A graph being gathered from several nodes. What comes first is kept, so add the process's own nodes first. */
final class Sketch {
    static final int MAX_VERTICES = 64;
    static final int MAX_EDGES = 256;

    private final Map<String, Vertex> vertices = new LinkedHashMap<>();
    private final Map<String, Edge> edges = new LinkedHashMap<>();
    private boolean partial;

    void add(Vertex vertex) {
        if (vertices.size() < MAX_VERTICES) {
            vertices.putIfAbsent(vertex.id(), vertex);
        }
        partial |= !vertices.containsKey(vertex.id());
    }

    /** Each end may report the same edge. */
    void add(Edge edge) {
        if (vertices.containsKey(edge.from())
                && vertices.containsKey(edge.to())
                && (edges.size() < MAX_EDGES || edges.containsKey(edge.id()))) {
            edges.merge(edge.id(), edge, Sketch::agree);
        } else {
            partial = true;
        }
    }

    Graph toGraph() {
        return new Graph(List.copyOf(vertices.values()), List.copyOf(edges.values()), partial);
    }

    private static Edge agree(Edge one, Edge other) {
        Integer calls = one.calls() == null || (other.calls() != null && other.calls() > one.calls())
                ? other.calls()
                : one.calls();
        Graph.State state = one.state().compareTo(other.state()) >= 0 ? one.state() : other.state();
        String name = one.name().isEmpty() ? other.name() : one.name();
        return new Edge(one.id(), one.from(), one.to(), name, state, calls);
    }
}
