package dev.tweakframe.internal.type;

import dev.tweakframe.internal.binding.Methods;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.type.view.IndexedList;
import dev.tweakframe.internal.type.view.JmeIntMap;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

/** Support for jMonkeyEngine. */
final class JMonkeyEngine {
    private JMonkeyEngine() {}

    static void install(Engine engine) {
        engine.vector("math.Vector2f", "x", "y");
        engine.vector("math.Vector3f", "x", "y", "z");
        engine.vector("math.Vector4f", "x", "y", "z", "w");
        engine.quaternion("math.Quaternion");
        engine.color("math.ColorRGBA");
        engine.with("util.IntMap", type -> {
            JmeIntMap.Layout layout = JmeIntMap.Layout.of(type);
            engine.editors().map(type, int.class, Object.class, map -> new JmeIntMap(layout, (Iterable<?>) map));
        });
        engine.with(
                "util.SafeArrayList",
                type -> engine.editors().collection(type, Object.class, list -> new IndexedList(Types.cast(list))));
        engine.with("scene.Spatial", type -> {
            Method getTransform = Methods.require(type, "getLocalTransform");
            Method setTransform = Methods.require(type, "setLocalTransform", getTransform.getReturnType());
            engine.editors().afterEdit(type, (spatial, member) -> {
                if (member.equals("localTransform")) {
                    Methods.call(setTransform, spatial, Methods.call(getTransform, spatial));
                }
            });
        });
        engine.with("renderer.Camera", type -> {
            Method update = Methods.require(type, "update");
            engine.editors().afterEdit(type, (camera, member) -> Methods.call(update, camera));
        });
        installForRewind(engine);
    }

    private static void installForRewind(Engine engine) {
        engine.simulationStatic("math.FastMath", "rand");
        for (String name : List.of("util.NativeObject", "scene.Mesh")) {
            engine.mark(name, Trait.RESOURCE);
            engine.mark(name, Trait.DEVICE_DATA);
        }
        Stream.of(
                        "input.Input",
                        "input.InputManager",
                        "input.FlyByCamera",
                        "input.Joystick",
                        "system.JmeContext",
                        "system.Timer",
                        "audio.AudioRenderer",
                        "asset.AssetManager",
                        "renderer.Renderer",
                        "renderer.RenderManager",
                        "renderer.queue.RenderQueue",
                        // These hold the compiled shaders, and the values that were last sent to them.
                        "material.MaterialDef",
                        "material.Technique",
                        "shader.Shader")
                .forEach(name -> engine.mark(name, Trait.DEVICE_STATE));
    }
}
