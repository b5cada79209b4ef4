package dev.tweakframe.agent.rewrite;

import dev.tweakframe.agent.boot.GameTime;
import dev.tweakframe.agent.game.GameClasses;
import dev.tweakframe.agent.load.IsolatedLoader;
import dev.tweakframe.agent.rewrite.CallRedirector.Method;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;

/**
 * Chooses how each class is rewritten as it loads, for the overlay's sake:
 *
 * <ul>
 *   <li>LWJGL's GLFW functions call the agent.
 *   <li>The classes of the overlay's loader call the original GLFW functions, so they see the real input and time.
 *   <li>The game and its engine read {@link GameTime}.
 * </ul>
 */
public final class HookTransformer implements ClassFileTransformer {
    /** Classes that show that the game has a window which the agent cannot use, each with its library's name. */
    private static final Map<String, String> OTHER_WINDOWS = Map.of(
            "org/lwjgl/opengl/Display", "LWJGL 2",
            "org/lwjgl/sdl/SDLVideo", "SDL",
            "org/lwjgl/opengl/awt/AWTGLCanvas", "AWT",
            "com/jogamp/opengl/GLProfile", "JOGL");

    /** The class through which a game's own Tweakframe finds the constants. */
    private static final String LIVE_CONSTANTS = "dev/tweakframe/internal/constant/LiveConstants.class";

    private final CallRedirector toOriginalGlfw = new CallRedirector(GlfwRewriter.ORIGINALS);
    private final CallRedirector toGameTime = new CallRedirector(Stream.of(
                    new Method("java/lang/System", "nanoTime", "()J"),
                    new Method("java/lang/System", "currentTimeMillis", "()J"),
                    new Method("java/time/Instant", "now", "()Ljava/time/Instant;"))
            .collect(Collectors.toUnmodifiableMap(
                    real -> real,
                    real -> new Method(Type.getInternalName(GameTime.class), real.name(), real.descriptor()))));
    private final ClassLoader agentLoader = getClass().getClassLoader();
    private final GameClasses gameClasses;
    private final Consumer<String> report;
    private final AtomicBoolean failureReported = new AtomicBoolean();
    private @Nullable ClassLoader glfwLoader;

    public HookTransformer(GameClasses gameClasses, Consumer<String> report) {
        this.gameClasses = gameClasses;
        this.report = report;
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] classFile) {
        if (loader == null || name == null || loader == agentLoader || loader == agentLoader.getParent()) {
            return null;
        }
        try {
            return loader instanceof IsolatedLoader
                    ? rewriteOverlayClass(name, classFile)
                    : rewriteOtherClass(loader, name, domain, classFile);
        } catch (RuntimeException | LinkageError e) {
            reportFailure(name, e);
            return null;
        }
    }

    private byte @Nullable [] rewriteOverlayClass(String name, byte[] classFile) {
        if (name.equals(ImGuiPropertyRewriter.IMGUI)) {
            return rewrite(new ClassReader(classFile), ImGuiPropertyRewriter::new);
        }
        return name.startsWith("dev/tweakframe/") ? redirect(new ClassReader(classFile), toOriginalGlfw) : null;
    }

    private byte @Nullable [] rewriteOtherClass(
            ClassLoader loader, String name, @Nullable ProtectionDomain domain, byte[] classFile) {
        if (name.equals(GlfwRewriter.GLFW) || name.equals(GlfwRewriter.CALLBACKS)) {
            return isFirstWithGlfw(loader)
                    ? rewrite(new ClassReader(classFile), next -> new GlfwRewriter(name, next))
                    : null;
        }
        if (name.equals(GameOverlayRewriter.OVERLAY)) {
            if (loader.getResource(LIVE_CONSTANTS) == null) {
                report.accept(
                        "The game's own Tweakframe is older than the agent, so its overlay has no Constants dialog and "
                                + "does not load or save preset=FILE. Build the game with the agent's version of Tweakframe.");
            }
            return rewrite(new ClassReader(classFile), GameOverlayRewriter::new);
        }
        String otherWindows = OTHER_WINDOWS.get(name);
        if (otherWindows != null) {
            report.accept("The overlay cannot draw in a window of " + otherWindows + ". It needs LWJGL 3 with GLFW, "
                    + "such as libGDX's back end gdx-backend-lwjgl3 or jMonkeyEngine's jme3-lwjgl3.");
        }
        if (gameClasses.keepsRealTime(name)) {
            return null;
        }
        ClassReader reader = new ClassReader(classFile);
        gameClasses.loading(loader, domain, reader);
        return redirect(reader, toGameTime);
    }

    /** There is one set of hooks, so a second copy of LWJGL in the same JVM is left as it is. */
    private synchronized boolean isFirstWithGlfw(ClassLoader loader) {
        if (glfwLoader == null) {
            glfwLoader = loader;
        }
        return glfwLoader == loader;
    }

    private static byte @Nullable [] redirect(ClassReader reader, CallRedirector redirector) {
        return redirector.appliesTo(reader) ? rewrite(reader, redirector::before) : null;
    }

    private static byte[] rewrite(ClassReader reader, UnaryOperator<ClassVisitor> rewriter) {
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        reader.accept(rewriter.apply(writer), 0);
        return writer.toByteArray();
    }

    /** One message serves for all, since the usual cause is a class file version that every class of the game has. */
    private void reportFailure(String name, Throwable cause) {
        if (!failureReported.getAndSet(true)) {
            String loss = name.startsWith("org/lwjgl/") ? "there is no overlay" : "it sees time pass during a pause";
            report.accept("The class " + name.replace('/', '.') + " could not be rewritten (" + cause
                    + "). It runs unchanged, so " + loss
                    + ". If it was compiled for a newer Java than the agent knows, compile it with a lower --release.");
        }
    }
}
