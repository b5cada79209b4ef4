package dev.tweakframe.agent.overlay;

import static org.lwjgl.opengl.GL30C.GL_BACK;
import static org.lwjgl.opengl.GL30C.GL_COLOR;
import static org.lwjgl.opengl.GL30C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL30C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL30C.GL_NEAREST;
import static org.lwjgl.opengl.GL30C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL30C.GL_READ_BUFFER;
import static org.lwjgl.opengl.GL30C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL30C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30C.GL_RENDERBUFFER_BINDING;
import static org.lwjgl.opengl.GL30C.GL_RGBA8;
import static org.lwjgl.opengl.GL30C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL30C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL30C.glClearBufferfv;
import static org.lwjgl.opengl.GL30C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL30C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL30C.glDisable;
import static org.lwjgl.opengl.GL30C.glEnable;
import static org.lwjgl.opengl.GL30C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30C.glGenFramebuffers;
import static org.lwjgl.opengl.GL30C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30C.glGetInteger;
import static org.lwjgl.opengl.GL30C.glIsEnabled;
import static org.lwjgl.opengl.GL30C.glReadBuffer;
import static org.lwjgl.opengl.GL30C.glRenderbufferStorage;

/** A copy of the window's back buffer. Each method leaves the game's GL state as it found it. */
final class FrameCopy {
    /** The capabilities that would change or prevent a copy. */
    private static final int[] IN_THE_WAY = {GL_SCISSOR_TEST, GL_FRAMEBUFFER_SRGB, GL_RASTERIZER_DISCARD};

    private static final float[] BLACK = {0, 0, 0, 1};
    private static final int WINDOW = 0;

    private final FramebufferSize window;
    private final boolean[] wasEnabled = new boolean[IN_THE_WAY.length];
    private int gameRead;
    private int gameDraw;
    private int framebuffer;
    private int renderbuffer;
    private int width;
    private int height;

    FrameCopy(FramebufferSize window) {
        this.window = window;
    }

    void capture() {
        window.measure();
        int windowWidth = window.width();
        int windowHeight = window.height();
        if (windowWidth <= 0 || windowHeight <= 0) {
            return;
        }
        if (framebuffer == 0) {
            framebuffer = glGenFramebuffers();
            renderbuffer = glGenRenderbuffers();
        }
        bind(WINDOW, framebuffer);
        if (windowWidth != width || windowHeight != height) {
            resize(windowWidth, windowHeight);
        }
        int gameReadBuffer = glGetInteger(GL_READ_BUFFER);
        glReadBuffer(GL_BACK);
        blit();
        glReadBuffer(gameReadBuffer);
        restore();
    }

    /** If the window has grown since the capture, the rest of it is black. */
    void draw() {
        if (framebuffer == 0) {
            return;
        }
        bind(framebuffer, WINDOW);
        window.measure();
        if (window.width() > width || window.height() > height) {
            glClearBufferfv(GL_COLOR, 0, BLACK);
        }
        blit();
        restore();
    }

    void close() {
        if (framebuffer != 0) {
            glDeleteFramebuffers(framebuffer);
            glDeleteRenderbuffers(renderbuffer);
            framebuffer = 0;
            width = 0;
        }
    }

    private void resize(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        int gameRenderbuffer = glGetInteger(GL_RENDERBUFFER_BINDING);
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
        glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
        glBindRenderbuffer(GL_RENDERBUFFER, gameRenderbuffer);
    }

    private void blit() {
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }

    private void bind(int read, int draw) {
        gameRead = glGetInteger(GL_READ_FRAMEBUFFER_BINDING);
        gameDraw = glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, read);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, draw);
        for (int i = 0; i < IN_THE_WAY.length; i++) {
            wasEnabled[i] = glIsEnabled(IN_THE_WAY[i]);
            glDisable(IN_THE_WAY[i]);
        }
    }

    private void restore() {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, gameRead);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, gameDraw);
        for (int i = 0; i < IN_THE_WAY.length; i++) {
            if (wasEnabled[i]) {
                glEnable(IN_THE_WAY[i]);
            }
        }
    }
}
