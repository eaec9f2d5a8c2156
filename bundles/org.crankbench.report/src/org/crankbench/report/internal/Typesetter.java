package org.crankbench.report.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crankbench.core.formula.Expression;
import org.crankbench.core.result.Working;
import org.crankbench.model.units.Numbers;
import org.crankbench.model.units.UnitSystem;

/**
 * Typesets a formula with nested spans: built-up fractions, roots, exponents and subscripts. Unlike MathML, they break
 * across lines, need no special font, and look the same in a browser and in the PDF.
 */
final class Typesetter {
    private static final Pattern SCIENTIFIC = Pattern.compile("(-?[\\d.]+)e(-?\\d+)(.*)");
    private static final String NO_BREAK = "\u00a0";

    /** A part of a formula with no more letters than this is never broken across lines. */
    private static final int SHORT_TERM = 32;

    /** The height of a stretched sign for each line that it spans, over its own. A root reaches further, up to its bar. */
    private static final double LINE_STRETCH = 1.15;

    private static final double ROOT_STRETCH = 0.35;

    private final Markup out;
    private final Optional<UnaryOperator<String>> numbers;
    private boolean inExponent;
    private boolean unbroken;

    /** Operators and opening parentheses that wait for their operand, so that no line ends in one. */
    private String opening = "";

    /** Closing parentheses that go with the last operand, so that no line starts with one. */
    private String closing = "";

    private Typesetter(Markup out, Optional<UnaryOperator<String>> numbers) {
        this.out = out;
        this.numbers = numbers;
    }

    static void symbols(Markup out, Working working) {
        new Typesetter(out, Optional.empty()).set(working.formula().expression(), true);
    }

    static void numbers(Markup out, Working working, UnitSystem units) {
        new Typesetter(out, Optional.of(symbol -> working.operand(symbol, units)))
                .set(working.formula().expression(), true);
    }

    static void symbol(Markup out, String symbol) {
        int underscore = symbol.indexOf('_');
        out.element("i", "", underscore < 0 ? symbol : symbol.substring(0, underscore));
        if (underscore >= 0) {
            out.element("sub", "", symbol.substring(underscore + 1));
        }
    }

    /** A printed number, perhaps with its unit, that stays on one line, with a true minus and a power of ten. */
    static void number(Markup out, String printed) {
        Matcher scientific = SCIENTIFIC.matcher(printed);
        if (scientific.matches()) {
            out.text(plain(scientific.group(1)) + "×10")
                    .element("sup", "", plain(scientific.group(2)))
                    .text(plain(scientific.group(3)));
        } else {
            out.text(plain(printed));
        }
    }

    private static String plain(String text) {
        return text.replace('-', '−').replace(" ", NO_BREAK);
    }

    /** @param leading whether nothing stands before it, so that a minus cannot be misread */
    private void set(Expression expression, boolean leading) {
        boolean whole = !unbroken && !inExponent && lines(expression) == 1 && letters(expression) <= SHORT_TERM;
        if (whole) {
            unbroken = true;
            out.open("span", "term");
        }
        if (!unbroken && isRowOfOperands(expression)) {
            parts(expression, leading);
        } else {
            String after = closing;
            out.text(opening);
            opening = "";
            closing = "";
            parts(expression, leading);
            out.text(after);
        }
        if (whole) {
            out.close();
            unbroken = false;
        }
    }

    /** Whether it is only operands, operators and plain parentheses, between which a line may break. */
    private boolean isRowOfOperands(Expression expression) {
        return switch (expression) {
            case Expression.Group group -> lines(group) == 1;
            case Expression.Binary binary ->
                binary.operator() != Expression.Operator.OVER && binary.operator() != Expression.Operator.POWER;
            default -> false;
        };
    }

    private void parts(Expression expression, boolean leading) {
        switch (expression) {
            case Expression.Constant constant -> number(out, constant.text());
            case Expression.Symbol symbol -> {
                if (numbers.isEmpty()) {
                    symbol(out, symbol.name());
                } else {
                    String printed = printed(symbol);
                    fenced(!leading && printed.startsWith("-"), 1, () -> number(out, printed));
                }
            }
            case Expression.Group group -> group(group);
            case Expression.Negation negation ->
                fenced(!leading, lines(negation), () -> {
                    out.text("−");
                    set(negation.operand(), false);
                });
            case Expression.Binary binary -> binary(binary, leading);
            case Expression.Call call -> call(call);
        }
    }

    private void group(Expression.Group group) {
        int lines = lines(group);
        if (lines == 1) {
            opening += "(";
            closing += ")";
            set(group.inner(), true);
        } else {
            fenced(true, lines, () -> set(group.inner(), true));
        }
    }

