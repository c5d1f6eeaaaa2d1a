package dev.signalbox.atm.link;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChannelPoolTest {
    private final ChannelPool pool = new ChannelPool(2);

    @Test
    void givesEveryChannelOnceSkippingReservedVcisAndWholePaths() {
        assertThat(pool.take(ChannelPool.channel(1, 0))).isTrue();
        int given = 0;
        for (int channel = pool.findFree(false); channel != ChannelPool.NONE; channel = pool.findFree(false)) {
            int expected = ChannelPool.channel(given < 65_504 ? 0 : 2, 32 + given++ % 65_504);
            assertThat(channel == expected && pool.take(channel)).isTrue();
        }
        assertThat(given).isEqualTo(2 * 65_504);

        pool.free(ChannelPool.channel(2, 4000));
        assertThat(pool.findFree(false)).isEqualTo(ChannelPool.channel(2, 4000));
    }

    @Test
    void aPathAndTheChannelsInItExcludeEachOther() {
        int channel = ChannelPool.channel(2, 50);
        pool.take(channel);
        assertThat(pool.take(channel) || pool.take(ChannelPool.channel(2, 0))).isFalse();
        assertThat(pool.take(pool.findFree(true))).isTrue();
        assertThat(pool.take(ChannelPool.channel(1, 50))).isFalse();
        assertThat(pool.findFree(true)).isEqualTo(ChannelPool.NONE);

        pool.free(channel);

        assertThat(pool.findFree(true)).isEqualTo(ChannelPool.channel(2, 0));
    }
}
