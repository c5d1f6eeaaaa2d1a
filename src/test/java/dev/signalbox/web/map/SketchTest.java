package dev.signalbox.web.map;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.web.map.Graph.Edge;
import dev.signalbox.web.map.Graph.State;
import dev.signalbox.web.map.Graph.Vertex;
import org.junit.jupiter.api.Test;

class SketchTest {
    private final Sketch sketch = new Sketch();

    @Test
    void aLinkSeenFromBothEndsShowsTheWorseStateAndTheHigherLoad() {
        addVertices(2);
        sketch.add(new Edge("link", "0", "1", "link", State.UP, 7));
        sketch.add(new Edge("link", "0", "1", "link", State.DRAINING, 5));
        sketch.add(new Edge("link", "0", "1", "link", State.UNKNOWN, null));

        assertThat(sketch.toGraph().edges()).containsExactly(new Edge("link", "0", "1", "link", State.DRAINING, 7));
        assertThat(sketch.toGraph().partial()).isFalse();
    }

    @Test
    void aHugeNetworkIsCutShortWithNoLooseEdgeAndSaysSo() {
        addVertices(1000);
        sketch.add(new Edge("loose", "0", "999", "", State.UP, 0));
        for (int i = 0; i < 1000; i++) {
            sketch.add(new Edge("link " + i, "0", "1", "", State.UP, 0));
        }

        Graph graph = sketch.toGraph();
        assertThat(graph.vertices()).hasSize(Sketch.MAX_VERTICES);
        assertThat(graph.edges()).hasSize(Sketch.MAX_EDGES).extracting(Edge::to).containsOnly("1");
        assertThat(graph.partial()).isTrue();
    }

    private void addVertices(int count) {
        for (int i = 0; i < count; i++) {
            sketch.add(new Vertex(String.valueOf(i), "", Graph.Kind.SWITCH, null));
        }
    }
}
