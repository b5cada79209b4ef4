package dev.tweakframe.model;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.spec.Spec;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** When what a tweak or a dialog refers to has gone, the user gets a notice and no error. */
class VanishedValuesTest extends ModelTestBase {
    record Spot(int x) {}

    static final class Level {
        final List<Spot> spots = new ArrayList<>(List.of(new Spot(1), new Spot(2)));
        EnumSet<DayOfWeek> days = EnumSet.of(DayOfWeek.MONDAY);
    }

    private final Level level = new Level();

    @Test
    void aSubDialogOfARemovedElementDoesNotKeepOthersFromOpening() {
        inspect("Level", level);
        workspace.dialogs().openSub(row("spots[1]"));
        level.spots.remove(1);
        workspace.dialogs().openSub(row("spots[0]"));
        assertThat(workspace.openDialogs()).extracting(DialogModel::title).containsExactly("Level", "Spot", "Spot");
    }

    @Test
    void resettingFlagsWhoseSetWasClearedSaysSo() {
        inspect("Level", level);
        type("days", "FRIDAY");
        choose("days", "Clear (set to null)");
        workspace.changes().resetAll();
        assertThat(takeNotices()).singleElement().asString().startsWith("Cannot reset days: what it edited is gone");
        assertThat(boxTexts()).isEmpty();
    }

    @Test
    void switchingToASetWhoseOptionHasGoneSaysSo() {
        List<String> maps = new ArrayList<>(List.of("cave", "hill", "lake"));
        open("Game", Spec.of(field("Map", "cave").options(() -> maps)));
        type("Map", "lake");
        workspace.comparison().flip();
        type("Map", "hill");
        maps.remove("lake");
        workspace.comparison().flip();
        assertThat(takeNotices()).anyMatch(notice -> notice.startsWith("Cannot switch Map: \"lake\" is not an option"));
        assertThat(shown("Map")).isEqualTo("hill");
    }
}
