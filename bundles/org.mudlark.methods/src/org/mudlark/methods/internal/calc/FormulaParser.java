package org.mudlark.methods.internal.calc;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.config.OperatorDictionaryIfc;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.ShuntingYardConverter;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.preparation.FormulaError;
import org.mudlark.methods.internal.calc.Formula.Call;
import org.mudlark.methods.internal.calc.Formula.Constant;
import org.mudlark.methods.internal.calc.Formula.Membership;
import org.mudlark.methods.internal.calc.Formula.Name;
import org.mudlark.methods.internal.calc.Formula.Place;
import org.mudlark.methods.internal.calc.Formula.Term;

/**
 * Reads one formula with EvalEx, whose grammar is cut down to the {@link Operation}s. EvalEx does not evaluate it: its
 * numbers are BigDecimals, which have no null and are too slow for a field of logs.
 */
final class FormulaParser {
    /** Text in quotes; or a name, an address or any name in braces, with perhaps a unit. */
    private static final Pattern NAME = Pattern.compile("\"[^\"]*\"|'[^']*'"
            + "|(?:(?<![\\p{L}\\w.])([\\p{L}_][\\p{L}\\w]*(?:@\\w+)?)|\\{([^}]+)})(?:\\s*\\[([^\\]]*)])?");

    /** Far beyond any real formula, and short of nesting that would overflow the stack. */
    private static final int LONGEST = 2000;

    private static final ExpressionConfiguration GRAMMAR = grammar();
    private static final Set<TokenType> VALUES =
            Set.of(TokenType.NUMBER_LITERAL, TokenType.STRING_LITERAL, TokenType.VARIABLE_OR_CONSTANT);

    private final Place whole;
    private final Map<Integer, Name> namesByStart = new HashMap<>();

