package org.mudlark.ui.internal.prepare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IControlContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.mudlark.core.internal.preparation.FormulaError;
import org.mudlark.core.internal.preparation.FormulaMethod.Word;

/** The field in which formulas are written. It completes names, and underlines an error. */
final class FormulaText {
    private static final int LINES = 4;

    /** What is being typed at the end of a line: an open quotation, or a name. */
    private static final Pattern BEGUN = Pattern.compile("(?:[^\"]|\"[^\"]*\")*?(\"[^\"]*|\\{[^}]*|[\\w@]*)");

    private static final Pattern NEW_NAME = Pattern.compile("(?m)^\\s*(\\w+)[^=\\n]*=");

    private final StyledText text;
    private final Runnable changed;
    private List<Word> words = List.of();
    private boolean loading;

    FormulaText(Composite parent, IActionBars bars, Runnable changed) {
        this.changed = changed;
        text = new StyledText(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 4, 6, 4);
        text.setAlwaysShowScrollBars(false);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(120, LINES * text.getLineHeight() + 8)
                .applyTo(text);
        TextUndo.install(text, bars);
        text.addListener(SWT.Modify, event -> modified());
        text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        ContentProposalAdapter completion = new ContentProposalAdapter(
                text,
                new Contents(),
                (contents, caret) -> proposals(),
                KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
                "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_@{\"".toCharArray());
        completion.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
        completion.setPopupSize(new Point(440, 150));
        completion.addContentProposalListener(proposal -> complete(proposal.getContent()));
        // A StyledText acts on these keys before the list of proposals can.
        text.addVerifyKeyListener(event -> event.doit &= !completion.isProposalPopupOpen()
                || !Set.<Integer>of((int) SWT.CR, SWT.KEYPAD_CR, SWT.ARROW_UP, SWT.ARROW_DOWN)
                        .contains(event.keyCode));
    }

    static String labelOf(Word word) {
        return word.text().endsWith("(") ? word.help() : word.text() + ": " + word.help();
    }

    boolean setFocus() {
        return text.setFocus();
    }

    void offer(List<Word> vocabulary) {
        words = vocabulary;
    }

    /** The formulas, without blank lines. */
    List<String> lines() {
        return text.getText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    void setLines(List<String> lines) {
        loading = true;
        text.setText(String.join("\n", lines));
        text.setCaretOffset(text.getCharCount());
        loading = false;
    }

    void insert(Word word) {
        replace(text.getSelection().x, text.getSelectionCount(), word.text());
        text.setFocus();
    }

    /** The number of the first line that is not of the form NAME = FORMULA, from 1. */
    Optional<Integer> firstWithoutName() {
        return writtenLines()
                .filter(line -> text.getLine(line).strip().indexOf('=') < 1)
                .map(line -> line + 1)
                .boxed()
                .findFirst();
    }

    void unmark() {
        text.setStyleRange(null);
    }

    /** Underlines the place of an error, and gives the number of its line, from 1. */
    int mark(FormulaError error, Color colour) {
        int line = writtenLines().skip(error.formula()).findFirst().orElseThrow();
        String written = text.getLine(line);
        int equals = written.indexOf('=');
        int name = written.substring(0, equals).strip().length();
        // The error's places are in the line without the spaces about its name and its formula.
        int lost = error.start() <= name
                ? written.length() - written.stripLeading().length()
                : written.length()
                        - written.substring(equals + 1).stripLeading().length()
                        - name
                        - 1;
        int start = Math.min(error.start() + lost, written.stripTrailing().length() - 1);
        StyleRange range = new StyleRange(
                text.getOffsetAtLine(line) + start, Math.max(1, error.end() - error.start()), colour, null);
        range.underline = true;
        range.underlineStyle = SWT.UNDERLINE_ERROR;
        range.underlineColor = colour;
        text.setStyleRange(range);
        return line + 1;
    }

    private IntStream writtenLines() {
        return IntStream.range(0, text.getLineCount())
                .filter(line -> !text.getLine(line).isBlank());
    }

    private void modified() {
        if (!loading) {
            changed.run();
        }
    }

    private String lineToCaret() {
        int caret = text.getCaretOffset();
        return text.getTextRange(
                text.getOffsetAtLine(text.getLineAtOffset(caret)),
                caret - text.getOffsetAtLine(text.getLineAtOffset(caret)));
    }

    private String begun() {
        Matcher begun = BEGUN.matcher(lineToCaret());
        return begun.matches() ? begun.group(1) : "";
    }

    /** None for the name of the new curve, for a unit, or for a word that is complete, so that Enter ends the line. */
    private IContentProposal[] proposals() {
        String begun = begun();
        String line = lineToCaret();
        List<Word> all = Stream.concat(
                        NEW_NAME.matcher(text.getTextRange(0, text.getCaretOffset() - line.length()))
                                .results()
                                .map(earlier -> new Word(earlier.group(1), "the curve of an earlier line")),
                        words.stream())
                .toList();
        boolean quiet = !line.contains("=")
                || line.lastIndexOf('[') > line.lastIndexOf(']')
                || begun.isEmpty() && !line.matches(".*[\\s(=,]")
                || all.stream().anyMatch(word -> word.text().equals(begun));
        return all.stream()
                .filter(word -> !quiet && word.text().regionMatches(true, 0, begun, 0, begun.length()))
                .sorted(Comparator.comparing(word -> !word.text().startsWith(begun)))
                .map(word -> new ContentProposal(word.text(), labelOf(word), null))
                .toArray(IContentProposal[]::new);
    }

    private void complete(String word) {
        int length = begun().length();
        replace(text.getCaretOffset() - length, length, word);
    }

    private void replace(int start, int length, String word) {
        text.replaceTextRange(start, length, word);
        text.setCaretOffset(start + word.length());
    }

    /** JFace has adapters only for plain fields. */
    private final class Contents implements IControlContentAdapter {
        @Override
        public String getControlContents(Control control) {
            return text.getText();
        }

        @Override
        public void setControlContents(Control control, String contents, int caret) {
            replace(0, text.getCharCount(), contents);
        }

        @Override
        public void insertControlContents(Control control, String contents, int caret) {
            complete(contents);
        }

        @Override
        public int getCursorPosition(Control control) {
            return text.getCaretOffset();
        }

        @Override
        public void setCursorPosition(Control control, int index) {
            text.setCaretOffset(index);
        }

        @Override
        public Rectangle getInsertionBounds(Control control) {
            Point at = text.getLocationAtOffset(text.getCaretOffset());
            return new Rectangle(at.x, at.y, 1, text.getLineHeight());
        }
    }
}
