package org.mudlark.core.figure;

/** One prominent point with its name beside it, such as a mineral or a well. */
public record Mark(String name, double x, double y, Colour colour, Symbol symbol) implements Layer {

    public static Mark of(String name, double x, double y) {
        return new Mark(name, x, y, Colour.INK, Symbol.DOT);
    }

    public Mark in(Colour newColour) {
        return new Mark(name, x, y, newColour, symbol);
    }

    public Mark as(Symbol newSymbol) {
        return new Mark(name, x, y, colour, newSymbol);
    }
}