    /** Stands for every function while parsing. */
    @FunctionParameter(name = "operands", isVarArg = true)
    private static final class ParsedOnly extends AbstractFunction {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... operands) {
            throw new UnsupportedOperationException("Formulas are evaluated by WellFormulas");
        }
    }

    FormulaParser(Place whole) {
        this.whole = whole;
    }

    Term parse() {
        if (whole.end() - whole.start() > LONGEST) {
            throw whole.error("A formula has at most " + LONGEST + " characters. Compute its parts as curves first.");
        }
        String plain = withPlainNames();
        try {
            List<Token> tokens = new Tokenizer(plain, GRAMMAR).parse();
            checkOrder(tokens);
            return termOf(new ShuntingYardConverter(plain, tokens, GRAMMAR).toAbstractSyntaxTree());
        } catch (ParseException e) {
            throw errorOf(e);
        }
    }

    private static ExpressionConfiguration grammar() {
        OperatorDictionaryIfc usual =
                ExpressionConfiguration.defaultConfiguration().getOperatorDictionary();
        MapBasedOperatorDictionary operators = new MapBasedOperatorDictionary();
        MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
        for (Operation operation : Operation.values()) {
            List<String> spellings = operation.spellings();
            if (operation.isFunction()) {
                functions.addFunction(spellings.get(0), new ParsedOnly());
            } else {
                spellings.forEach(word -> operators.addOperator(word, usual.getInfixOperator(spellings.get(0))));
            }
        }
        Stream.of("-", "+").forEach(sign -> operators.addOperator(sign, usual.getPrefixOperator(sign)));
        return ExpressionConfiguration.builder()
                .operatorDictionary(operators)
                .functionDictionary(functions)
                // With a sign and a power level with each other, -2^2 is -4 and 2^-1 is 0.5.
                .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
                .singleQuoteStringLiteralsAllowed(true)
                .implicitMultiplicationAllowed(false)
                .arraysAllowed(false)
                .structuresAllowed(false)
                .build();
    }

    /** The text with blanks for what is not the formula, and underscores for addresses and units, so that all keeps its place. */
    private String withPlainNames() {
        StringBuilder plain =
                new StringBuilder(" ".repeat(whole.start())).append(whole.text(), whole.start(), whole.end());
        Matcher name = NAME.matcher(plain.toString());
        while (name.find()) {
            String word = name.group(1) != null ? name.group(1) : name.group(2);
            if (word != null) {
                String unit = Objects.requireNonNullElse(name.group(3), "").strip();
                namesByStart.put(name.start(), new Name(whole.at(name.start(), name.end()), word, unit));
                if (!name.group().equals(word) || word.contains("@")) {
                    plain.replace(
                            name.start(), name.end(), "_".repeat(name.group().length()));
                }
            }
        }
        return plain.toString();
    }

    /** A shunting yard would take {@code a b +} and {@code max(a b)}, which are slips. */
    private void checkOrder(List<Token> tokens) {
        Deque<Boolean> bracketsOfFunctions = new ArrayDeque<>();
        boolean afterValue = false;
        TokenType last = TokenType.COMMA;
        for (Token token : tokens) {
            TokenType type = token.getType();
            boolean followsValue = Set.of(TokenType.INFIX_OPERATOR, TokenType.COMMA, TokenType.BRACE_CLOSE)
                    .contains(type);
            if (followsValue != afterValue) {
                throw placeOf(token)
                        .error(afterValue ? "An operator is missing before this." : "A value is missing before this.");
            }
            if (type == TokenType.BRACE_OPEN) {
                bracketsOfFunctions.push(last == TokenType.FUNCTION);
            } else if (type == TokenType.BRACE_CLOSE) {
                bracketsOfFunctions.pop();
            } else if (type == TokenType.COMMA && !Boolean.TRUE.equals(bracketsOfFunctions.peek())) {
                throw placeOf(token)
                        .error("A comma stands only between the operands of a function. Write decimals with a point.");
            }
            afterValue = VALUES.contains(type) || type == TokenType.BRACE_CLOSE;
            last = type;
        }
        if (!afterValue) {
            throw end().error("A value is missing at the end.");
        }
    }

    private Term termOf(ASTNode node) {
        Token token = node.getToken();
        Place place = placeOf(token);
        return switch (token.getType()) {
            case NUMBER_LITERAL -> numberOf(token, place);
            case VARIABLE_OR_CONSTANT -> nameOf(token, place);
            case STRING_LITERAL ->
                throw place.error("Text in quotes can only be compared with zone or a curve of classes, by == or !=.");
            case PREFIX_OPERATOR ->
                new Call(
                        place,
                        Operation.of(token.getValue()),
                        List.of(
                                new Constant(place, 0),
                                termOf(node.getParameters().get(0))));
            default -> callOf(Operation.of(token.getValue()), node.getParameters(), place);
        };
    }

    private static Term numberOf(Token token, Place place) {
        try {
            double value = Double.parseDouble(token.getValue());
            if (Double.isInfinite(value)) {
                throw place.error("This number is too large.");
            }
            return new Constant(place, value);
        } catch (NumberFormatException e) {
            throw place.error("This is not a number. Write it as 2.65 or 1e-3.");
        }
    }

    private Term nameOf(Token token, Place place) {
        Name name = namesByStart.get(place.start());
        if (name == null || !name.place().equals(place)) {
            throw place.error("This is not a name. Write a name with unusual characters in braces, as in {GR:2}.");
        }
        return switch (token.getValue()) {
            case "null", "NULL" -> new Constant(place, Double.NaN);
            case "pi" -> new Constant(place, Math.PI);
            default -> name;
        };
    }

    private Term callOf(Operation operation, List<ASTNode> nodes, Place place) {
        for (int side = 0; (operation == Operation.EQUAL || operation == Operation.UNEQUAL) && side < 2; side++) {
            Token text = nodes.get(side).getToken();
            if (text.getType() == TokenType.STRING_LITERAL && termOf(nodes.get(1 - side)) instanceof Name subject) {
                Term test = new Membership(placeOf(text), subject, text.getValue());
                return operation == Operation.EQUAL ? test : new Call(place, Operation.NOT, List.of(test));
            }
        }
        if (operation.isFunction() && !operation.takes(nodes.size())) {
            throw place.error("This function is written " + operation.form() + ".");
        }
        List<Term> operands = nodes.stream().map(this::termOf).toList();
        if (operation.units() == Operation.Units.COMPARED
                && operands.stream()
                        .anyMatch(term ->
                                term instanceof Call call && call.operation().units() == Operation.Units.COMPARED)) {
            throw place.error("Comparisons cannot be chained. Write a < x and x < b.");
        }
        return new Call(place, operation, operands);
    }

    private FormulaError errorOf(ParseException fault) {
        String message = fault.getMessage();
        String token = fault.getTokenString();
        if (message.startsWith("Closing brace")) {
            return end().error("A closing bracket is missing.");
        }
        int start = Math.max(whole.start(), Math.min(whole.end(), fault.getStartPosition() - 1));
        Place place = whole.at(start, Math.min(whole.end(), start + token.length()));
        if (message.startsWith("Undefined function")) {
            return place.error(
                    token.equalsIgnoreCase("log")
                            ? "Write log10 or ln, whichever is meant."
                            : "There is no such function. They are "
                                    + Words.list(Stream.of(Operation.values())
                                            .filter(Operation::isFunction)
                                            .map(function ->
                                                    function.spellings().get(0))
                                            .toList())
                                    + ".");
        }
        return place.error(
                switch (message.replaceFirst(" '.*", "")) {
                    case "Undefined operator" -> "'" + token + "' cannot stand here.";
                    case "Closing quote not found" -> "This quotation is not closed.";
                    case "Missing operator" -> "An operator is missing before this.";
                    case "Unexpected token after infix operator" -> "A value is missing before this.";
                    case "Unexpected closing brace" -> "This bracket closes nothing.";
                    default -> message + ".";
                });
    }

    private Place placeOf(Token token) {
        int start = token.getStartPosition() - 1;
        return whole.at(
                start, start + token.getValue().length() + (token.getType() == TokenType.STRING_LITERAL ? 2 : 0));
    }

    private Place end() {
        return whole.at(whole.end(), whole.end());
    }
}
