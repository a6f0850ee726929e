package org.mudlark.model.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Run;

class ProjectFileProperties {
    @Property(tries = 60, seed = "20040101")
    void anyTextAndAnyNumbersComeBack(@ForAll String text, @ForAll @Size(max = 50) long[] bits, @ForAll double datum)
            throws IOException {
        double[] values =
                Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray();
        String awkward = text + " <&\"`\u0000\r\n\t ";
        Project project = Projects.of(awkward, values);
        project.getWells().get(0).setDatum(datum);
        Legend legend = Legend.ofCodes(Map.of(datum, text + " = %20"));
        Projects.curveOf(project).setLegend(legend);
        Run run = ProjectFactory.eINSTANCE.createRun();
        run.getInputs().addAll(List.of(awkward, "", awkward));
        project.getHistory().add(run);

        Path folder = Files.createTempDirectory("project");
        Path path = folder.resolve("p.mudlark");
        new ProjectFile(path).save(project);
        Project read = new ProjectFile(path).read();

        assertThat(read.getWells().get(0).getName()).isEqualTo(awkward);
        assertThat(read.getWells().get(0).getDatum()).isEqualTo(datum);
        assertThat(read.getWells().get(0).getWaterDepth()).isNaN();
        assertThat(Projects.curveOf(read).getValues().toArray()).containsExactly(values);
        assertThat(Projects.curveOf(read).getLegend()).isEqualTo(legend);
        assertThat(read.getHistory().get(0).getInputs()).containsExactly(awkward, "", awkward);
        for (Path made : List.of(path, folder.resolve(".p.mudlark.lock"), folder)) {
            Files.delete(made);
        }
    }
}
