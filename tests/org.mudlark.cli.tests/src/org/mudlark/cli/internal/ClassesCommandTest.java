package org.mudlark.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Hatch;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Runner;
import org.mudlark.model.Warnings;

/** Names, colours and patterns of classes, from the command to the figure. */
class ClassesCommandTest {

    @TempDir
    Path folder;

    @Test
    void forceCodesAreKnownRocksAndSandIsYellow() throws IOException {
        Path project = imported(well("A", "LITHOLOGY", 30000, 65000, 70000));

        assertThat(drawn(project, 0, "LITHOLOGY"))
                .containsExactly(
                        new Category("Sandstone", Colour.YELLOW, Hatch.DOTS),
                        new Category("Shale", Colour.OLIVE, Hatch.DASHES),
                        new Category("Limestone", Colour.BLUE, Hatch.BRICKS));
    }

    @Test
    void codesOfAnotherSchemeKeepTheirNumbersAndTheirColoursFromWellToWell() throws IOException {
        Path project = imported(well("A", "FACIES", 1, 3, 30000), well("B", "FACIES", 3, 4));

        assertThat(drawn(project, 0, "FACIES")).extracting(Category::name).containsExactly("1", "3", "30000");
        assertThat(drawn(project, 1, "FACIES").get(0))
                .isEqualTo(drawn(project, 0, "FACIES").get(1));
    }

    @Test
    void whatIsSetHoldsInEveryWellAndANameIsInTheHistoryAndInExports() throws IOException {
        Path project = imported(well("A", "EF", 1, 3), well("B", "EF", 3, 4));

        Typed.successfully(
                "classes",
                project,
                "--of",
                "ef",
                "--name",
                "3=Channel",
                "--colour",
                "3=pink",
                "--pattern",
                "Channel=slanted-bricks");
        Typed.successfully("classes", project, "--of", "EF", "--name", "channel=Levee");

        Category levee = new Category("Levee", Colour.PINK, Hatch.SLANTED_BRICKS);
        assertThat(drawn(project, 0, "EF")).contains(levee);
        assertThat(drawn(project, 1, "EF")).contains(levee);
        assertThat(Typed.successfully("history", project).out()).contains("3 Channel");
        Typed.successfully("export", project, "-o", folder.resolve("out"));
        assertThat(folder.resolve("out/B.las")).content().contains("Levee");

        Typed.successfully("classes", project, "--pattern", "levee=usual");
        assertThat(drawn(project, 0, "EF")).contains(new Category("Levee", Colour.PINK, Hatch.NONE));
    }

    @Test
    void aTableSetsManyAndMayHaveCodesThatTheFieldLacks() throws IOException {
        Path project = imported(well("A", "FACIES", 1, 2));
        Path table = Files.writeString(
                folder.resolve("t.csv"), "CODE,NAME,COLOUR\n1,Fine sand,\n2,Coarse sand,\n9,Coal,grey\n");

        Typed.successfully("classes", project, "--of", "FACIES", "--from", table);

        assertThat(drawn(project, 0, "FACIES"))
                .containsExactly(
                        new Category("Fine sand", Colour.YELLOW, Hatch.DOTS),
                        new Category("Coarse sand", Colour.ORANGE, Hatch.DOTS));
    }

    @Test
    void aMistakeIsNamedAndChangesNothing() throws IOException {
        Path project = imported(well("A", "FACIES", 1, 2));
        byte[] before = Files.readAllBytes(project);

        Map.of(
                        "--of FACIES --name 1=Sand --colour 1=beige", "'beige' is not a colour",
                        "--of FACIES --name 7=Sand", "has no class '7'",
                        "--of FACIES --name 1=Sand --name 2=sand", "no other class",
                        "--of GR --name 1=Sand", "does not hold classes",
                        "--name 1=Sand", "--of is needed")
                .forEach((words, message) -> assertThat(
                                Typed.command(Stream.concat(Stream.of("classes", project), Stream.of(words.split(" ")))
                                                .toArray())
                                        .err())
                        .contains(message));
        assertThat(project).hasBinaryContent(before);
    }

    private Path well(String name, String curve, int... codes) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".las"),
                "~V\nVERS. 2.0 :\n~W\nWELL. " + name + " :\n~C\nDEPT.m :\nGR.gAPI :\n" + curve + ". :\n~A\n"
                        + IntStream.range(0, 4 * codes.length)
                                .mapToObj(row -> 1000 + row + " 50.5 " + codes[row / 4] + "\n")
                                .collect(Collectors.joining()));
    }

    private Path imported(Path... wells) {
        Path project = folder.resolve("p.mudlark");
        Typed.successfully(
                Stream.concat(Stream.of("import", project), Stream.of(wells)).toArray());
        return project;
    }

    /** As plot gets it: from the copies that a runner makes. */
    private static List<Category> drawn(Path project, int well, String curve) {
        Logs logs = new Runner(OpenProject.open(project).project())
                .logs(Arguments.NONE, Warnings.IGNORED)
                .get(well);
        LogClasses column = (LogClasses) WellPlots.of(logs, Template.parse(List.of(curve)))
                .tracks()
                .get(0)
                .items()
                .get(0);
        return column.beds().stream().map(LogClasses.Bed::category).distinct().toList();
    }
}
