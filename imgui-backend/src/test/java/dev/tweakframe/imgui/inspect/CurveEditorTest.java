package dev.tweakframe.imgui.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.curve.Curve;
import dev.tweakframe.curve.Gradient;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The editors of curves and gradients, with the mouse. */
class CurveEditorTest extends Driven {
    static final class Effect {
        Curve jump = Curve.of(0, 0, 0.5f, 1, 1, 0);
        Gradient fade = Gradient.parse("0 1 0.8 0.2 1; 1 0.6 0 0.4 0.3");
        float speed = 1;
    }

    private final Effect effect = new Effect();

    @BeforeEach
    void inspect() {
        overlay.inspect("Effect", effect);
    }

    /** A place in a control, from its left and from its top, as shares of the area inside the margin. */
    private Area in(String label, float across, float down) {
        Area button = user.control(label, 0);
        float left = user.control("speed", 0).x();
        Area area = new Area(left, button.y(), button.x() - 2 - left, (label.equals("jump") ? 4 : 2) * 25 - 4);
        return new Area(
                area.x() + 7.5f + across * (area.width() - 15), area.y() + 7.5f + down * (area.height() - 15), 0, 0);
    }

    @Test
    void aPointIsDraggedAndTheDragIsOneEntry() {
        user.drag(in("jump", 0.5f, 0), -40, 20).screenshot("curve");
        assertThat(effect.jump.size()).isEqualTo(3);
        assertThat(effect.jump.x(1)).isBetween(0.2f, 0.4f);
        assertThat(effect.jump.y(1)).isBetween(0.6f, 0.85f);
        assertThat(user.menu("Tools", "Changes").click("Copy as Java").clipboard())
                .isEqualTo("effect.jump = dev.tweakframe.curve.Curve.parse(\"" + effect.jump + "\");\n");
        user.press("Ctrl+Z");
        assertThat(effect.jump).isEqualTo(new Effect().jump);
    }

    @Test
    void aClickAddsAPointAndADoubleClickRemovesIt() {
        user.click(in("jump", 0.75f, 0.2f)).frames(60);
        assertThat(effect.jump.size()).isEqualTo(4);
        assertThat(effect.jump.x(2)).isEqualTo(0.75f, within(0.02f));
        user.moveTo(in("jump", 0.75f, 0.2f))
                .button(0, true)
                .button(0, false)
                .button(0, true)
                .button(0, false)
                .frames(2);
        assertThat(effect.jump).isEqualTo(new Effect().jump);
    }

    @Test
    void escapeTakesADragBack() {
        user.hold(in("jump", 0.5f, 0), 30, 30);
        assertThat(effect.jump).isNotEqualTo(new Effect().jump);
        user.press("Escape").button(0, false).frames(2);
        assertThat(effect.jump).isEqualTo(new Effect().jump);
        assertThat(user.windows()).contains("Effect");
        assertThat(user.model().history().entries()).isEmpty();
    }

    @Test
    void aStopIsAddedMovedAndRecoloured() {
        user.drag(in("fade", 0.5f, 0), -40, 0);
        assertThat(effect.fade.size()).isEqualTo(3);
        assertThat(effect.fade.position(1)).isBetween(0.2f, 0.4f);
        assertThat(effect.fade.channel(1, 1)).isEqualTo(0.4f, within(0.02f));
        user.drag(in("fade", 0.05f, 1), -50, 0).screenshot("gradient");
        assertThat(effect.fade.channel(1, 0)).isLessThan(0.7f);
        assertThat(effect.fade.channel(0, 0)).isOne();
    }

    @Test
    void theyAreTypedCopiedAndPastedAsText() {
        assertThat(user.context("jump", "Copy").clipboard()).isEqualTo("0 0; 0.5 1; 1 0");
        user.click("jump", 0).frames(3).replace("0 5; 1 6").press("Enter");
        assertThat(effect.jump).isEqualTo(Curve.of(0, 5, 1, 6));
        user.clipboard("0 1; 2 3").context("jump", "Paste");
        assertThat(effect.jump).isEqualTo(Curve.of(0, 1, 2, 3));
    }

    @Test
    void thePickerCanBeUsedInASmallWindow() {
        user.resize(320, 240).frames(3).click(in("fade", 1, 1)).frames(30).screenshot("small-gradient-picker");
        Area darkShade = new Area(100, 200, 0, 0);
        Area faintAlpha = new Area(252, 200, 0, 0);

        user.click(darkShade).click(faintAlpha);

        assertThat(effect.fade.channel(0, 0)).isLessThan(0.1f);
        assertThat(effect.fade.channel(0, 3)).isLessThan(0.1f);
    }

    @Test
    void aStopThatIsBrighterThanWhiteOpensNoPickerThatWouldClampIt() {
        Area swatch = in("fade", 1, 1);
        effect.fade = Gradient.parse("0 8 2 0.5 1");
        user.click(swatch).frames(30).click(new Area(swatch.x() + 40, swatch.y() + 90, 0, 0));
        assertThat(effect.fade).hasToString("0 8 2 0.5 1");
        effect.fade = Gradient.parse("0 1 0.2 0.5 1");
        user.click(swatch).frames(30).click(new Area(swatch.x() + 40, swatch.y() + 90, 0, 0));
        assertThat(effect.fade.toString()).isNotEqualTo("0 1 0.2 0.5 1");
    }
}
