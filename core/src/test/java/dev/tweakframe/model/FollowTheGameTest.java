package dev.tweakframe.model;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Pool;
import dev.tweakframe.Dialog;
import dev.tweakframe.internal.dialog.ClosedDialog;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.spec.Spec;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tweaks last through menus, levels, lists and pools. */
class FollowTheGameTest extends ModelTestBase {
    interface Screen {}

    static final class Menu implements Screen {}

    static final class Play implements Screen {
        World world = new World();
    }

    static final class Game {
        Screen screen = new Menu();

        World play() {
            Play play = new Play();
            screen = play;
            return play.world;
        }
    }

    static final class Enemy {
        int health = 10;
    }

    static final class Player {
        final Vector2f position = new Vector2f(1, 2);
        Enemy target;
        Enemy foe;
    }

    static final class World {
        float speed = 1;
        final Player player = new Player();
        final List<Enemy> enemies = new ArrayList<>(List.of(new Enemy(), new Enemy()));
        final Map<String, Enemy> bosses = new HashMap<>();
    }

    private final Game game = new Game();

    @Test
    void aKeyThatIsInspectedAgainShowsTheNewObjectWithTheSameRowsOpen() {
        World next = new World();
        next.player.position.x = 9;
        Dialog dialog = inspect("World", new World());
        RowNode player = row("player");
        player.setOpen(true);
        type("speed", "5");

        assertThat(inspect("World", next)).isSameAs(dialog);
        frames(1);
        assertThat(row("player")).isSameAs(player).matches(RowNode::isOpen);
        assertThat(shown("player.position")).isEqualTo("9, 2");
        assertThat(next.speed).isEqualTo(5);
    }

    @Test
    void aLoadedValueWaitsInTheMenuAndIsAppliedToEachLevel() throws IOException {
        inspect("Game", game);
        assertThat(load("\"Game\": {\"screen.world.speed\": 5}").isClean()).isTrue();
        assertThat(changes()).containsExactly("Game › screen.world.speed: waits");

        for (int level = 0; level < 3; level++) {
            World world = game.play();
            frames(1);
            assertThat(world.speed).isEqualTo(5);
            assertThat(changes()).containsExactly("Game › screen.world.speed: path");
            game.screen = new Menu();
            frames(20);
            assertThat(changes()).containsExactly("Game › screen.world.speed: waits");
            assertThat(saved()).contains("\"screen.world.speed\": 5");
        }
        assertThat(boxTexts()).isEmpty();
    }

    @Test
    void aLevelWithADefaultOfItsOwnGetsTheTweakAndIsResetToThatDefault() {
        game.play();
        inspect("Game", game);
        type("screen.world.speed", "5");
        World next = game.play();
        next.speed = 2;
        frames(2);
        assertThat(next.speed).isEqualTo(5);
        workspace.changes().resetAll();
        assertThat(next.speed).isEqualTo(2);
    }

    @Test
    void undoReachesTheLevelThatTheTweakHasMovedTo() {
        WeakReference<World> first = new WeakReference<>(game.play());
        inspect("Game", game);
        type("screen.world.speed", "5");
        World next = game.play();
        frames(2);
        assertCollected(first);
        undo();
        assertThat(next.speed).isEqualTo(1);
        assertThat(changes()).isEmpty();
        redo();
        assertThat(next.speed).isEqualTo(5);
    }

    @Test
    void tweaksFollowWhileTheDialogIsClosed() {
        game.play();
        inspect("Game", game);
        type("screen.world.speed", "5");
        closeByUser("Game");
        World next = game.play();
        frames(1);
        assertThat(next.speed).isEqualTo(5);
        assertThat(workspace.dialogs().all()).isEmpty();
    }

    @Test
    void aValueThatTheSimulationChangesIsNotForcedBackEvenAfterAPauseMenu() {
        World world = game.play();
        inspect("Game", game);
        type("screen.world.speed", "5");
        world.speed = 3;
        Screen playing = game.screen;
        game.screen = new Menu();
        frames(3);
        game.screen = playing;
        frames(3);
        assertThat(world.speed).isEqualTo(3);
        assertThat(changes()).containsExactly("Game › screen.world.speed: path");
    }

    @Test
    void anObjectThatIsComputedAnewInEachFrameIsNotForcedBack() {
        class Motion {
            float x;
        }
        class Ball {
            Motion motion = new Motion();
        }
        Ball ball = new Ball();
        inspect("Ball", ball);
        type("motion.x", "100");
        for (int frame = 0; frame < 30; frame++) {
            Motion next = new Motion();
            next.x = ball.motion.x + 1;
            ball.motion = next;
            frames(1);
        }
        assertThat(ball.motion.x).isEqualTo(130);
    }

