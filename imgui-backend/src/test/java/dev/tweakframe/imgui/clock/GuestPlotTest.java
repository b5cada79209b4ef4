package dev.tweakframe.imgui.clock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.imgui.testing.GlWindow;
import imgui.ImGui;
import imgui.extension.implot.ImPlot;
import imgui.extension.implot.ImPlotContext;
import org.junit.jupiter.api.Test;

class GuestPlotTest extends Driven {
    @Test
    void aHundredOverlaysLeaveTheHostsImPlotContextAndNoNativeMemory() {
        ImPlotContext hosts = ImPlot.createContext();
        ImPlot.setCurrentContext(hosts);
        try {
            plotWithNewOverlay();
            int blocks = ImGui.getIO().getMetricsActiveAllocations();
            for (int i = 0; i < 100; i++) {
                plotWithNewOverlay();
                assertThat(ImPlot.getCurrentContext().ptr).isEqualTo(hosts.ptr);
            }
            assertThat(ImGui.getIO().getMetricsActiveAllocations()).isLessThan(blocks + 20);
        } finally {
            ImPlot.destroyContext(hosts);
        }
    }

    @Test
    void aHostWithoutImPlotIsLeftWithout() {
        plotWithNewOverlay();
        assertThat(ImPlot.getCurrentContext().ptr).isZero();
    }

    private void plotWithNewOverlay() {
        try (Overlay guest = Overlay.guest()) {
            guest.clock().watch("Two", () -> 2);
            for (int frame = 0; frame < 3; frame++) {
                ImGui.newFrame();
                guest.render();
                ImGui.render();
            }
            assertThat(user.sight().controls()).as("a chart").anyMatch(area -> area.height() > 100);
        }
    }

    @Test
    void aHundredOverlaysOnAWindowEachPlot() {
        try (GlWindow window = GlWindow.offscreen(540, 300)) {
            for (int i = 0; i < 100; i++) {
                try (Overlay attached = Overlay.attach(window.handle())) {
                    attached.clock().watch("Two", () -> 2);
                    attached.render();
                    attached.render();
                    assertThat(user.sight().controls()).as("a chart").anyMatch(area -> area.height() > 100);
                }
            }
        }
    }
}
