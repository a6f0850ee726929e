package org.mudlark.ui.internal.help;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/** Some words of the manual in one face. The link is empty where there is none. */
record Phrase(String text, Face face, String link) {

    /** The kinds of lettering. */
    enum Face {
        PLAIN,
        BOLD,
        ITALIC,
        CODE,
        HEADING,
        TITLE
    }

    /** The phrases of a paragraph, a heading or a cell. */
    static List<Phrase> of(Node block, Face face) {
        return within(block, face, "").toList();
    }

    static Stream<Node> childrenOf(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    /** Each word with the spaces that follow it. */
    Stream<Phrase> words() {
        return Stream.of(text.split("(?<= )(?=\\S)|(?<=\\|)")).map(word -> new Phrase(word, face, link));
    }

    private static Stream<Phrase> within(Node parent, Face face, String link) {
        return childrenOf(parent).flatMap(node -> {
            if (node instanceof Text plain) {
                return Stream.of(new Phrase(plain.getLiteral(), face, link));
            } else if (node instanceof Code code) {
                return Stream.of(new Phrase(code.getLiteral(), face.compareTo(Face.CODE) < 0 ? Face.CODE : face, link));
            } else if (node instanceof HtmlInline html) {
                return Stream.of(new Phrase(html.getLiteral(), face, link));
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                return Stream.of(new Phrase(" ", face, link));
            }
            return within(
                    node,
                    node instanceof StrongEmphasis ? Face.BOLD : node instanceof Emphasis ? Face.ITALIC : face,
                    node instanceof Link target ? target.getDestination() : link);
        });
    }
}
