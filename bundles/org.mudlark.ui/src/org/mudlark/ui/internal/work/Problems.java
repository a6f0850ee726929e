package org.mudlark.ui.internal.work;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.mudlark.core.UsageException;
import org.mudlark.core.WarningList;
import org.mudlark.model.BadInputException;

/** Tells the user what went wrong. Only faults of the software itself also go to the log. */
public final class Problems {
    private static final int MOST_SHOWN = 12;

    private Problems() {}

    /** What to say of a failure. */
    public static String sentence(Throwable failure) {
        if (failure instanceof BadInputException || failure instanceof UsageException) {
            return FieldNames.in(failure.getMessage());
        }
        if (failure instanceof InvalidPathException path) {
            return "'" + path.getInput() + "' cannot be the name of a file.";
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Use fewer wells, or start Mudlark with a larger MUDLARK_HEAP.";
        }
        ILog.of(Problems.class).error("Unexpected failure", failure);
        return fault(failure);
    }

    /** What to say of a failure that is in the log. */
    public static String fault(Throwable failure) {
        return "Mudlark or one of its plug-ins has a fault: " + failure + ". The details are in "
                + Platform.getLogFileLocation().toOSString() + ".";
    }

    /** Runs an action on the UI thread, shows any failure, and says whether there was none. */
    public static boolean guard(String name, Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException e) {
            show(name + " failed", sentence(e));
            return false;
        }
    }

    public static void show(String title, String sentence) {
        MessageDialog.openError(shell(), title, literal(sentence));
    }

    /** Shows warnings, if any could change an answer. Safe assumptions alone are not worth a dialog. */
    public static void warn(String title, List<String> all) {
        if (!WarningList.serious(all).isEmpty()) {
            List<String> sentences = WarningList.folded(all);
            String more = sentences.size() > MOST_SHOWN ? "\n\nAnd " + (sentences.size() - MOST_SHOWN) + " more." : "";
            String shown = sentences.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n\n"));
            MessageDialog.openWarning(shell(), title, literal(shown + more));
        }
    }

    /** Asks a question, and gives the index of the answer, or -1 if the dialog was closed. */
    public static int ask(String title, String question, String... answers) {
        return MessageDialog.open(MessageDialog.QUESTION, shell(), title, literal(question), SWT.NONE, answers);
    }

    /** The shell that a dialog should belong to. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Text for a label or a menu: it names fields for options, and an ampersand in it marks no mnemonic. */
    public static String literal(String text) {
        return FieldNames.in(text).replace("&", "&&");
    }
}
