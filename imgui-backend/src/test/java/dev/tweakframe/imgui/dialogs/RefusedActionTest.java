package dev.tweakframe.imgui.dialogs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.internal.fault.Refusal;
import org.junit.jupiter.api.Test;

class RefusedActionTest extends Driven {
    @Test
    void anActionThatIsRefusedAfterTheFrameGivesANoticeAndNoFault() {
        new Ui(user.model(), new Shortcuts()).later(() -> {
            throw Refusal.gone();
        });

        assertThat(user.texts("notices")).containsExactly(Refusal.gone().reason());
        assertThat(takeLog()).isEmpty();
    }
}
