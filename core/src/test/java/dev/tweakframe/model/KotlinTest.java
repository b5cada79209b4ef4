package dev.tweakframe.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.internal.inspect.NewObjects;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Kotlin's properties are shown as they were written. The game is compiled by the real compiler. */
class KotlinTest extends ModelTestBase {
    private static URLClassLoader game;

    private Object player;
    private Dialog dialog;

    @BeforeAll
    static void compile() throws Exception {
        Path classes = Path.of("target/kotlin-game");
        Path library = Path.of(kotlin.Unit.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ExitCode result = new K2JVMCompiler()
                .exec(
                        new PrintStream(messages, true, StandardCharsets.UTF_8),
                        "-no-stdlib",
                        "-no-reflect",
                        "-cp",
                        library.toString(),
                        "-d",
                        classes.toString(),
                        "src/test/resources/Game.kt");
        assertThat(result).as(messages.toString(StandardCharsets.UTF_8)).isEqualTo(ExitCode.OK);
        game = new URLClassLoader(new URL[] {classes.toUri().toURL()}, KotlinTest.class.getClassLoader());
    }

    @AfterAll
    static void closeLoader() throws IOException {
        game.close();
    }

    @BeforeEach
    void inspectPlayer() throws Exception {
        player = game.loadClass("game.Player").getConstructor().newInstance();
        dialog = inspect("Player", player);
    }

    private static Object call(Object receiver, String getter) throws Exception {
        return receiver.getClass().getMethod(getter).invoke(receiver);
    }

    @Test
    void propertiesGoByTheirOwnNamesAndShowTheirValues() {
        assertThat(labels(""))
                .containsExactly(
                        "stats",
                        "ammo",
                        "cooldown",
                        "levelChanges",
                        "level",
                        "armour",
                        "routesComputed",
                        "route",
                        "mana",
                        "static");
        assertThat(Stream.of("ammo", "cooldown", "level", "mana").map(this::shown))
                .containsExactly("4000000000", "1.5s", "1", "30");
    }

    @Test
    void aDataClassIsEditedByAChangedCopy() throws Exception {
        Object before = call(player, "getStats");
        type("stats.jump", "3");
        assertThat(call(player, "getStats")).hasToString("Stats(speed=5.0, jump=3.0)");
        assertThat(before).hasToString("Stats(speed=5.0, jump=2.0)");
        undo();
        assertThat(call(player, "getStats")).isEqualTo(before);
    }

    @Test
    void lookingDoesNotStartALazy() throws Exception {
        assertThat(shown("route")).isEqualTo("not computed yet");
        assertThat(search("north")).isEmpty();
        assertThat(dialog.get("routesComputed")).isEqualTo(0);
        call(player, "getRoute");
        assertThat(shown("route")).isEqualTo("north");
    }

    @Test
    void aDelegateHearsOfAnEditAndMayVetoIt() {
        type("level", "4");
        assertThat(List.of(shown("level"), shown("levelChanges"))).containsExactly("4", "1");
        assertThat(type("armour", "11")).isEqualTo("setArmour left the value as it was");
    }

    @Test
    void valueClassesAreEditedAndSavedAsWhatTheyMean() {
        assertThat(type("ammo", "-1")).isEqualTo("at least 0");
        type("ammo", "4100000000");
        type("cooldown", "2m 3s");
        assertThat(saved()).contains("\"ammo\": 4100000000", "\"cooldown\": \"2m 3s\"");
    }

    @Test
    void soAreTheyWhenTheyAreNullableOrInAListOrADelegate() throws Exception {
        Object boss = game.loadClass("game.Boss").getConstructor().newInstance();
        inspect("Boss", boss);
        assertThat(Stream.of("spareAmmo", "waves[0]", "pause").map(this::shown))
                .containsExactly("4000000000", "1.5s", "1.5s");

        assertThat(Stream.of(type("spareAmmo", "4100000000"), type("waves[0]", "2s"), type("pause", "3s")))
                .containsOnlyNulls();

        assertThat(boss).hasToString("10 King 4100000000 [2s] 3s");
        assertThat(shown("heard")).isEqualTo("3s");
        workspace.history().goTo(0);
        assertThat(boss).hasToString("10 King 4000000000 [1.5s] 1.5s");
    }

    @Test
    void theInitBlockOfAValueClassCanRefuseAnEdit() throws Exception {
        Object boss = game.loadClass("game.Boss").getConstructor().newInstance();
        inspect("Boss", boss);

        assertThat(type("health", "-4")).isEqualTo("health must not be negative");
        assertThat(type("title", "")).isEqualTo("a title must not be empty");
        assertThat(type("health", "4")).isNull();
        assertThat(boss.toString()).startsWith("4 King");
    }

    @Test
    void presetsThatHoldTheStoredFormStillLoad() throws IOException {
        assertThat(
                        load(
                                "\"Player\": {\"ammo\": -1, \"cooldown\": 4000000000, \"level$delegate.value\": 7, \"static.godMode\": false}"))
                .hasToString("4 applied");
        assertThat(Stream.of("ammo", "cooldown", "level").map(this::shown)).containsExactly("4294967295", "2s", "7");
    }

    @Test
    void anObjectACompanionAndAFileShowTheirProperties() throws Exception {
        dialog.close();
        Object config = game.loadClass("game.Config").getField("INSTANCE").get(null);
        inspect("Config", config);
        inspect("Companion", player.getClass().getField("Companion").get(null));
        inspect("File", game.loadClass("game.GameKt"));
        assertThat(labels("")).containsExactly("gravity");
        type("gravity", "5");
        assertThat(call(config, "getGravity")).isEqualTo(0f);
        assertThat(Stream.of(type("godMode", "true"), type("difficulty", "2"))).containsOnlyNulls();
        assertThat(List.of(shown("godMode"), shown("difficulty"))).containsExactly("true", "2");
        assertThat(load("\"Config\": {\"static.gravity\": -3}")).hasToString("1 applied");
        assertThat(call(config, "getGravity")).isEqualTo(-3f);
    }

    @Test
    void anObjectIsNeverMadeASecondTime() throws Exception {
        Class<?> config = game.loadClass("game.Config");
        assertThat(NewObjects.create(config))
                .isSameAs(config.getField("INSTANCE").get(null));
    }
}
