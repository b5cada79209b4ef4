package dev.tweakframe.agent.game;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the agent knows of libGDX and jMonkeyEngine, by name only. Where a version lacks a member, nothing happens. */
public final class Engines {
    /** The classes whose methods swap the buffers, each with its field for the object that the game gave the engine. */
    private static final Map<String, String> APPLICATION_FIELDS = Map.of(
            "com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window", "listener",
            "com.jme3.system.lwjgl.LwjglContext", "listener");

    private Engines() {}

    /** If an object is an engine's window, the game's {@code ApplicationListener} or {@code Application} in it. */
    static @Nullable Object applicationOf(Object window) {
        for (Class<?> type = window.getClass(); type != null; type = type.getSuperclass()) {
            String member = APPLICATION_FIELDS.get(type.getName());
            if (member != null) {
                try {
                    Field field = type.getDeclaredField(member);
                    return field.trySetAccessible() ? field.get(window) : null;
                } catch (ReflectiveOperationException otherVersion) {
                    return null;
                }
            }
        }
        return null;
    }

    /** Returns an action that asks libGDX for a frame, which it otherwise skips with continuous rendering off. */
    public static Runnable frameRequest(ClassLoader gameLoader) {
        try {
            Object graphics = Class.forName("com.badlogic.gdx.Gdx", false, gameLoader)
                    .getField("graphics")
                    .get(null);
            Method request = Class.forName("com.badlogic.gdx.Graphics", false, gameLoader)
                    .getMethod("requestRendering");
            return graphics == null
                    ? () -> {}
                    : MethodHandleProxies.asInterfaceInstance(
                            Runnable.class,
                            MethodHandles.publicLookup().unreflect(request).bindTo(graphics));
        } catch (ReflectiveOperationException notLibGdx) {
            return () -> {};
        }
    }
}