    @Test
    void aTweakDoesNotJumpToAnotherElementUnlessTheUserSaysSo() {
        World world = new World();
        inspect("World", world);
        type("enemies[0].health", "99");
        world.enemies.remove(0);
        frames(5);
        assertThat(world.enemies.get(0).health).isEqualTo(10);
        assertThat(changes()).containsExactly("World › enemies[0].health: object");

        chooseInChanges("World › enemies[0].health", "Apply it to any object at its path");
        assertThat(world.enemies.get(0).health).isEqualTo(99);
        assertThat(changes()).containsExactly("World › enemies[0].health: path");
    }

    @Test
    void theUserCanKeepATweakWithItsObject() {
        game.play();
        inspect("Game", game);
        type("screen.world.speed", "5");
        chooseInChanges("Game › screen.world.speed", "Keep it with this object");
        World next = game.play();
        frames(5);
        assertThat(next.speed).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"target", "foe"})
    void aTweakDoesNotFollowASelection(String member) {
        World world = new World();
        Enemy other = world.enemies.get(1);
        world.player.target = world.enemies.get(0);
        world.player.foe = world.enemies.get(0);
        inspect("World", world);
        type("player." + member + ".health", "99");
        world.player.target = null;
        world.player.foe = null;
        frames(2);
        world.player.target = other;
        world.player.foe = other;
        frames(5);
        assertThat(other.health).isEqualTo(10);
        assertThat(changes()).containsExactly("World › player." + member + ".health: object");
    }

    @Test
    void aLoadedValueDoesNotLandOnWhateverIsSelectedFirst() throws IOException {
        World world = new World();
        inspect("World", world);
        load("\"World\": {\"player.foe.health\": 99}");
        world.player.foe = world.enemies.get(1);
        frames(5);
        assertThat(world.player.foe.health).isEqualTo(10);
        assertThat(saved()).contains("player.foe.health");
        chooseInChanges("World › player.foe.health", "Drop");
        assertThat(saved()).doesNotContain("health");
    }

    @Test
    void aDialogThatShowsTheSelectedEnemyDoesNotCarryTweaksAlong() {
        World world = new World();
        inspect("World", world);
        inspect("Selected", world.enemies.get(0));
        type("health", "99");
        inspect("Selected", world.enemies.get(1));
        frames(5);
        assertThat(world.enemies.get(1).health).isEqualTo(10);
    }

    @Test
    void aRebindCarriesNoTweak() {
        Enemy first = new Enemy();
        Enemy second = new Enemy();
        Dialog dialog = inspect("D", first);
        type("health", "99");
        dialog.rebind(first, second);
        frames(5);
        assertThat(second.health).isEqualTo(10);
    }

    @Test
    void valuesWaitForAKeyAndForAnElement() throws IOException {
        World world = new World();
        inspect("World", world);
        load("\"World\": {\"bosses[\\\"orc\\\"].health\": 50, \"enemies[2].health\": 60}");
        world.bosses.put("orc", new Enemy());
        world.enemies.add(new Enemy());
        frames(2);
        assertThat(List.of(world.bosses.get("orc").health, world.enemies.get(2).health))
                .containsExactly(50, 60);
        world.bosses.put("orc", new Enemy());
        frames(1);
        assertThat(world.bosses.get("orc").health).isEqualTo(50);
    }

    @Test
    void onlyTheEditedComponentsAreATweak() {
        World world = new World();
        inspect("World", world);
        world.player.position.x = 40;
        typePart("player.position", 1, "7");
        assertThat(restart()).contains("\"player.position.y\": 7").doesNotContain("40");

        World next = new World();
        inspect("World", next);
        workspace.presets().load(file);
        assertThat(next.player.position).isEqualTo(new Vector2f(1, 7));
        assertThat(workspace.tweaks().of(row("player.position"))).isNotNull();
        typePart("player.position", 0, "3");
        assertThat(saved()).contains("\"player.position\": [3, 7]").doesNotContain("position.y");
    }

    static final class Bullet implements Pool.Poolable {
        int id;
        float speed = 1;

        @Override
        public void reset() {}
    }

    static final class Gun {
        final Array<Bullet> bullets = new Array<>();
        final Pool<Bullet> pool = new Pool<>() {
            @Override
            protected Bullet newObject() {
                return new Bullet();
            }
        };
        int shots;

        Bullet fire() {
            Bullet bullet = pool.obtain();
            bullet.id = shots++;
            bullets.add(bullet);
            return bullet;
        }
    }

    @ParameterizedTest
    @CsvSource({"0, false", "3, false", "0, true"})
    void aPooledObjectLosesItsTweakWhenItIsUsedAgain(int framesInPool, boolean closed) {
        Gun gun = new Gun();
        gun.fire();
        Bullet tweaked = gun.fire();
        inspect("Gun", gun);
        type("bullets[1].speed", "9");
        if (closed) {
            closeByUser("Gun");
        }
        gun.bullets.removeIndex(0);
        frames(2);
        assertThat(tweaked.speed).as("after it has only moved").isEqualTo(9);

        gun.pool.free(gun.bullets.removeIndex(0));
        frames(framesInPool);
        assertThat(gun.fire()).isSameAs(tweaked);
        frames(1);
        assertThat(tweaked.speed).isEqualTo(1);
        assertThat(changes()).isEmpty();
        assertThat(workspace.history().entries()).isEmpty();
    }

    static Stream<Collection<Bullet>> collectionsWithoutIndexes() {
        return Stream.of(new LinkedHashSet<>(), new ArrayDeque<>());
    }

    @ParameterizedTest
    @MethodSource("collectionsWithoutIndexes")
    void soDoesOneInASetOrAQueue(Collection<Bullet> flying) {
        Bullet first = new Bullet();
        Bullet tweaked = new Bullet();
        flying.addAll(List.of(first, tweaked));
        inspect("Sky", Map.of("flying", flying));
        type("[\"flying\"]" + PathSyntax.ordinal(1) + ".speed", "9");
        flying.remove(first);
        frames(20);
        assertThat(tweaked.speed).as("after another has gone").isEqualTo(9);

        flying.remove(tweaked);
        frames(1);

        assertThat(tweaked.speed).isEqualTo(1);
        assertThat(changes()).isEmpty();
    }

    @Test
    void manyTweaksThatEndInQuickSuccessionShareANotice() {
        Gun gun = new Gun();
        inspect("Gun", gun);
        for (int i = 0; i < 4; i++) {
            gun.fire();
            type("bullets[" + i + "].speed", "9");
        }

        while (gun.bullets.notEmpty()) {
            gun.pool.free(gun.bullets.pop());
            frames(2);
        }

        assertThat(workspace.boxes().notices())
                .containsExactly(
                        "The tweak of bullets[3].speed has ended, since its object is being used again as something else",
                        "More tweaks have ended, since their objects are being used again as something else");
    }

    @Test
    void aGamesOwnFreeListCountsAsAPoolButAnotherListDoesNot() {
        class Camp {
            final List<Enemy> enemies = new ArrayList<>(List.of(new Enemy(), new Enemy()));
            final List<Enemy> prisoners = new ArrayList<>();
            final Deque<Enemy> free = new ArrayDeque<>();
        }
        Camp camp = new Camp();
        inspect("Camp", camp);
        type("enemies[0].health", "98");
        type("enemies[1].health", "99");
        camp.prisoners.add(camp.enemies.remove(0));
        camp.free.add(camp.enemies.remove(0));
        frames(2);
        assertThat(List.of(camp.prisoners.get(0).health, camp.free.element().health))
                .containsExactly(98, 10);
    }

    @Test
    void aClosedDialogIsReopenedWithItsUndo() {
        World world = new World();
        inspect("World", world);
        type("speed", "5");
        closeByUser("World");
        undo();
        assertThat(world.speed).isEqualTo(1);
        assertThat(workspace.dialogs().closedByUser())
                .extracting(ClosedDialog::key)
                .containsExactly("World");

        workspace.dialogs().reopen("World");
        redo();
        assertThat(shown("speed")).isEqualTo("5");
        assertThat(workspace.dialogs().closedByUser()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClosedDialogDoesNotKeepItsObjectAlive(boolean auto) {
        WeakReference<World> world = openTweakAndClose(auto);
        assertCollected(world);
        frames(2);
        assertThat(workspace.dialogs().closedByUser()).isEmpty();
        undo();
        assertThat(boxTexts()).isEmpty();
    }

    private WeakReference<World> openTweakAndClose(boolean auto) {
        World world = new World();
        open(
                "World",
                auto
                        ? Spec.inspect(world)
                        : Spec.of(field("speed", world, "speed"), field("enemies", world, "enemies")));
        type("speed", "5");
        type("enemies[0].health", "7");
        closeByUser("World");
        workspace.dialogs().reopen("World");
        assertThat(type("speed", "6")).isNull();
        closeByUser("World");
        assertThat(world.speed).isEqualTo(6);
        return new WeakReference<>(world);
    }
}
