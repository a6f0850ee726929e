package org.mudlark.core.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.internal.curves.ForceCodes;
import org.mudlark.model.project.ClassStyle;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;

/** A class of rock or fluid, as it appears in legends, crossplots and lithology columns. */
public record Category(String name, Colour colour, Hatch hatch) {

    /** Each name is a pattern; the first that matches decides, so mixtures and fluids come before plain rocks. */
    private static final List<Category> CONVENTIONS = List.of(
            new Category(
                    "unknown|unclassified|undefined|^other$|^none$|^(no|not|non)\\b|^uncemented",
                    Colour.GREY,
                    Hatch.NONE),
            new Category("\\bgas\\b", Colour.RED, Hatch.NONE),
            new Category("\\boil\\b|hydrocarbon|^hc$|^(net )?pay", Colour.GREEN, Hatch.NONE),
            new Category("water|brine|^wet\\b", Colour.BLUE, Hatch.NONE),
            new Category("(muddy|shaly|shaley) sand|sand.*/.*(shale|mud)", Colour.ORANGE, Hatch.DOTS_AND_DASHES),
            new Category("sandy (mud|shale|clay)|silt", Colour.BROWN, Hatch.DOTS_AND_DASHES),
            new Category("sand|quartz", Colour.YELLOW, Hatch.DOTS),
            new Category("marl", Colour.GREEN, Hatch.BRICKS_AND_DASHES),
            new Category("dolo", Colour.NAVY, Hatch.SLANTED_BRICKS),
            new Category("chalk", Colour.SKY, Hatch.BRICKS),
            new Category("lime|calcite|^carbonate", Colour.BLUE, Hatch.BRICKS),
            new Category("shale|mud|clay", Colour.OLIVE, Hatch.DASHES),
            new Category("anhydrite", Colour.PURPLE, Hatch.DIAGONALS),
            new Category("gypsum", Colour.PINK, Hatch.DIAGONALS),
            new Category("halite|salt", Colour.MINT, Hatch.GRID),
            new Category("coal|lignite", Colour.INK, Hatch.NONE),
            new Category("tuff|volcan|basalt", Colour.BROWN, Hatch.VEES),
            new Category("basement|granite|igneous", Colour.RED, Hatch.CROSSES));

    /** For a second sand or shale, whose customary colour is taken. Blue would read as limestone. */
    private static final Map<Colour, List<Colour>> KIN = Map.of(
            Colour.YELLOW, List.of(Colour.ORANGE, Colour.BROWN, Colour.PINK),
            Colour.ORANGE, List.of(Colour.YELLOW, Colour.BROWN),
            Colour.BROWN, List.of(Colour.ORANGE, Colour.OLIVE),
            Colour.OLIVE, List.of(Colour.GREY, Colour.BROWN, Colour.GREEN),
            Colour.BLUE, List.of(Colour.SKY, Colour.NAVY));

    /** Gives rocks and fluids their customary look, by name, and other classes colours that are not yet taken. */
    public static List<Category> named(List<String> names) {
        return styled(names, List.of());
    }

    /**
     * The same, with the colours and patterns that the user has set in the well's project.
     *
     * @since 0.2
     */
    public static List<Category> named(List<String> names, Well well) {
        return styled(names, well.eContainer() instanceof Project project ? project.getClassStyles() : List.of());
    }

    private static List<Category> styled(List<String> classes, List<ClassStyle> styles) {
        List<String> names = ForceCodes.named(classes);
        List<Optional<Category>> customs =
                names.stream().map(Category::customary).toList();
        Colour[] colours = names.stream()
                .map(name -> chosen(styles, name, ClassStyle::getColour, Colour.values())
                        .orElse(Colour.AUTO))
                .toArray(Colour[]::new);
        IntFunction<Colour> usual = i -> customs.get(i).map(Category::colour).orElse(Colour.AUTO);
        takeFree(colours, i -> Stream.of(usual.apply(i)));
        takeFree(colours, i -> KIN.getOrDefault(usual.apply(i), List.of()).stream());
        takeFree(colours, i -> Stream.of(own(names.get(i))));
        takeFree(colours, i -> IntStream.range(0, Colour.values().length).mapToObj(Colour::series));
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Category(
                        names.get(i),
                        colours[i] == Colour.AUTO ? own(names.get(i)) : colours[i],
                        chosen(styles, names.get(i), ClassStyle::getPattern, Hatch.values())
                                .orElse(customs.get(i).map(Category::hatch).orElse(Hatch.NONE))))
                .toList();
    }

    /** Gives each class that has no colour yet the first of its wishes that no other has. */
    private static void takeFree(Colour[] colours, IntFunction<Stream<Colour>> wishes) {
        for (int i = 0; i < colours.length; i++) {
            if (colours[i] == Colour.AUTO) {
                colours[i] = wishes.apply(i)
                        .filter(wish -> !Arrays.asList(colours).contains(wish))
                        .findFirst()
                        .orElse(Colour.AUTO);
            }
        }
    }

    /** It depends on the name alone, so that wells with different classes agree on those that they share. */
    private static Colour own(String name) {
        return Colour.series(
                name.matches("\\d{1,9}")
                        ? Integer.parseInt(name) - 1
                        : name.toLowerCase(Locale.ROOT).hashCode());
    }

    private static <E extends Enum<E>> Optional<E> chosen(
            List<ClassStyle> styles, String name, Function<ClassStyle, String> word, E[] choices) {
        return styles.stream()
                .filter(style -> style.getName().equalsIgnoreCase(name))
                .flatMap(style ->
                        Stream.of(choices).filter(choice -> choice.name().equals(word.apply(style))))
                .findFirst();
    }

    private static Optional<Category> customary(String name) {
        return CONVENTIONS.stream()
                .filter(convention -> Pattern.compile(convention.name, Pattern.CASE_INSENSITIVE)
                        .matcher(name)
                        .find())
                .findFirst();
    }
}
