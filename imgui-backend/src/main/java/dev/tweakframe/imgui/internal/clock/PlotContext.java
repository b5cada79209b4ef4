package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.host.context.NativePointerGetter;
import dev.tweakframe.imgui.internal.widget.Theme;
import imgui.extension.implot.ImPlot;
import imgui.extension.implot.ImPlotContext;
import imgui.extension.implot.flag.ImPlotCol;
import imgui.extension.implot.flag.ImPlotStyleVar;
import org.jspecify.annotations.Nullable;

/** An ImPlot context that is current only while we plot, so that a host's own is left as it is. */
final class PlotContext {
    private static final NativePointerGetter CURRENT = NativePointerGetter.behind(ImPlot.class, "nGetCurrentContext");

    private final ImPlotContext previous = new ImPlotContext(0);
    private @Nullable ImPlotContext own;
    private boolean closed;

    /** Holds the lock throughout, because the event thread may close an overlay that another thread draws. */
    synchronized void run(Runnable plotting) {
        if (closed) {
            return;
        }
        previous.ptr = CURRENT.get();
        try {
            own = own == null ? create() : own;
            ImPlot.setCurrentContext(own);
            plotting.run();
        } finally {
            ImPlot.setCurrentContext(previous);
        }
    }

    private static ImPlotContext create() {
        ImPlotContext context = ImPlot.createContext();
        ImPlot.setCurrentContext(context);
        // Never popped: they go with the context.
        ImPlot.pushStyleColor(ImPlotCol.PlotBg, Theme.BAR);
        ImPlot.pushStyleColor(ImPlotCol.AxisText, Theme.DIM);
        ImPlot.pushStyleColor(ImPlotCol.AxisGrid, Theme.BAND);
        ImPlot.pushStyleVar(ImPlotStyleVar.PlotBorderSize, 0f);
        ImPlot.pushStyleVar(ImPlotStyleVar.MinorAlpha, 1f);
        return context;
    }

    synchronized void close() {
        closed = true;
        if (own != null) {
            ImPlot.destroyContext(own);
            own = null;
        }
    }
}
