package dev.tweakframe.imgui.internal.host.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.internal.host.context.OwnContext;
import dev.tweakframe.imgui.internal.host.display.Fonts;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EventQueueTest {
    private final OwnContext context = new OwnContext((source, fault) -> {
        throw new AssertionError(source, fault);
    });
    private Duration now = Duration.ZERO;
    private final EventQueue queue = new EventQueue(() -> now.toNanos());

    @BeforeEach
    void enter() {
        context.enter();
        ImGui.getIO().setIniFilename(null);
        ImGui.getIO().setDisplaySize(100, 100);
        ImGui.getIO().setConfigInputTrickleEventQueue(false);
        Fonts.load(1);
    }

    @AfterEach
    void leave() {
        context.leave();
        context.destroy();
    }

    @Test
    void twoTapsBetweenFramesAreTwoPresses() {
        tap();
        tap();

        assertThat(pressesInTheNextFrames()).isEqualTo(2);
    }

    @Test
    void inputForAProgramThatStoppedRenderingIsNotReplayed() {
        tap();
        now = now.plusMinutes(1);
        assertThat(queue.stale()).isTrue();

        assertThat(pressesInTheNextFrames()).isZero();
        assertThat(queue.stale()).isFalse();
    }

    @Test
    void aProgramThatSleepsUntilAnEventStillGetsIt() {
        pressesInTheNextFrames();
        now = now.plusMinutes(1);
        tap();

        assertThat(pressesInTheNextFrames()).isOne();
    }

    @Test
    void slowFramesAndTypingMakeInputWaitLonger() {
        now = now.plusSeconds(3);
        queue.feed(ImGui.getIO(), 1, false);
        tap();
        now = now.plusSeconds(3);
        assertThat(pressesInTheNextFrames()).isOne();

        queue.frameEnded(true, false);
        tap();
        now = now.plusSeconds(5);
        assertThat(pressesInTheNextFrames()).isOne();
    }

    private void tap() {
        queue.press(ImGuiKey.Backspace, 0, false);
        queue.release(ImGuiKey.Backspace);
    }

    private int pressesInTheNextFrames() {
        int presses = 0;
        for (int frame = 0; frame < 6; frame++) {
            queue.feed(ImGui.getIO(), 1, false);
            ImGui.newFrame();
            presses += ImGui.isKeyPressed(ImGuiKey.Backspace, false) ? 1 : 0;
            ImGui.endFrame();
        }
        return presses;
    }
}
