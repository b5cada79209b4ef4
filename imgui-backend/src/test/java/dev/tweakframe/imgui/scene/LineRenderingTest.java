package dev.tweakframe.imgui.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL32C.glGetError;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Logbook;
import dev.tweakframe.imgui.testing.Picture;
import dev.tweakframe.scene.Pen;
import dev.tweakframe.scene.Scene;
import dev.tweakframe.spec.Fields;
import dev.tweakframe.spec.Spec;
import imgui.ImGui;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the pixels of debug shapes with JOML's projection, in an attached overlay and in a guest. */
class LineRenderingTest {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 400;
    private static final int MENU_BAR = 26;
    private static final int RED = 0xFF0000;
    private static final TestCamera PERSPECTIVE = TestCamera.perspective(WIDTH, HEIGHT);
    private static final TestCamera FLAT = TestCamera.flat(WIDTH, HEIGHT);

    /** Runs a test, which it gives a way to draw a frame and get its picture. */
    enum Host {
        ATTACHED {
            @Override
            void run(Consumer<Function<Consumer<Overlay>, Picture>> test) {
                try (GlWindow window = GlWindow.offscreen(WIDTH, HEIGHT);
                        Overlay overlay = Overlay.attach(window.handle())) {
                    test.accept(draw -> {
                        for (int frame = 0; frame < 2; frame++) {
                            window.clear();
                            draw.accept(overlay);
                            overlay.render();
                        }
                        assertThat(glGetError()).isZero();
                        return window.picture();
                    });
                }
            }
        },
        GUEST {
            @Override
            void run(Consumer<Function<Consumer<Overlay>, Picture>> test) {
                try (Driver user = new Driver().resize(WIDTH, HEIGHT)) {
                    ImGui.getStyle().setAntiAliasedLinesUseTex(false); // Screenshots do not filter the font texture.
                    test.accept(draw ->
                            user.eachFrame(() -> draw.accept(user.overlay())).screenshot("scene-lines"));
                }
            }
        };

        abstract void run(Consumer<Function<Consumer<Overlay>, Picture>> test);
    }

    @AutoClose
    @SuppressWarnings("UnusedVariable") // JUnit closes it
    private final Logbook failsOnAFault = new Logbook();

    private static Consumer<Overlay> inRed(TestCamera camera, Consumer<Pen> draw) {
        return overlay -> {
            camera.giveTo(overlay.scene());
            draw.accept(overlay.scene().color(RED));
        };
    }

