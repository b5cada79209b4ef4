package dev.tweakframe.imgui.controls;

import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** A value is shown truly and changes only as the user meant, and no input is lost on the way. */
class GestureTest extends Driven {
    @Test
    void smallValuesKeepTheirDigits() {
        overlay.open(
                "D",
                Spec.of(
                        field("A", 0.0015),
                        field("B", 0.0024f),
                        field("Damping", 0.99995f),
                        field("Lean", 0.001).angle(),
                        field("Glow", new float[] {0.004f, 0.5f, 1}).color()));
        assertThat(user.texts("D")).contains("0.0015", "0.0024", "0.99995", "0.0573", "0.004", "0.50");
    }

    @Test
    void escapeCancelsADragAndLeavesTheDialogAndTheHistory() {
        Dialog dialog = overlay.open("D", Spec.of(field("Mass", 1.0)));
        user.type("Mass", "2");
        Area box = user.control("Mass", 0);
        user.hold(box, 40, 0).press("Escape").moveTo(box.x() + 5, box.y() + 5).button(0, false);

        assertThat(user.shown("Mass")).isEqualTo("2.000");
        assertThat(dialog.isOpen()).isTrue();
        assertThat(user.press("Ctrl+Z").shown("Mass")).isEqualTo("1.000");
    }

    @Test
    void escapeDoesNotCloseAWindowThatIsBeingMoved() {
        Dialog dialog = overlay.open("D", Spec.of(field("Mass", 1.0)));
        Area window = user.frames(2).sight().window("D");
        user.hold(new Area(window.x() + 99, window.y() + 9, 0, 0), 40, 40)
                .press("Escape")
                .button(0, false);
        assertThat(dialog.isOpen()).isTrue();
    }

    @Test
    void upAndDownApplyAtOnceAndEscapeTakesThemBack() {
        Dialog dialog = overlay.open("D", Spec.of(field("Lives", 3).max(20)));
        user.click("Lives", 0).press("Up", 3).press("Down");
        assertThat(dialog.get("Lives")).isEqualTo(5);
        user.press("PageUp", 2);
        assertThat(dialog.get("Lives")).isEqualTo(20);
        user.press("Escape");
        assertThat(dialog.get("Lives")).isEqualTo(3);

        user.click("Lives", 0).write("2*4").press("Up", 2).press("Enter");
        assertThat(dialog.get("Lives")).isEqualTo(10);
        assertThat(user.press("Ctrl+Z").shown("Lives")).isEqualTo("3");
    }

    @Test
    void arithmeticIsWorkedOutAndPiMeansRadians() {
        Dialog dialog =
                overlay.open("D", Spec.of(field("Step", 1f), field("Turn", 0.0).angle(), field("Count", 1)));
        user.type("Step", "1/60").type("Turn", "pi/2").type("Count", "7/2");
        assertThat(dialog.get("Step")).isEqualTo(1 / 60f);
        assertThat(dialog.get("Turn")).isEqualTo(Math.PI / 2);
        assertThat(user.texts()).contains("must be a whole number");
        assertThat(user.type("Turn", "360/8").shown("Turn")).isEqualTo("45.0 °");
        assertThat(user.type("Step", "1e-50").texts()).contains("too close to zero for a float");
    }

    @Test
    void aHeldButtonRepeatsAsOneEntryOfTheUndoHistory() {
        Dialog dialog = overlay.open("D", Spec.of(field("Lives", 3)));
        user.moveTo(user.control("Lives", 2)).button(0, true).frames(15);
        assertThat(dialog.get("Lives")).isEqualTo(3);
        user.frames(45);
        int held = dialog.get("Lives", int.class);
        user.button(0, false).frames(9);
        assertThat(dialog.get("Lives", int.class)).isEqualTo(held).isGreaterThan(9);
        assertThat(user.press("Ctrl+Z").shown("Lives")).isEqualTo("3");
    }

    @Test
    void aColourTakesAHexCodeInAChannelAndInThePicker() {
        float[] color = {0, 0, 0, 0.5f};
        overlay.open("D", Spec.of(field("Tint", color).color()));
        user.type("Tint", 2, "#ff8800");
        assertThat(color).containsExactly(1, 136 / 255f, 0, 0.5f);
        user.click("Tint", 0).pick("#rrggbb").write("00f").press("Enter");
        assertThat(color).containsExactly(0, 0, 1, 0.5f);
    }

