package dev.tweakframe.imgui.front;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class BoxTest extends Driven {
    @Test
    void aConfirmationAnswersOnTheFramesThread() {
        AtomicReference<CompletableFuture<Boolean>> asked = new AtomicReference<>();
        CompletableFuture.runAsync(() -> asked.set(overlay.boxes().confirm("Sure?")))
                .join();
        CompletableFuture<Thread> answeredOn = asked.get().thenApply(yes -> yes ? Thread.currentThread() : null);
        user.untilShown("Sure?").frames(3);
        assertThat(answeredOn).isNotDone();
        user.press("Enter").until(answeredOn::isDone);
        assertThat(answeredOn).isCompletedWithValue(Thread.currentThread());
    }

    @Test
    void closingABoxIsNoAndCancellingItsFutureClosesIt() {
        CompletableFuture<Boolean> answer = overlay.boxes().confirm("Sure?");
        user.frames(2).press("Escape");
        assertThat(answer).isCompletedWithValue(false);
        CompletableFuture<Void> about = overlay.boxes().about("About", "Text");
        assertThat(user.texts("About")).contains("Text");
        about.cancel(false);
        assertThat(user.windows()).containsExactly("menu bar");
    }

    @Test
    void aBlockingErrorIsModalAndHoldsTheClockWhileFramesGoOn() {
        int[] steps = {0};
        user.eachFrame(() -> overlay.clock().advance(1 / 60.0, seconds -> steps[0]++));
        Dialog dialog = overlay.open("D", Spec.of(field("On", false)));
        user.frames(3);
        CompletableFuture<Void> dismissed = overlay.boxes().blockingError("Disk is gone");
        int before = steps[0];
        user.click("On").frames(20).screenshot("blocking-error");
        assertThat(overlay.boxes().isHolding()).isTrue();
        assertThat(dialog.get("On", boolean.class)).isFalse();
        assertThat(steps[0]).isEqualTo(before);

        user.click("OK").click("On");
        assertThat(dismissed).isCompleted();
        assertThat(dialog.get("On", boolean.class)).isTrue();
        assertThat(steps[0]).isGreaterThan(before);
    }

    @Test
    void errorsCannotBuryTheScreen() {
        for (int i = 0; i < 1000; i++) {
            var unused = overlay.boxes().error("Error " + i);
        }
        assertThat(user.texts("Error")).filteredOn("OK"::equals).hasSize(6);
        assertThat(user.texts("Error")).contains("Error 0", "Error 999", "995");
    }

    @Test
    void closingTheOverlayCancelsWhatIsAsked() {
        CompletableFuture<Boolean> answer = overlay.boxes().confirm("Sure?");
        overlay.close();
        assertThat(answer).isCompletedWithValue(false);
    }
}
