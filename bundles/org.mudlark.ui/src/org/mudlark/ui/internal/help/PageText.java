package org.mudlark.ui.internal.help;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.mudlark.ui.internal.help.Phrase.Face;
import org.mudlark.ui.internal.widgets.Forms;

/** A page of the manual set in a {@link StyledText}, which unlike a browser every system has. */
final class PageText {

    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final int MARGIN = 20;
    private static final int INDENT = 22;
    private static final int WIDEST = 940;

    /** How a line is set. One that has a tab hangs from it. */
    private record LineFormat(int indent, int[] tabs, boolean shaded) {}

    private final StyledText widget;
    private final ResourceManager resources;
    private final Map<Face, Font> fonts = new EnumMap<>(Face.class);
    private final Map<Phrase, Integer> widths = new HashMap<>();
    private final Color shade;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<LineFormat> lines = new ArrayList<>();
    private final Map<String, Integer> headings = new HashMap<>();
    private Optional<ManualPage> shown = Optional.empty();
    private int width;

    /** The consumer is given the address of a link that is clicked. */
    PageText(Composite parent, Consumer<String> follow) {
        widget = Forms.fill(new StyledText(parent, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER));
        widget.setLineSpacing(3);
        widget.setCaret(null);
        resources = new LocalResourceManager(JFaceResources.getResources(), widget);
        FontDescriptor plain = JFaceResources.getDialogFontDescriptor();
        Map.of(
                        Face.PLAIN, plain,
                        Face.BOLD, plain.setStyle(SWT.BOLD),
                        Face.ITALIC, plain.setStyle(SWT.ITALIC),
                        Face.CODE, JFaceResources.getTextFontDescriptor().setHeight(plain.getFontData()[0].getHeight()),
                        Face.HEADING, plain.setStyle(SWT.BOLD).increaseHeight(3),
                        Face.TITLE, plain.setStyle(SWT.BOLD).increaseHeight(8))
                .forEach((face, font) -> fonts.put(face, resources.create(font)));
        widget.setFont(fonts.get(Face.PLAIN));
        shade = Forms.isDark(parent) ? new Color(58, 61, 66) : new Color(240, 243, 246);
        widget.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image image) {
                Rectangle whole = image.getBounds();
                GlyphMetrics size = event.style.metrics;
                event.gc.setInterpolation(SWT.HIGH);
                event.gc.drawImage(image, 0, 0, whole.width, whole.height, event.x, event.y, size.width, size.ascent);
            }
        });
        widget.addListener(
                SWT.MouseMove,
                event -> widget.setCursor(linkAt(event)
                        .map(any -> widget.getDisplay().getSystemCursor(SWT.CURSOR_HAND))
                        .orElse(null)));
        widget.addListener(
                SWT.MouseUp,
                event -> linkAt(event)
                        .filter(any -> event.button == 1 && widget.getSelectionCount() == 0)
                        .ifPresent(follow));
        widget.addListener(
                SWT.Resize,
                event -> shown.filter(any -> width != widthNow()).ifPresent(page -> {
                    int top = widget.getTopIndex();
                    show(page);
                    scrollTo(top);
                }));
        Forms.menu(widget, menu -> menu.add(Forms.action("&Copy", widget::copy)));
    }

    void show(ManualPage page) {
        shown = Optional.of(page);
        width = widthNow();
        text.setLength(0);
        styles.clear();
        lines.clear();
        headings.clear();
        addBlocks(PARSER.parse(page.markdown()), 0);
        widget.setMargins(MARGIN, MARGIN / 2, Math.max(0, widget.getClientArea().width - width - MARGIN), 0);
        widget.setText(text.toString());
        widget.setStyleRanges(styles.toArray(StyleRange[]::new));
        for (int line = 0; line < lines.size(); line++) {
            LineFormat format = lines.get(line);
            widget.setLineIndent(line, 1, format.indent());
            widget.setLineWrapIndent(line, 1, format.tabs().length == 0 ? format.indent() : format.tabs()[0]);
            if (format.tabs().length > 0) {
                widget.setLineTabStops(line, 1, format.tabs());
            }
            widget.setLineBackground(line, 1, format.shaded() ? shade : null);
        }
    }

    /** Scrolls to a heading, named as in a link; to the top if there is none such. */
    void reveal(String anchor) {
        scrollTo(headings.getOrDefault(anchor, 0));
        widget.setCaretOffset(widget.getOffsetAtLine(headings.getOrDefault(anchor, 0)));
    }

    /** Selects the next place that has these words, and says whether there is one. */
    boolean findNext(String words) {
        Matcher matcher = Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                .matcher(text);
        boolean found = matcher.find(widget.getSelection().y);
        if (found) {
            widget.setSelection(matcher.start(), matcher.end());
            scrollTo(Math.max(0, widget.getLineAtOffset(matcher.start()) - 2));
        }
        return found;
    }

    void setFocus() {
        widget.setFocus();
    }

    /** The heights of lines are estimates until they have been laid out, so the first scroll may fall short. */
    private void scrollTo(int line) {
        widget.setTopIndex(line);
        widget.setTopPixel(widget.getTopPixel() + widget.getLinePixel(line) - widget.getTopMargin());
    }

    private int widthNow() {
        return Math.max(WIDEST / 4, Math.min(WIDEST, widget.getClientArea().width - 2 * MARGIN));
    }

    private Optional<String> linkAt(Event event) {
        int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
        return styles.stream()
                .filter(style ->
                        offset >= style.start && offset < style.start + style.length && style.data instanceof String)
                .map(style -> (String) style.data)
                .findAny();
    }

    private void addBlocks(Node parent, int indent) {
        Phrase.childrenOf(parent).forEach(block -> {
            addBlock(block, indent);
            addLine(List.of(), new LineFormat(0, new int[0], false));
        });
    }

    private void addBlock(Node block, int indent) {
        LineFormat plain = new LineFormat(indent, new int[0], false);
        if (block instanceof Heading heading) {
            List<Phrase> words = Phrase.of(
                    block, heading.getLevel() == 1 ? Face.TITLE : heading.getLevel() == 2 ? Face.HEADING : Face.BOLD);
            String anchor = words.stream().map(Phrase::text).collect(Collectors.joining());
            headings.put(
                    anchor.toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\p{L}\\d _-]", "")
                            .replace(' ', '-'),
                    lines.size());
            addLine(words, plain);
        } else if (block.getFirstChild() instanceof org.commonmark.node.Image picture) {
            addPicture(picture.getDestination());
            addLine(Phrase.of(picture, Face.ITALIC), plain);
        } else if (block instanceof Paragraph) {
            addLine(Phrase.of(block, Face.PLAIN), plain);
        } else if (block instanceof FencedCodeBlock code) {
            addCode(code.getLiteral(), indent);
        } else if (block instanceof IndentedCodeBlock code) {
            addCode(code.getLiteral(), indent);
        } else if (block instanceof ListBlock) {
            addList(block, indent);
        } else if (block instanceof TableBlock) {
            addTable(block);
        } else {
            addBlocks(block, indent + INDENT);
        }
    }

    private void addCode(String code, int indent) {
        code.lines()
                .forEach(line -> addLine(
                        List.of(new Phrase(line, Face.CODE, "")),
                        new LineFormat(indent + INDENT / 3, new int[] {indent + 2 * INDENT}, true)));
    }

    private void addList(Node list, int indent) {
        List<Node> items = Phrase.childrenOf(list).toList();
        for (Node item : items) {
            String mark = list instanceof OrderedList ? items.indexOf(item) + 1 + ".\t" : "•\t";
            Phrase.childrenOf(item).forEach(block -> {
                if (block == item.getFirstChild()) {
                    addLine(
                            Stream.concat(
                                            Stream.of(new Phrase(mark, Face.PLAIN, "")),
                                            Phrase.of(block, Face.PLAIN).stream())
                                    .toList(),
                            new LineFormat(indent, new int[] {indent + INDENT}, false));
                } else {
                    addBlock(block, indent + INDENT);
                }
            });
        }
    }

    private void addTable(Node table) {
        List<List<List<Phrase>>> rows = Phrase.childrenOf(table)
                .flatMap(part -> Phrase.childrenOf(part)
                        .map(row -> Phrase.childrenOf(row)
                                .map(cell -> Phrase.of(cell, part == table.getFirstChild() ? Face.BOLD : Face.PLAIN))
                                .toList()))
                .toList();
        GC gc = new GC(widget);
        try {
            TableLines set = new TableLines(
                    rows,
                    word -> widths.computeIfAbsent(word, any -> {
                        gc.setFont(fonts.get(word.face()));
                        return gc.stringExtent(word.text()).x;
                    }),
                    width);
            for (int row = 0; row < rows.size(); row++) {
                LineFormat format = new LineFormat(TableLines.GAP / 3, set.tabStops(), row % 2 == 0);
                set.linesOf(row).forEach(line -> addLine(line, format));
            }
        } finally {
            gc.dispose();
        }
    }

    private void addPicture(String file) {
        ManualPage.urlOf(file).ifPresent(url -> {
            Image image = resources.get(ImageDescriptor.createFromURL(url));
            Rectangle size = image.getBounds();
            double scale = Math.min(1, (width - 4.0) / size.width);
            StyleRange style = new StyleRange(text.length(), 1, null, null);
            style.data = image;
            style.metrics = new GlyphMetrics((int) (size.height * scale), 0, (int) (size.width * scale));
            styles.add(style);
            text.append('\uFFFC');
            addLine(List.of(), new LineFormat(0, new int[0], false));
        });
    }

    private void addLine(List<Phrase> phrases, LineFormat format) {
        for (Phrase phrase : phrases) {
            StyleRange style = new StyleRange(text.length(), phrase.text().length(), null, null);
            style.font = fonts.get(phrase.face());
            // The manual also links to source files, which the product does not have.
            if (phrase.link().matches("https?:.*|([\\w-]+\\.md)?#.*|[\\w-]+\\.md")) {
                style.underline = true;
                style.foreground = Forms.isDark(widget) ? new Color(130, 180, 240) : new Color(20, 95, 180);
                style.data = phrase.link();
            }
            if (style.length > 0 && (phrase.face() != Face.PLAIN || style.underline)) {
                styles.add(style);
            }
            text.append(phrase.text());
        }
        text.append('\n');
        lines.add(format);
    }
}
