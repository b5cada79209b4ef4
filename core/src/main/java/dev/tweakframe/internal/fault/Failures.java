package dev.tweakframe.internal.fault;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.concurrent.CompletionException;

/** Turns exceptions into messages for the user. */
public final class Failures {
    private Failures() {}

    /** The exception behind the wrapper that reflection, a future or a stream put around it. */
    public static Throwable unwrap(Throwable thrown) {
        boolean wrapper = thrown instanceof InvocationTargetException
                || thrown instanceof CompletionException
                || thrown instanceof UndeclaredThrowableException
                || thrown instanceof UncheckedIOException;
        Throwable cause = thrown.getCause();
        return wrapper && cause != null ? unwrap(cause) : thrown;
    }

    public static String describe(Throwable thrown) {
        Throwable cause = unwrap(thrown);
        if (cause instanceof Refusal refusal) {
            return refusal.reason();
        }
        if (cause instanceof FileSystemException e && e.getReason() == null) {
            return e.getFile() + ": " + fileTrouble(e);
        }
        String name = cause.getClass().getSimpleName();
        String message = cause.getMessage();
        if (message == null) {
            return name;
        }
        return cause instanceof IOException ? message : name + ": " + message;
    }

    private static String fileTrouble(FileSystemException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        boolean isFile = e instanceof NotDirectoryException || e instanceof FileAlreadyExistsException;
        return isFile ? "not a folder" : e.getClass().getSimpleName();
    }
}
