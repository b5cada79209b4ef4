package dev.tweakframe.imgui.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Fields;
import dev.tweakframe.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the views show of a game that replaces its objects, and how a closed dialog comes back. */
class RealGameTest extends Driven {
    enum Kind {
        ORC,
        BAT
    }

    static final class Enemy {
        Kind kind = Kind.ORC;
        int id = 7;
        float life = 12.5f;
    }

    static final class Level {
        float speed = 1;
        final List<Enemy> enemies = List.of(new Enemy());
    }

    static final class Game {
        Level level = new Level();
        long window = 0x7f12_3456_7000L;
        final int version = Integer.parseInt("3");
    }

    private final Game game = new Game();

    @Test
    void aDialogThatEscapeClosedComesBackFromTheMenuAndThePalette() {
        Level level = game.level;
        overlay.inspect("Level", level);
        user.type("speed", "5").press("Escape");
        assertThat(user.windows()).doesNotContain("Level");
        user.menu("Tools", "Reopen Level").press("Ctrl+Z");
        assertThat(level.speed).isOne();
        user.closeWindow("Level").press("Ctrl+P").write("reopen").press("Enter");
        assertThat(user.frames(2).windows()).contains("Level");
    }

    @Test
    void tweaksFollowWhileTheOverlayIsHidden() {
        overlay.inspect("Game", game);
        user.click("level").type("speed", "5");
        overlay.display().visible(false);
        game.level = new Level();
        user.frames(2);
        assertThat(game.level.speed).isEqualTo(5);
    }

    @Test
    void theChangesWindowSaysWhatEachTweakBelongsTo(@TempDir Path folder) throws IOException {
        overlay.inspect("Game", game);
        user.click("level").type("speed", "5").click("enemies").screenshot("summary");
        assertThat(user.texts("Game")).containsSubsequence("[0]", "Enemy", "kind ", "ORC", "id ", "7");
        user.click("[0]").type("life", "99");
        overlay.presets()
                .load(Files.writeString(
                        folder.resolve("p.json"),
                        "{\"format\": 1, \"values\": {\"Game\": {\"level.enemies[3].life\": 1}}}"));
        user.menu("Tools", "Changes").screenshot("changes-scopes");
        assertThat(user.texts("Changes"))
                .containsSubsequence(
                        "Game › level.enemies[0].life",
                        "object",
                        "Game › level.speed",
                        "path",
                        "Game › level.enemies[3].life",
                        "waits");
        user.click("Game › level.speed").pick("Keep it with this object");
        game.level = new Level();
        user.frames(3);
        assertThat(game.level.speed).isOne();
    }

    @Test
    void aLockedRowSaysWhyAndAHandleCanBeUnlocked() {
        overlay.inspect("Game", game);
        assertThat(user.tooltip("version")).contains("final");
        assertThat(user.isEditable("window")).isFalse();
        assertThat(user.tooltip("window")).contains("native handle");
        user.context("window", "Unlock").type("window", "8");
        assertThat(game.window).isEqualTo(8);
    }

    @Test
    void aPinnedRowIsTweakedUnderItsOwnName() {
        List<String> told = new ArrayList<>();
        overlay.open(
                "Hero",
                Spec.of(Fields.group("Jump", Fields.field("Height", 1f).onApply(change -> told.add(change.label())))));
        user.context("Height", "Pin to favourites").in("Favourites").type("Jump.Height", "2");
        assertThat(told).containsExactly("Height");
        assertThat(user.in(null).menu("Tools", "Changes").texts("Changes")).contains("Hero › Jump.Height");
    }

    @Test
    void theChangesWindowNamesOnlyTheEditedComponents() {
        overlay.open("Hero", Spec.of(Fields.field("Position", new Vector3f(1, 2, 3))));
        user.type("Position", 0, "7").type("Position", 2, "9").menu("Tools", "Changes");
        assertThat(user.texts("Changes")).containsSubsequence("Hero › Position (x, z)", "1, 3", "7, 9");
    }

    @Test
    void theSameRowsAreOpenAfterAVisitToTheMenu() {
        overlay.inspect("Game", game);
        user.click("level").click("enemies");
        game.level = null;
        assertThat(user.texts("Game")).doesNotContain("enemies");
        game.level = new Level();
        assertThat(user.frames(2).texts("Game")).contains("[0]");

        user.click("enemies");
        game.level = null;
        user.frames(2);
        game.level = new Level();
        assertThat(user.frames(2).texts("Game")).contains("enemies").doesNotContain("[0]");
    }
}
