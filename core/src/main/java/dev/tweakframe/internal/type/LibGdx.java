package dev.tweakframe.internal.type;

import dev.tweakframe.internal.binding.Methods;
import dev.tweakframe.internal.type.view.GdxList;
import dev.tweakframe.internal.type.view.GdxMap;
import dev.tweakframe.internal.type.view.GdxSet;
import dev.tweakframe.internal.type.view.GdxTable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

/** Support for libGDX. */
final class LibGdx {
    private LibGdx() {}

    static void install(Engine engine) {
        installValues(engine);
        installCollections(engine);
        engine.with("graphics.Camera", type -> {
            Method update = Methods.require(type, "update");
            engine.editors().afterEdit(type, (camera, member) -> Methods.call(update, camera));
        });
        engine.mark("utils.Pool", Trait.POOL);
        engine.mark("utils.Pool$Poolable", Trait.POOLED);
        installForRewind(engine);
    }

    private static void installForRewind(Engine engine) {
        engine.simulationStatic("math.MathUtils", "random");
        Stream.of("utils.Disposable", "audio.Sound", "audio.Music").forEach(name -> engine.mark(name, Trait.RESOURCE));
        Stream.of("graphics.Mesh", "graphics.glutils.ShaderProgram")
                .forEach(name -> engine.mark(name, Trait.DEVICE_DATA));
        engine.freedWhen("graphics.GLTexture", "glHandle", 0);
        Stream.of("box2d.World", "box2d.Body", "box2d.Fixture", "box2d.Joint", "bullet.BulletBase")
                .forEach(name -> engine.mark("physics." + name, Trait.NATIVE_HANDLE));
        Stream.of(
                        "Application",
                        "Graphics",
                        "Audio",
                        "graphics.GL20",
                        "Input",
                        "InputEventQueue",
                        "input.GestureDetector",
                        "controllers.Controller",
                        "graphics.g3d.utils.FirstPersonCameraController",
                        "graphics.g3d.utils.CameraInputController")
                .forEach(name -> engine.mark(name, Trait.DEVICE_STATE));
        Stream.of("ObjectSet", "ObjectMap", "ObjectIntMap", "ObjectLongMap", "ObjectFloatMap")
                .forEach(name -> engine.hashedKeys("utils." + name, "keyTable"));
        Stream.of("OrderedSet", "OrderedMap").forEach(name -> engine.hashedKeys("utils." + name, null));
    }

    private static void installValues(Engine engine) {
        engine.vector("math.Vector2", "x", "y");
        engine.vector("math.Vector3", "x", "y", "z");
        engine.vector("math.Vector4", "x", "y", "z", "w");
        engine.vector("math.GridPoint2", "x", "y");
        engine.vector("math.GridPoint3", "x", "y", "z");
        engine.vector("math.Rectangle", "x", "y", "width", "height");
        engine.vector("math.Circle", "x", "y", "radius");
        engine.quaternion("math.Quaternion");
        engine.color("graphics.Color");
    }

    private static void installCollections(Engine engine) {
        for (String name : List.of(
                "Array",
                "IntArray",
                "LongArray",
                "FloatArray",
                "ShortArray",
                "ByteArray",
                "CharArray",
                "BooleanArray",
                "Queue",
                "LongQueue")) {
            engine.with("utils." + name, type -> {
                GdxList.Layout layout = new GdxList.Layout(type);
                engine.editors().collection(type, layout.elementType(), layout::viewOf);
            });
        }
        for (String name : List.of("ObjectSet", "OrderedSet", "IntSet", "LongSet")) {
            engine.with("utils." + name, type -> {
                GdxTable table = new GdxTable(type);
                engine.editors().collection(type, table.keyType(), set -> new GdxSet(table, set));
            });
        }
        for (String name : List.of(
                "ObjectMap",
                "OrderedMap",
                "IdentityMap",
                "ArrayMap",
                "IntMap",
                "LongMap",
                "ObjectIntMap",
                "ObjectLongMap",
                "ObjectFloatMap",
                "IntIntMap",
                "IntFloatMap")) {
            engine.with("utils." + name, type -> {
                GdxTable table = new GdxTable(type);
                engine.editors().map(type, table.keyType(), table.valueType(), map -> new GdxMap(table, map));
            });
        }
    }
}
