package dev.signalbox.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Scratch;
import java.io.File;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssetsTest {
    @Test
    void everyFileIsServedAndNoneNamesAnotherSite() {
        assertThat(new File("src/main/resources/status-page").listFiles())
                .isNotEmpty()
                .allSatisfy(file -> {
                    assertThat(Assets.get("/" + file.getName()).body().length()).isEqualTo(file.length());
                    assertThat(Scratch.read(file.toPath()).replace("http://www.w3.org/2000/svg", ""))
                            .doesNotContain("://");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/absent.js", "/../log4j2.properties", "/../status-page/main.js", "//main.js", "/main"})
    void nothingElseIs(String path) {
        assertThat(Assets.get(path).status().code()).isEqualTo(404);
    }
}
