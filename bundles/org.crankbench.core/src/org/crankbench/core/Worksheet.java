package org.crankbench.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.crankbench.core.chart.Chart;
import org.crankbench.core.result.Check;
import org.crankbench.core.result.Message;
import org.crankbench.core.result.Proposal;
import org.crankbench.core.result.Result;
import org.crankbench.core.result.Table;
import org.crankbench.core.result.Term;
import org.crankbench.core.result.Value;
import org.crankbench.model.units.Unit;
import org.eclipse.emf.ecore.EAttribute;

/**
 * Builds a result as one would write a calculation sheet. Inputs and values define symbols, and a formula uses the
 * latest definition of each.
 *
 * <pre>{@code
 * sheet.input(geometry, GEOMETRY__BORE);
 * Value area = sheet.value("pistonArea", "Piston area", "A", SQUARE_MILLIMETRE).compute("π * D^2 / 4");
 * sheet.check("pistonArea", "Piston area", area).atMost(0.01, "Room in the crankcase");
 * return sheet.result();
 * }</pre>
 */
public final class Worksheet {
    private static final int USUAL_VALUES = 128;

    private final boolean details;
    private final Map<String, Term> symbols = HashMap.newHashMap(USUAL_VALUES);
    private final Set<String> valueIds = HashSet.newHashSet(USUAL_VALUES);
    private final List<Value> values = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> leadingCharts = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();
    private final List<Proposal> proposals = new ArrayList<>();
    private final List<String> sources = new ArrayList<>();

    /** The definitions that later ones have replaced, oldest first. */
    private final List<Term> replaced = new ArrayList<>();

    private String section = "";

    /** @param details whether to build charts and tables */
    public Worksheet(boolean details) {
        this.details = details;
    }

    /** Starts a heading for the values that follow. */
    public void section(String title) {
        section = title;
    }

    /** Reads a number of the model and defines the symbol that the metamodel gives it. */
    public double input(Part part, EAttribute attribute) {
        return define(part.term(attribute));
    }

    /** Reads a number of the model under another symbol. */
    public double input(String symbol, Part part, EAttribute attribute) {
        Term term = part.term(attribute);
        return define(symbol, term.value(), term.unit());
    }

    /** Defines a symbol for an SI number that comes from elsewhere and is not itself a result. */
    public double define(String symbol, double value, Unit unit) {
        return define(new Term(symbol, value, unit));
    }

    /**
     * Starts a value. It is added by the last call on the draft.
     *
     * @param id permanent, unique within the analysis
     * @param unit the metric unit in which it is shown
     */
    public ValueDraft value(String id, String label, String symbol, Unit unit) {
        return new ValueDraft(this, id, label, section, symbol, unit);
    }

    /** Starts a check of a value. It is added by the call on the draft that states the limit. */
    public CheckDraft check(String id, String label, Value value) {
        return check(id, label, value.value(), value.unit());
    }

    /** Starts a check of an SI number. */
    public CheckDraft check(String id, String label, double value, Unit unit) {
        return new CheckDraft(checks::add, id, label, value, unit);
    }

    /** Adds a table. It is built at once, unless nobody wants details. */
    public void table(Supplier<Table> table) {
        if (details) {
            tables.add(table.get());
        }
    }

    /** Adds a chart. It is built at once, unless nobody wants details. */
    public void chart(Supplier<Chart> chart) {
        if (details) {
            charts.add(chart.get());
        }
    }

    /** As {@link #chart}, but puts the chart before those that are already there. */
    public void leadingChart(Supplier<Chart> chart) {
        if (details) {
            leadingCharts.add(chart.get());
        }
    }

    /** Says something that helps to read the result. */
    public void inform(String text) {
        messages.add(new Message(Message.Severity.INFO, text, ""));
    }

    /** Warns that the result may not hold, for instance outside a method's range. */
    public void warn(String text) {
        warn(text, "");
    }

    /** Warns, and leads to the field at this path. */
    public void warn(String text, String path) {
        messages.add(new Message(Message.Severity.WARNING, text, path));
    }

    /** Offers a change to the model. */
    public void propose(Proposal proposal) {
        proposals.add(proposal);
    }

    /** Names a method and where it comes from. */
    public void source(String text) {
        sources.add(text);
    }

    /**
     * Writes a part of the sheet that the rest can do without. If an input is missing or impossible, all that the part had
     * written is taken back, symbols and the heading are again what they were, and a message names the input.
     *
     * @param subject what is then left out, such as "The shank"
     * @return whether the part was written
     */
    public boolean attempt(String subject, Runnable part) {
        List<List<?>> contents = List.of(values, checks, tables, leadingCharts, charts, messages, proposals, sources);
        String sectionBefore = section;
        int replacedBefore = replaced.size();
        int[] sizes = new int[contents.size()];
        Arrays.setAll(sizes, i -> contents.get(i).size());
        try {
            part.run();
            return true;
        } catch (AnalysisException refusal) {
            values.subList(sizes[0], values.size()).forEach(value -> valueIds.remove(value.id()));
            for (int i = 0; i < sizes.length; i++) {
                contents.get(i).subList(sizes[i], contents.get(i).size()).clear();
            }
            while (replaced.size() > replacedBefore) {
                Term earlier = replaced.removeLast();
                symbols.put(earlier.symbol(), earlier);
            }
            section = sectionBefore;
            messages.add(Message.leftOut(
                    refusal.isMissing() ? Message.Severity.INFO : Message.Severity.WARNING,
                    subject,
                    refusal.getMessage(),
                    refusal.paths().stream().findFirst().orElse("")));
            return false;
        }
    }

    /** As {@link #attempt}, for a part that gives something; nothing if it is left out. */
    public <T> Optional<T> attemptToGet(String subject, Supplier<T> part) {
        List<T> got = new ArrayList<>(1);
        attempt(subject, () -> got.add(part.get()));
        return got.stream().findFirst();
    }

    public Result result() {
        return build(Optional.empty());
    }

    /** The result, with immutable data for other analyses and views. */
    public Result result(Object data) {
        return build(Optional.of(data));
    }

    private Result build(Optional<Object> data) {
        List<Chart> allCharts = new ArrayList<>(leadingCharts.reversed());
        allCharts.addAll(charts);
        return new Result(values, checks, tables, allCharts, messages, proposals, sources, data);
    }

    Term symbol(String symbol) {
        Term term = symbols.get(symbol);
        if (term == null) {
            throw new IllegalArgumentException("The symbol " + symbol + " is not defined");
        }
        return term;
    }

    Value add(Value value) {
        if (!valueIds.add(value.id())) {
            throw new IllegalArgumentException("There is already a value " + value.id());
        }
        values.add(value);
        define(value.term());
        return value;
    }

    private double define(Term term) {
        Term earlier = symbols.put(term.symbol(), term);
        if (earlier != null) {
            replaced.add(earlier);
        }
        return term.value();
    }
}
