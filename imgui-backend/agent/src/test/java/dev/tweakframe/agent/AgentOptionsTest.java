package dev.tweakframe.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgentOptionsTest {
    private final List<String> messages = new ArrayList<>();

    @Test
    void eachIsOptional() {
        assertThat(AgentOptions.parse("", messages::add)).isEqualTo(new AgentOptions(List.of(), null, "F1"));
        assertThat(messages).isEmpty();
    }

    @Test
    void sourcesMayRepeatAndPathsBecomeAbsolute() {
        AgentOptions options = AgentOptions.parse(
                "sources=core/src,preset=~/a=b.json, sources=my game/../src,key=insert,", messages::add);

        assertThat(options.sources())
                .containsExactly(
                        Path.of("core/src").toAbsolutePath(), Path.of("src").toAbsolutePath());
        assertThat(options.preset()).isEqualTo(Path.of(System.getProperty("user.home"), "a=b.json"));
        assertThat(options.key()).isEqualTo("INSERT");
        assertThat(messages).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source=src     | there is no such option
            src            | there is no such option
            sources        | it has no value
            sources=       | it has no value
            preset=b.json  | that option is given already
            """)
    void aMistakeIsNamedWithTheValidOptionsAndTheRestCounts(String mistake, String reason) {
        AgentOptions options = AgentOptions.parse("preset=a.json," + mistake + ",key=F2", messages::add);

        assertThat(options)
                .isEqualTo(new AgentOptions(List.of(), Path.of("a.json").toAbsolutePath(), "F2"));
        assertThat(messages)
                .singleElement()
                .asString()
                .contains('"' + mistake + '"', reason, "sources=DIR", "preset=FILE", "key=NAME");
    }
}
