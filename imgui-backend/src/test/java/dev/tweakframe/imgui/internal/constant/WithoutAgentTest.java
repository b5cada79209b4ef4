package dev.tweakframe.imgui.internal.constant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import org.junit.jupiter.api.Test;

class WithoutAgentTest extends Driven {
    static final class Rules {
        static final float GRAVITY = 20f;

        private Rules() {}
    }

    @Test
    void aConstantSaysWhyItIsLockedAndNamesTheAgent() {
        overlay.inspect("Rules", Rules.class);

        assertThat(user.tooltip("GRAVITY")).contains("static final", "-javaagent:tweakframe-agent.jar");
        assertThat(user.windows()).doesNotContain("Constants");
    }
}
