package org.mudlark.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Provenance;
import org.mudlark.core.method.Table;

/** A report is one page, in the promised order, in which users' text stays text. */
class ReportTest {

    private static final String NAME = "<b>&\"'</style><script>";

    private static Chapter chapter(String name, List<Figure> figures, int rows) {
        Table table = Table.of("scores", name, IntStream.range(0, rows).boxed().toList())
                .text(name, row -> name)
                .number(name, name, 2, row -> row / 3.0)
                .build();
        return new Chapter(
                name,
                "Good in the Tor Fm. Chalk of " + name + ". Not below 3.5 km.",
                List.of(),
                figures,
                List.of(table),
                List.of("Beware of " + name),
                new Provenance(name, name, List.of(new Arguments.Argument(name, name)), List.of(name)),
                name);
    }

    @Test
    void theVerdictComesFirstWithItsFirstSentenceApart() {
        assertThat(ReportPage.of("Title", List.of(chapter("A", List.of(Examples.pickett("A")), 2))))
                .containsSubsequence(
                        "<p>Good in the Tor Fm. Chalk of A.</p>",
                        "<p>Not below 3.5 km.</p>",
                        "<svg",
                        "<table>",
                        ">0.33<",
                        "Beware of A",
                        "Parameters");
    }

    @Test
    void namesStayText() {
        Chapter chapter = chapter(NAME, List.of(Examples.pickett(NAME), Examples.matrix(NAME)), 1);
        String page = ReportPage.of(NAME, List.of(chapter, chapter));
        assertThat(page)
                .doesNotContain("<script", "<b>&")
                .containsOnlyOnce("</style>")
                .contains("<h1>&lt;b&gt;&amp;&quot;&#39;&lt;/style&gt;&lt;script&gt;</h1>");
    }

    @Test
    void thePageRefersOnlyToItselfAndItsIdsAreUnique() {
        Chapter chapter = chapter("A", List.of(Examples.crossplot("A"), Examples.logPlot("A")), 1);
        String page = ReportPage.of("Title", List.of(chapter, chapter));
        List<String> ids = matches(" id=\"([^\"]*)", page);
        assertThat(ids).doesNotHaveDuplicates().containsAll(matches("(?:href=\"|url\\()#([^\")]*)", page));
        assertThat(matches("(?:href=\"|src=\"|url\\()(#|.{5})", page)).containsOnly("#", "data:");
    }

    @Test
    void whatIsLeftOutIsSaid() {
        assertThat(ReportPage.of("Title", List.of(chapter("A", Collections.nCopies(26, LogPlot.of("A", "m")), 1200))))
                .contains("The first 500 of 1,200 rows.", "leaves out 2 more figures");
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