    @Test
    void thePickerKeepsAColourBrighterThanWhiteAndEscapeCancelsItsDrag() {
        float[] color = {8, 2, 0.5f};
        overlay.open("D", Spec.of(field("Sun", color).color()));
        Area picker = user.click("Sun", 0).sight().word("popup", "picker").area();
        user.screenshot("picker");
        Area nearTheTop = new Area(picker.x() + picker.width() / 2, picker.y() + 1, 0, 0);
        user.drag(nearTheTop, 10, -20);
        assertThat(color[0]).isCloseTo(8, within(0.01f));
        assertThat(color[1]).isBetween(3f, 6f);

        float[] kept = color.clone();
        user.hold(nearTheTop, 10, 90).press("Escape").button(0, false);
        assertThat(color).containsExactly(kept);
        assertThat(user.windows()).contains("D");
    }

    static final class Save {
        LocalDate day = LocalDate.of(2000, 1, 1);
    }

    @Test
    void aDateIsTakenInAnySpellingThatHasOneMeaning() {
        Save save = new Save();
        overlay.inspect("D", save);
        user.type("day", "13.05.2009").type("day", "03/04/2009");
        assertThat(save.day).isEqualTo(LocalDate.of(2009, 5, 13));
        assertThat(user.texts()).anyMatch(text -> text.contains("has two meanings"));
    }

    @Test
    void aClickCountsThoughTheRefusalItCausesMovesTheButton() {
        AtomicInteger clicks = new AtomicInteger();
        overlay.open("D", Spec.of(field("Mass", 1).max(3), button("Go", clicks::incrementAndGet)));
        user.click("Mass", 0).write("9").click("Go");
        assertThat(user.texts()).contains("at most 3");
        user.click("Mass", 0).write("2").click("Go");
        assertThat(clicks).hasValue(2);
    }

    @Test
    void neitherABoxNorADialogOfTheProgramEndsAnEntry() {
        Dialog dialog = overlay.open("D", Spec.of(field("Mass", 1)));
        user.click("Mass", 0).write("1");
        var unused = overlay.boxes().error("Out of mana");
        user.frames(3).write("2");
        Dialog other = overlay.open("Other", Spec.of(field("B", 1)));
        user.frames(3).write("3");
        other.close();
        var dismissed = overlay.boxes().blockingError("Disk is gone");
        user.frames(4).press("Enter").frames(3).write("4");
        assertThat(dismissed).isDone();
        assertThat(dialog.get("Mass")).isEqualTo(1);

        user.press("Enter");
        assertThat(dialog.get("Mass")).isEqualTo(1234);
        assertThat(user.texts()).contains("Out of mana");
    }

    @Test
    void anEntryOutlivesItsRowsBeingShown() {
        AtomicBoolean shown = new AtomicBoolean(true);
        Dialog dialog =
                overlay.open("D", Spec.of(field("Other", 0), field("Mass", 1).shownWhen(shown::get)));
        user.click("Mass", 0).write("1");
        shown.set(false);
        user.write("2").screenshot("detached-entry");
        assertThat(user.texts("entry")).containsExactly("Mass", "12");
        shown.set(true);
        assertThat(dialog.get("Mass")).isEqualTo(1);
        user.write("3").press("Enter");
        assertThat(dialog.get("Mass")).isEqualTo(123);
    }

    @Test
    void scrollingAwayDoesNotApplyHalfANumber() {
        int[] numbers = new int[500];
        overlay.inspect("D", numbers);
        user.click("[1]", 0).write("1").scroll("D", 20).write("00");
        assertThat(numbers[1]).isZero();
        user.press("Enter");
        assertThat(numbers[1]).isEqualTo(100);
    }

    @Test
    void pastingFromAnEmptyClipboardChangesNothing() {
        overlay.open("D", Spec.of(field("Name", "Ada")));
        assertThat(user.context("Name", "Paste").shown("Name")).isEqualTo("Ada");
        assertThat(user.texts("notices")).singleElement().asString().contains("holds no text");
    }
}
