package org.mudlark.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Data that cannot be used. The message is for the user: it names the place, the fault and the cure. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static BadInputException in(Path file, String problem) {
        return new BadInputException(file + ": " + problem);
    }

    public static BadInputException at(Path file, long line, String problem) {
        return new BadInputException(file + ", line " + line + ": " + problem);
    }

    public static BadInputException unreadable(Path file, IOException cause) {
        return new BadInputException(file + " cannot be read: " + reason(cause) + ".", cause);
    }

    public static BadInputException unwritable(Path file, IOException cause) {
        return new BadInputException(
                file + " cannot be written: " + reason(cause) + ". Any earlier file of that name is unchanged.", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is a file, where a folder is needed";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? cause.toString() : reason;
    }
}
