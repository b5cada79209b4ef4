package dev.tweakframe.agent.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The main class of a game's JVM in a test. It runs the game's main method, and answers {@link RunningGame}'s requests
 * from standard input. It uses the JDK alone, since the overlay's classes are in a loader of the agent's.
 */
public final class Observer {
    /** Starts each answer, which tells it from the game's own output. */
    static final String ANSWER = "@answer ";

    private static final String PROBE = "dev.tweakframe.imgui.internal.widget.Probe";
    private static final long FRAME_PATIENCE_NANOS = 500_000_000;

    private final PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    private final Class<?> game;
    private final StringBuilder drawing = new StringBuilder();
    private volatile String lastDrawn = "";
    private final AtomicInteger overlayFrames = new AtomicInteger();

    private Observer(Class<?> game) {
        this.game = game;
    }

    /** Takes the game's main class and its arguments. */
    public static void main(String[] arguments) throws Throwable {
        Observer observer = new Observer(Class.forName(arguments[0]));
        Thread answering = new Thread(observer::answer, "Observer");
        answering.setDaemon(true);
        answering.start();
        try {
            observer.game.getMethod("main", String[].class).invoke(null, (Object)
                    Arrays.copyOfRange(arguments, 1, arguments.length));
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private void answer() {
        try {
            BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            for (String request = requests.readLine(); request != null; request = requests.readLine()) {
                String[] words = request.split(" ", 3);
                String answer = switch (words[0]) {
                    case "frame" -> nextFrame();
                    case "get" -> encode(staticField(words[1]).get(null));
                    case "set" -> {
                        staticField(words[1]).set(null, words[2]);
                        yield "";
                    }
                    default -> throw new IllegalArgumentException(request);
                };
                out.print(ANSWER + answer + "\n");
            }
        } catch (Exception e) {
            out.println(e);
        }
        Runtime.getRuntime().halt(2); // The test has gone.
    }

    private Field staticField(String name) throws ReflectiveOperationException {
        int dot = name.lastIndexOf('.');
        Field field =
                (dot < 0 ? game : Class.forName(name.substring(0, dot))).getDeclaredField(name.substring(dot + 1));
        field.setAccessible(true);
        return field;
    }

    /** What the overlay draws next. That is nothing if the game, which counts in a static {@code frames}, draws without it. */
    private String nextFrame() throws Exception {
        watchOverlays();
        int before = overlayFrames.get();
        int gameBefore = gameFrames();
        for (long start = System.nanoTime(); System.nanoTime() - start < FRAME_PATIENCE_NANOS; Thread.sleep(1)) {
            boolean gameDrew = gameFrames() > gameBefore + 2;
            if (overlayFrames.get() != before) {
                break;
            } else if (gameDrew) {
                return "";
            }
        }
        return lastDrawn;
    }

    private int gameFrames() throws ReflectiveOperationException {
        try {
            return staticField("frames").getInt(null);
        } catch (NoSuchFieldException doesNotCount) {
            return 0;
        }
    }

    private void watchOverlays() throws ReflectiveOperationException {
        Object hooks = Class.forName("dev.tweakframe.agent.boot.Hooks")
                .getField("glfw")
                .get(null);
        if (hooks != null) {
            watch(hooks.getClass().getClassLoader());
        }
        if (ClassLoader.getSystemResource(PROBE.replace('.', '/') + ".class") != null) {
            watch(ClassLoader.getSystemClassLoader());
        }
    }

    @SuppressWarnings("unchecked")
    private void watch(ClassLoader loader) throws ReflectiveOperationException {
        Class<?> probe = loader.loadClass(PROBE);
        ((AtomicReference<Object>) probe.getField("INSTALLED").get(null))
                .compareAndSet(null, Proxy.newProxyInstance(loader, new Class<?>[] {probe}, this::heard));
    }

    /** Writes a frame as its calls of the probe, with a semicolon after each and spaces between the arguments. */
    private Object heard(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
        if (method.getName().equals("frame")) {
            lastDrawn = drawing.toString();
            drawing.setLength(0);
            overlayFrames.incrementAndGet();
            return null;
        }
        drawing.append(method.getName());
        for (Object argument : arguments == null ? new Object[0] : arguments) {
            if (argument instanceof Record area) {
                for (RecordComponent component : area.getClass().getRecordComponents()) {
                    drawing.append(' ').append(component.getAccessor().invoke(area));
                }
            } else {
                drawing.append(' ').append(encode(argument));
            }
        }
        drawing.append(';');
        return null;
    }

    private static String encode(Object value) {
        return URLEncoder.encode(String.valueOf(value), UTF_8);
    }
}
