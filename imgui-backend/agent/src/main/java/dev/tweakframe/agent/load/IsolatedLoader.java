package dev.tweakframe.agent.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads classes and resources from the part of the agent's jar that the game cannot see. It looks there before it asks
 * its parent, so a game's own Tweakframe, imgui-java or ASM is never used in place of the agent's.
 *
 * <p>There are two: one for the agent, which sees only the JDK, and one for the overlay, which also sees the game's LWJGL.
 */
public final class IsolatedLoader extends ClassLoader {
    /** The folder of the jar that holds the classes and resources. */
    public static final String FOLDER = "META-INF/tweakframe/";

    private static final String AGENT_PACKAGE = "dev.tweakframe.agent.";
    private static final String OVERLAY_PACKAGE = "dev.tweakframe.agent.overlay.";

    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;
    private final @Nullable IsolatedLoader agentLoader;

    private IsolatedLoader(String name, ZipFile jar, ClassLoader parent, @Nullable IsolatedLoader agentLoader) {
        super(name, parent);
        this.jar = jar;
        this.agentLoader = agentLoader;
    }

    static IsolatedLoader forAgent(Path jar) throws IOException {
        return new IsolatedLoader("tweakframe-agent", new ZipFile(jar.toFile()), getPlatformClassLoader(), null);
    }

    /** A loader for the library and the agent's package {@code overlay}. It shares the agent's other classes with this one. */
    public IsolatedLoader forOverlay(ClassLoader lwjglLoader) {
        return new IsolatedLoader("tweakframe-overlay", jar, lwjglLoader, this);
    }

    /** The names of the classes that belong to the boot loader: those in the agent's packages named {@code boot}. */
    public List<String> bootClasses() {
        List<String> names = new ArrayList<>();
        String folder = FOLDER + AGENT_PACKAGE.replace('.', '/');
        for (ZipEntry entry : Collections.list(jar.entries())) {
            String file = entry.getName();
            if (file.startsWith(folder) && file.contains("/boot/") && file.endsWith(".class")) {
                names.add(file.substring(FOLDER.length(), file.lastIndexOf('.')).replace('/', '.'));
            }
        }
        return names;
    }

    /** The class file of one of the jar's classes, or null if there is none. */
    public byte @Nullable [] classFile(String name) {
        ZipEntry entry = jar.getEntry(FOLDER.concat(name.replace('.', '/')).concat(".class"));
        if (entry == null) {
            return null;
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(AGENT_PACKAGE)) {
            if (name.contains(".boot.")) {
                return Class.forName(name, false, null);
            } else if (name.startsWith(getClass().getPackageName())) {
                return Class.forName(name, false, getClass().getClassLoader());
            } else if (agentLoader != null && !name.startsWith(OVERLAY_PACKAGE)) {
                return agentLoader.loadClass(name);
            }
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            byte[] classFile = classFile(name);
            if (classFile != null) {
                return defineClass(name, classFile, 0, classFile.length);
            }
        }
        return getParent().loadClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        if (jar.getEntry(FOLDER + name) == null) {
            return super.getResource(name);
        }
        try {
            return URI.create("jar:" + Path.of(jar.getName()).toUri() + "!/" + FOLDER + name)
                    .toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        ZipEntry entry = jar.getEntry(FOLDER + name);
        try {
            return entry == null ? super.getResourceAsStream(name) : jar.getInputStream(entry);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
