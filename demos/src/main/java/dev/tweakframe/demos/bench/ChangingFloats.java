package dev.tweakframe.demos.bench;

import static dev.tweakframe.spec.Bindings.element;
import static dev.tweakframe.spec.Bindings.member;
import static dev.tweakframe.spec.Fields.field;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.spec.Spec;
import imgui.ImGui;
import imgui.flag.ImGuiCond;
import java.util.List;
import java.util.stream.IntStream;

/** Floats that change in every frame, and the ways to show them. Twenty are members of an object, and more an array. */
final class ChangingFloats {
    /** More than are in view. Changing all 10,000 would be the program's cost, not the dialog's. */
    private static final int CHANGING = 32;

    static final class Twenty {
        @Tweak(min = 0, max = 1)
        float a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t;

        void set(float[] v) {
            a = v[0];
            b = v[1];
            c = v[2];
            d = v[3];
            e = v[4];
            f = v[5];
            g = v[6];
            h = v[7];
            i = v[8];
            j = v[9];
            k = v[10];
            l = v[11];
            m = v[12];
            n = v[13];
            o = v[14];
            p = v[15];
            q = v[16];
            r = v[17];
            s = v[18];
            t = v[19];
        }
    }

    private final float[] values;

    private final Twenty twenty = new Twenty();
    private final String[] labels;
    private final float[] slider = new float[1];

    ChangingFloats(int count) {
        values = new float[count];
        labels = new String[count];
        for (int i = 0; i < count; i++) {
            values[i] = i * 0.37f % 1;
            labels[i] = count == 20 ? Character.toString('a' + i) : "[" + i + "]";
        }
    }

    void change() {
        for (int i = 0; i < Math.min(values.length, CHANGING); i++) {
            values[i] = values[i] > 0.99f ? 0 : values[i] + 0.0013f;
        }
        twenty.set(values);
    }

    Spec managed() {
        return Spec.of(IntStream.range(0, values.length)
                .mapToObj(i -> field(labels[i], values.length == 20 ? member(twenty, labels[i]) : element(values, i))
                        .range(0, 1))
                .toList());
    }

    Spec auto() {
        return Spec.inspect(values.length == 20 ? twenty : values);
    }

    /** Plots the first three of the twenty. */
    void watch(Clock clock) {
        List.of("a", "b", "c").forEach(name -> clock.watch(name, twenty, name));
    }

    /** What one would write without Tweakframe. */
    void plain() {
        begin();
        sliders(0, values.length);
        ImGui.end();
    }

    /** The same, clipped by hand to the rows in view. */
    void clipped() {
        begin();
        float line = ImGui.getFrameHeightWithSpacing();
        float top = ImGui.getCursorPosY();
        int first = (int) (ImGui.getScrollY() / line);
        ImGui.setCursorPosY(top + first * line);
        sliders(first, Math.min(values.length, first + (int) (HeadlessFrames.HEIGHT / line) + 1));
        ImGui.setCursorPosY(top + values.length * line);
        ImGui.dummy(0, 0);
        ImGui.end();
    }

    private static void begin() {
        ImGui.setNextWindowPos(8, 33, ImGuiCond.Once);
        ImGui.setNextWindowSize(HeadlessFrames.WIDTH, HeadlessFrames.HEIGHT, ImGuiCond.Once);
        ImGui.begin("Values");
    }

    private void sliders(int from, int until) {
        for (int i = from; i < until; i++) {
            slider[0] = values[i];
            if (ImGui.sliderFloat(labels[i], slider, 0, 1)) {
                values[i] = slider[0];
            }
        }
    }
}
