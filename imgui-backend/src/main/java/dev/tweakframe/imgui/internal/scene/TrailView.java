package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.scene.trail.Trails;

/** Draws the trails: the past fading out in the trail's colour, the ghost in grey, and the preview in yellow. */
final class TrailView implements Trails.Visitor {
    private static final int PREVIEW = Theme.rgb(0xFFD24A);
    private static final int GHOST = Theme.rgb(0xC9CED6);
    private static final float GHOST_OPACITY = 0.6f;
    private static final float OLDEST_OPACITY = 0.25f;

    /** A piece that is this many times longer than the last, such as a respawn, is drawn faintly. */
    private static final double TELEPORT_FACTOR = 20;

    private static final float TELEPORT_OPACITY = 0.2f;

    /** A dark outline makes a trail stand out on a bright scene. It doubles the work, so many trails go without. */
    private static final int MAX_OUTLINED = 8;

    private static final int[] COLORS = {
        Theme.rgb(0x4FD8E8), Theme.rgb(0x7BE495), Theme.rgb(0xC79BFF), Theme.rgb(0xFF9EC7), Theme.ACCENT
    };

    private final Ui ui;
    private final Trails trails;
    private final ScenePainter painter;
    private boolean drawingOutlines;
    private int color;
    private double lastLength;

    TrailView(Ui ui, Trails trails, ScenePainter painter) {
        this.ui = ui;
        this.trails = trails;
        this.painter = painter;
    }

    static int colorOf(int colorIndex) {
        return COLORS[colorIndex % COLORS.length];
    }

    void draw() {
        if (trails.count() <= MAX_OUTLINED) {
            drawingOutlines = true;
            trails.visit(this);
        }
        drawingOutlines = false;
        trails.visit(this);
    }

    @Override
    public void beginTrail(int colorIndex) {
        color = colorOf(colorIndex);
        lastLength = Double.POSITIVE_INFINITY;
    }

    @Override
    public void piece(Trails.Part part, float progress, double[] xyz, int from, int to) {
        double dx = xyz[to] - xyz[from];
        double dy = xyz[to + 1] - xyz[from + 1];
        double dz = xyz[to + 2] - xyz[from + 2];
        double length = Math.sqrt(dx * dx + dy * dy + dz * dz);
        if (length > 0) {
            boolean teleport = length > TELEPORT_FACTOR * lastLength;
            int shade = switch (part) {
                case PAST -> withOpacity(color, OLDEST_OPACITY + (1 - OLDEST_OPACITY) * progress, teleport);
                case GHOST -> withOpacity(GHOST, GHOST_OPACITY, teleport);
                case PREVIEW -> withOpacity(PREVIEW, 1, teleport);
            };
            if (drawingOutlines) {
                shade = (shade >>> 25) << 24; // Black, and half as opaque.
            }
            float thickness = ui.theme.px(drawingOutlines ? 5 : 2);
            painter.line(xyz[from], xyz[from + 1], xyz[from + 2], xyz[to], xyz[to + 1], xyz[to + 2], shade, thickness);
            lastLength = length;
        }
        if (part == Trails.Part.PREVIEW && progress == 1) {
            painter.ring(xyz[to], xyz[to + 1], xyz[to + 2], ui.theme.px(5), PREVIEW);
        }
    }

    private static int withOpacity(int color, float opacity, boolean teleport) {
        return (color & 0xFFFFFF) | (Math.round(255 * opacity * (teleport ? TELEPORT_OPACITY : 1)) << 24);
    }
}
