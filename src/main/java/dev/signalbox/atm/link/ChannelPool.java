package dev.signalbox.atm.link;

import dev.signalbox.atm.model.Endpoint;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The VPIs and VCIs in use on one interface. A channel is its VPI and VCI in one int; a path has VCI 0. */
final class ChannelPool {
    static final int NONE = -1;
    private static final int VCI_BITS = 16;
    /** Bits are kept in small blocks, so that scattered channels cost little and a search skips what is full. */
    private static final int BLOCK_BITS = 10;

    private static final int BLOCK = 1 << BLOCK_BITS;
    private static final int BLOCKS_IN_PATH = 1 << (VCI_BITS - BLOCK_BITS);

    private final int highestVpi;
    private final Map<Integer, BitSet> blocks = new HashMap<>();
    /** Blocks with nothing to give: full, or inside a path that is switched whole. */
    private final BitSet closedBlocks = new BitSet();

    private final BitSet wholePaths = new BitSet();
    private final Map<Integer, Integer> channelsInPath = new HashMap<>();

    ChannelPool(int highestVpi) {
        this.highestVpi = highestVpi;
    }

    static int channel(int vpi, int vci) {
        return (vpi << VCI_BITS) | vci;
    }

    static int vpi(int channel) {
        return channel >>> VCI_BITS;
    }

    static int vci(int channel) {
        return channel & Endpoint.MAX_VCI;
    }

    /** Channels fill the lowest VPIs, and paths the highest. */
    int findFree(boolean path) {
        if (!path) {
            return findFreeChannel(0, highestVpi);
        }
        int vpi = wholePaths.previousClearBit(highestVpi);
        while (vpi > 0 && channelsInPath.containsKey(vpi)) {
            vpi = wholePaths.previousClearBit(vpi - 1);
        }
        return vpi > 0 ? channel(vpi, 0) : NONE;
    }

    int findFreeChannel(int fromVpi, int toVpi) {
        int index = closedBlocks.nextClearBit(fromVpi * BLOCKS_IN_PATH);
        if (index / BLOCKS_IN_PATH > Math.min(toVpi, Endpoint.MAX_VPI)) {
            return NONE;
        }
        BitSet block = blocks.get(index);
        return (index << BLOCK_BITS) + (block == null ? firstIn(index) : block.nextClearBit(firstIn(index)));
    }

    /** False if it is in use, or clashes with a path or channel that is. */
    boolean take(int channel) {
        int vpi = vpi(channel);
        if (wholePaths.get(vpi)) {
            return false;
        }
        if (vci(channel) == 0) {
            boolean free = !channelsInPath.containsKey(vpi);
            if (free) {
                markPath(vpi, true);
            }
            return free;
        }
        int index = channel >>> BLOCK_BITS;
        BitSet block = blocks.computeIfAbsent(index, unused -> new BitSet(BLOCK));
        if (block.get(channel % BLOCK)) {
            return false;
        }
        block.set(channel % BLOCK);
        closedBlocks.set(index, block.nextClearBit(firstIn(index)) == BLOCK);
        channelsInPath.merge(vpi, 1, Integer::sum);
        return true;
    }

    void free(int channel) {
        if (vci(channel) == 0) {
            markPath(vpi(channel), false);
            return;
        }
        int index = channel >>> BLOCK_BITS;
        BitSet block = Objects.requireNonNull(blocks.get(index));
        block.clear(channel % BLOCK);
        closedBlocks.clear(index);
        if (block.isEmpty()) {
            blocks.remove(index);
        }
        channelsInPath.computeIfPresent(vpi(channel), (vpi, count) -> count == 1 ? null : count - 1);
    }

    private void markPath(int vpi, boolean taken) {
        wholePaths.set(vpi, taken);
        closedBlocks.set(vpi * BLOCKS_IN_PATH, (vpi + 1) * BLOCKS_IN_PATH, taken);
    }

    private static int firstIn(int blockIndex) {
        return blockIndex % BLOCKS_IN_PATH == 0 ? Endpoint.FIRST_VCI : 0;
    }
}
