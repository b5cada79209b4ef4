package dev.tweakframe.demos.hosts;

import dev.tweakframe.imgui.testing.Needs;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xvfb;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** For tests of an example that opens its own window and runs its own loop. */
public abstract class Hosted {
    protected final Lockstep loop = new Lockstep();
    protected Xvfb server;
    protected Operator user;

    /** Runs the example until it ends. It must call {@link Lockstep#frameDrawn()}. */
    protected abstract void run();

    /** Tells the example to end. */
    protected abstract void stop();

    @BeforeEach
    protected final void start() {
        server = Xvfb.start();
        Needs.openGl(server);
        user = new Operator(server, loop::frame);
        loop.start(this::run);
        user.settle();
    }

    @AfterEach
    protected final void end() {
        try {
            if (user != null) {
                stop();
                loop.close();
                user.close();
            }
        } finally {
            if (server != null) {
                server.close();
            }
        }
    }
}
