package dev.tweakframe.internal.scene.camera;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the cameras of libGDX and jMonkeyEngine, which are known by their class names. It allocates nothing. */
final class EngineCameras {
    /** Reads the cameras of one class. */
    interface Reader {
        void read(Object camera, CameraState into) throws Throwable;
    }

    private static final ClassValue<Optional<Reader>> READERS = new ClassValue<>() {
        @Override
        protected Optional<Reader> computeValue(Class<?> type) {
            try {
                return switch (type.getName()) {
                    case "com.badlogic.gdx.graphics.Camera" -> Optional.of(gdxCamera(type));
                    case "com.badlogic.gdx.utils.viewport.Viewport" -> Optional.of(gdxViewport(type));
                    case "com.jme3.renderer.Camera" -> Optional.of(jmeCamera(type));
                    default -> type.getSuperclass() == null ? Optional.empty() : get(type.getSuperclass());
                };
            } catch (ReflectiveOperationException e) {
                return Optional.of((camera, into) -> {
                    throw new IllegalStateException("This version of the engine is not supported", e);
                });
            }
        }
    };

    private EngineCameras() {}

    static boolean isCamera(@Nullable Object object) {
        return object != null && READERS.get(object.getClass()).isPresent();
    }

    /** Throws an {@link IllegalArgumentException} if the object is not a camera. */
    static void read(@Nullable Object camera, CameraState into) {
        if (camera == null || !isCamera(camera)) {
            throw new IllegalArgumentException("The camera must be a libGDX Camera or Viewport, or a jMonkeyEngine"
                    + " Camera. It is "
                    + (camera == null ? "null" : "a " + camera.getClass().getTypeName())
                    + ". For any other camera, call camera(view, projection).");
        }
        try {
            READERS.get(camera.getClass()).orElseThrow().read(camera, into);
        } catch (Throwable e) {
            throw new IllegalArgumentException("The camera cannot be read: " + e.getMessage(), e);
        }
    }

    private static Reader gdxCamera(Class<?> type) throws ReflectiveOperationException {
        MethodHandle view = field(type, "view");
        MethodHandle projection = field(type, "projection");
        return (camera, into) -> into.setMatrices(object(view, camera), object(projection, camera));
    }

    private static Reader gdxViewport(Class<?> type) throws ReflectiveOperationException {
        MethodHandle camera = getter(type, "getCamera", Object.class);
        MethodHandle x = getter(type, "getScreenX", double.class);
        MethodHandle y = getter(type, "getScreenY", double.class);
        MethodHandle width = getter(type, "getScreenWidth", double.class);
        MethodHandle height = getter(type, "getScreenHeight", double.class);
        var graphicsField = Class.forName("com.badlogic.gdx.Gdx", false, type.getClassLoader())
                .getField("graphics");
        MethodHandle windowWidth = getter(graphicsField.getType(), "getWidth", double.class);
        MethodHandle windowHeight = getter(graphicsField.getType(), "getHeight", double.class);
        return (viewport, into) -> {
            read(object(camera, viewport), into);
            // The viewport is in the units of Gdx.graphics, which on a Retina display are not pixels.
            Object graphics = graphicsField.get(null);
            if (graphics != null) {
                double across = number(windowWidth, graphics);
                double up = number(windowHeight, graphics);
                into.viewport.setShares(
                        number(x, viewport) / across,
                        number(y, viewport) / up,
                        number(width, viewport) / across,
                        number(height, viewport) / up);
            }
        };
    }

    private static Reader jmeCamera(Class<?> type) throws ReflectiveOperationException {
        MethodHandle view = getter(type, "getViewMatrix", Object.class);
        MethodHandle projection = getter(type, "getProjectionMatrix", Object.class);
        MethodHandle left = getter(type, "getViewPortLeft", double.class);
        MethodHandle right = getter(type, "getViewPortRight", double.class);
        MethodHandle bottom = getter(type, "getViewPortBottom", double.class);
        MethodHandle top = getter(type, "getViewPortTop", double.class);
        return (camera, into) -> {
            into.setMatrices(object(view, camera), object(projection, camera));
            double x = number(left, camera);
            double y = number(bottom, camera);
            into.viewport.setShares(x, y, number(right, camera) - x, number(top, camera) - y);
        };
    }

    private static MethodHandle field(Class<?> type, String name) throws ReflectiveOperationException {
        return MethodHandles.publicLookup()
                .unreflectGetter(type.getField(name))
                .asType(MethodType.genericMethodType(1));
    }

    private static MethodHandle getter(Class<?> type, String name, Class<?> result)
            throws ReflectiveOperationException {
        return MethodHandles.publicLookup()
                .unreflect(type.getMethod(name))
                .asType(MethodType.methodType(result, Object.class));
    }

    private static Object object(MethodHandle getter, Object owner) throws Throwable {
        return (Object) getter.invokeExact(owner);
    }

    private static double number(MethodHandle getter, Object owner) throws Throwable {
        return (double) getter.invokeExact(owner);
    }
}
