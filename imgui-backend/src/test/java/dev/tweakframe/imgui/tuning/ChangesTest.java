package dev.tweakframe.imgui.tuning;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import org.junit.jupiter.api.Test;

class ChangesTest extends Driven {
    @Test
    void theWindowListsTweaksAndCopiesThemAsJava() throws Exception {
        Everything world = new Everything();
        overlay.inspect("World", world);
        user.type("speed", "4.5")
                .type("gravity", 1, "-9.8")
                .type("name", "say \"é\"")
                .type("mass", "2")
                .type("mass", "1")
                .menu("Tools", "Changes");
        assertThat(user.in("Changes").shown("World › speed")).isEqualTo("1 4.5 path");
        user.click("Copy as Java").screenshot("changes");
        assertThat(user.clipboard()).isEqualTo("""
                world.gravity.y = -9.8f;
                world.name = "say \\"\\u00e9\\"";
                world.speed = 4.5f;
                """);

        user.click("Reset all");
        assertThat(world.state()).isEqualTo(new Everything().state());
    }

    @Test
    void boundAndUnboundFieldsAreNamedAfterTheirClassOrLabel() {
        overlay.open("D", Spec.of(field("Top speed", new Everything(), "speed"), field("Spawn count", 1)));
        user.type("Top speed", "2")
                .type("Spawn count", "3")
                .menu("Tools", "Changes")
                .click("Copy as Java");
        assertThat(user.clipboard()).isEqualTo("spawnCount = 3;\neverything.speed = 2f;\n");
    }
}