    private void binary(Expression.Binary binary, boolean leading) {
        switch (binary.operator()) {
            case PLUS -> infix(binary, "+", leading);
            case MINUS -> infix(binary, "−", leading);
            case TIMES -> infix(binary, "·", leading);
            case OVER -> fraction(binary, leading);
            case POWER -> power(binary);
        }
    }

    private void infix(Expression.Binary binary, String sign, boolean leading) {
        String after = closing;
        closing = "";
        set(binary.left(), leading);
        out.text(inExponent ? NO_BREAK : " ");
        opening = sign + NO_BREAK;
        closing = after;
        set(binary.right(), false);
    }

    private void fraction(Expression.Binary binary, boolean leading) {
        if (inExponent) {
            set(binary.left(), leading);
            out.text("/");
            fenced(printed(binary.right()).contains(" "), 1, () -> set(binary.right(), false));
            return;
        }
        out.open("span", "fraction").open("span", "above");
        set(bare(binary.left()), true);
        out.close().open("span", "below");
        set(bare(binary.right()), true);
        out.close().close();
    }

    private void power(Expression.Binary binary) {
        boolean misleads = !printed(binary.left()).matches("[\\d.π]*");
        fenced(misleads, 1, () -> set(binary.left(), true));
        out.open("sup", lines(binary.left()) > 1 ? "high" : "");
        boolean outer = inExponent;
        inExponent = true;
        set(bare(binary.right()), true);
        inExponent = outer;
        out.close();
    }

    private void call(Expression.Call call) {
        int lines = lines(call);
        Expression first = call.arguments().getFirst();
        switch (call.function()) {
            case "sqrt", "cbrt" -> {
                out.open("span", "root");
                out.optional("sup", lines > 1 ? "high" : "", "cbrt".equals(call.function()) ? "3" : "");
                fence("√", lines, ROOT_STRETCH);
                out.open("span", "radicand");
                set(bare(first), true);
                out.close().close();
            }
            case "abs" -> {
                fence("|", lines, 0);
                set(first, true);
                fence("|", lines, 0);
            }
            default -> {
                out.text(call.function());
                fenced(true, lines, () -> {
                    for (int i = 0; i < call.arguments().size(); i++) {
                        out.text(i == 0 ? "" : ", ");
                        set(call.arguments().get(i), true);
                    }
                });
            }
        }
    }

    private void fenced(boolean needed, int lines, Runnable content) {
        if (needed) {
            fence("(", lines, 0);
        }
        content.run();
        if (needed) {
            fence(")", lines, 0);
        }
    }

    /** A sign stretched over so many lines, and by a further share of each. */
    private void fence(String sign, int lines, double extra) {
        if (lines == 1 && extra == 0) {
            out.text(sign);
        } else {
            out.open(
                            "span",
                            "fence",
                            "style",
                            "transform:scale(1," + Numbers.format(lines * (LINE_STRETCH + extra)) + ")")
                    .text(sign)
                    .close();
        }
    }

    /** The number that stands for a single operand; empty for anything else. */
    private String printed(Expression expression) {
        return switch (expression) {
            case Expression.Constant constant -> constant.text();
            case Expression.Symbol symbol ->
                numbers.map(number -> number.apply(symbol.name())).orElse("");
            default -> "";
        };
    }

    /** About how many letters long it is. */
    private int letters(Expression expression) {
        return switch (expression) {
            case Expression.Group group -> 1 + letters(group.inner());
            case Expression.Negation negation -> 1 + letters(negation.operand());
            case Expression.Call call ->
                4 + call.arguments().stream().mapToInt(this::letters).sum();
            case Expression.Binary binary ->
                binary.operator() == Expression.Operator.POWER
                        ? letters(binary.left()) + letters(binary.right()) / 2
                        : letters(binary.left()) + 2 + letters(binary.right());
            default -> Math.max(2, printed(expression).length());
        };
    }

    /** How many lines high it is set. */
    private int lines(Expression expression) {
        return switch (expression) {
            case Expression.Group group -> lines(group.inner());
            case Expression.Negation negation -> lines(negation.operand());
            case Expression.Call call ->
                call.arguments().stream().mapToInt(this::lines).max().orElse(1);
            case Expression.Binary binary ->
                switch (binary.operator()) {
                    case OVER -> inExponent ? 1 : lines(binary.left()) + lines(binary.right());
                    case POWER -> lines(binary.left());
                    case PLUS, MINUS, TIMES -> Math.max(lines(binary.left()), lines(binary.right()));
                };
            default -> 1;
        };
    }

    /** A bar or a raised position groups as well as parentheses do. */
    private static Expression bare(Expression expression) {
        return expression instanceof Expression.Group group ? bare(group.inner()) : expression;
    }
}