    /** The centres of the pixels that are mostly red. A guest's lines are smoothed. */
    private static List<Area> red(Picture picture) {
        List<Area> pixels = new ArrayList<>();
        for (int y = MENU_BAR; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                if (picture.at(x, y) >> 16 > 0x70 && (picture.at(x, y) & 0xFF) < 0x70) {
                    pixels.add(new Area(x + 0.5f, y + 0.5f, 0, 0));
                }
            }
        }
        return pixels;
    }

    private static double distance(Area pixel, Area from, Area to) {
        return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), pixel.x(), pixel.y());
    }

    /** Every red pixel is on the line, and there is one near each part of it that is in the window. */
    private static void assertLine(Picture picture, Area from, Area to) {
        List<Area> pixels = red(picture);
        assertThat(pixels).isNotEmpty().allMatch(pixel -> distance(pixel, from, to) < 1.5);
        assertThat(IntStream.rangeClosed(0, 200)
                        .mapToObj(i -> new Area(
                                from.x() + (to.x() - from.x()) * i / 200,
                                from.y() + (to.y() - from.y()) * i / 200,
                                0,
                                0))
                        .filter(at -> at.x() > 0 && at.x() < WIDTH && at.y() > MENU_BAR && at.y() < HEIGHT))
                .allMatch(at -> pixels.stream().anyMatch(pixel -> distance(pixel, at, at) < 2));
    }

    @ParameterizedTest
    @EnumSource
    void linesLieWhereTheCameraProjectsThem(Host host) {
        Random random = new Random(14);
        host.run(frame -> {
            for (TestCamera camera : List.of(
                    PERSPECTIVE,
                    TestCamera.reversedDepth(WIDTH, HEIGHT),
                    TestCamera.isometric(WIDTH, HEIGHT),
                    FLAT,
                    TestCamera.flatWithYDown(WIDTH, HEIGHT))) {
                float depth = camera.name().startsWith("2D") ? 0 : 1;
                Vector3f a = new Vector3f(random.nextFloat(-3, -1), random.nextFloat(-2, 2), depth);
                Vector3f b = new Vector3f(random.nextFloat(1, 9), random.nextFloat(-2, 2), -depth);
                Picture picture = frame.apply(inRed(camera, pen -> pen.line(a.x, a.y, a.z, b.x, b.y, b.z)));
                assertLine(picture, camera.at(a), camera.at(b));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void aLineIsCutWhereItPassesBehindTheCamera(Host host) {
        host.run(frame -> {
            for (TestCamera camera : List.of(PERSPECTIVE, TestCamera.reversedDepth(WIDTH, HEIGHT))) {
                Picture picture = frame.apply(inRed(camera, pen -> {
                    pen.line(0, 0, 0, 16, 9, 20);
                    pen.line(14, 12, 20, 15, 12, 20);
                    pen.point(14, 12, 20);
                    pen.label(14, 12, 20, "behind");
                }));
                assertLine(picture, camera.at(0, 0, 0), camera.at(0.48f * 16, 0.48f * 9, 0.48f * 20));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void nanIsLeftOutAndARayToAHugeCoordinateKeepsItsDirection(Host host) {
        host.run(frame -> {
            Picture picture = frame.apply(inRed(FLAT, pen -> {
                for (float bad : new float[] {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
                    pen.line(0, 0, 0, bad, 1, 0);
                    pen.arrow(bad, 0, 0, 1, 1, 0);
                    pen.circle(0, 0, 0, bad);
                    pen.box(0, 0, 0, 1, bad, 0);
                    pen.point(0, bad, 0);
                    pen.label(0, 0, bad, "bad");
                }
                pen.point(Float.MAX_VALUE, 0, 0);
                pen.line(2e30f, 1e30f, 0, -2, -1, 0);
            }));
            assertLine(picture, FLAT.at(-2, -1, 0), FLAT.at(20, 10, 0));
            assertLine(
                    frame.apply(inRed(FLAT, pen -> pen.line(-3e38f, 1, 0, 3e38f, 1, 0))),
                    FLAT.at(-9, 1, 0),
                    FLAT.at(9, 1, 0));
        });
    }

    @ParameterizedTest
    @EnumSource
    void aViewportMovesAndClipsTheDrawing(Host host) {
        host.run(frame -> {
            Picture picture = frame.apply(overlay -> {
                Scene scene = overlay.scene();
                scene.camera(FLAT.view(), FLAT.projection());
                scene.viewport(300, 20, WIDTH / 2, HEIGHT / 2);
                scene.color(RED).line(-100, 2, 0, 100, 2, 0);
            });
            assertLine(picture, new Area(300, 230, 0, 0), new Area(620, 230, 0, 0));
        });
    }

    @ParameterizedTest
    @EnumSource
    void shapesHaveTheirSizes(Host host) {
        Area center = FLAT.at(0, 0, 0);
        host.run(frame -> {
            assertThat(red(frame.apply(inRed(FLAT, pen -> pen.circle(0, 0, 0, 2)))))
                    .hasSizeGreaterThan(500)
                    .allMatch(pixel -> Math.abs(distance(pixel, center, center) - 100) < 2);
            assertThat(red(frame.apply(inRed(FLAT, pen -> pen.box(-2, -2, 0, 2, 2, 0)))))
                    .hasSizeGreaterThan(750)
                    .allMatch(pixel ->
                            Math.abs(Math.max(Math.abs(pixel.x() - center.x()), Math.abs(pixel.y() - center.y())) - 100)
                                    < 2);
            assertThat(red(frame.apply(inRed(FLAT, pen -> pen.point(0, 0, 0)))))
                    .hasSize(16)
                    .allMatch(pixel -> distance(pixel, center, center) < 3);
        });
    }

    @ParameterizedTest
    @EnumSource
    void shapesLieUnderTheDialogs(Host host) {
        Spec dialog = Spec.of(Fields.field("Count", 1), Fields.field("Boss", false));
        host.run(frame -> {
            Picture plain = frame.apply(overlay -> overlay.open("Dialog", dialog));
            Picture covered = frame.apply(inRed(FLAT, pen -> {
                pen.grid(0, 0, 0, 0.02f, 700, 0, 0, 1);
                IntStream.range(0, 60).forEach(i -> pen.label(-6.5f, 4 - i * 0.1f, 0, "label ".repeat(9)));
            }));
            assertThat(red(covered)).hasSizeGreaterThan(WIDTH * HEIGHT / 3);
            for (int x = 20; x < 250; x++) {
                assertThat(covered.at(x, 75)).isEqualTo(plain.at(x, 75)).isNotEqualTo(Picture.BACKGROUND);
            }
        });
    }
}
