package org.mudlark.core.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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

    /** Gives rocks and fluids their customary look, by name, and other classes colours that are not yet taken. */
    public static List<Category> named(List<String> names) {
        List<Optional<Category>> customs =
                names.stream().map(Category::customary).toList();
        Set<Colour> taken = new HashSet<>();
        customs.forEach(custom -> custom.ifPresent(category -> taken.add(category.colour)));
        Set<Colour> used = new HashSet<>();
        List<Category> categories = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Optional<Category> custom = customs.get(i);
            Colour colour = custom.map(Category::colour).orElse(Colour.AUTO);
            if (colour == Colour.AUTO || !used.add(colour)) {
                colour = IntStream.range(0, Colour.values().length)
                        .mapToObj(Colour::series)
                        .filter(free -> !taken.contains(free))
                        .findFirst()
                        .orElse(Colour.series(i));
                taken.add(colour);
            }
            categories.add(new Category(
                    names.get(i), colour, custom.map(Category::hatch).orElse(Hatch.NONE)));
        }
        return List.copyOf(categories);
    }

    private static Optional<Category> customary(String name) {
        return CONVENTIONS.stream()
                .filter(convention -> Pattern.compile(convention.name, Pattern.CASE_INSENSITIVE)
                        .matcher(name)
                        .find())
                .findFirst();
    }
}
