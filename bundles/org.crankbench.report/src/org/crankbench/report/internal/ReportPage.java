package org.crankbench.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crankbench.chart.svg.Typeface;
import org.crankbench.core.run.Calculation;
import org.crankbench.core.run.Outcome;
import org.crankbench.model.file.EngineFile;

/** The calculation report as one page of markup, for a browser or the PDF renderer. */
final class ReportPage {
    /** The number of the chapter of inputs. Before it stands the summary, or the findings of a study. */
    static final int INPUTS = 2;

    static final int FIRST_ANALYSIS = INPUTS + 1;

    private static final int FOOTER_LETTERS = 60;
    private static final int FOOTER_CHECKSUM_DIGITS = 12;

    private final Subject subject;
    private final Optional<String> study;
    private final List<Outcome> chapters;

    ReportPage(Subject subject) {
        this.subject = subject;
        study = subject.calculation().study();
        chapters = subject.outcomes().stream()
                .filter(outcome -> outcome.isOk() && !isStudy(outcome))
                .toList();
    }

    /** The headings of all chapters; chapter n has the identifier {@code chapter-n}. */
    List<String> headings() {
        List<String> names = new ArrayList<>(List.of(study.orElse("Summary"), "Inputs"));
        chapters.forEach(outcome -> names.add(outcome.analysis().name()));
        return IntStream.range(0, names.size())
                .mapToObj(i -> (i + 1) + "\u2002" + names.get(i))
                .toList();
    }

    /** @param head adds to the head what only one format needs */
    String write(Figures figures, Consumer<Markup> head) throws IOException {
        Markup out = new Markup();
        out.open("html", "", "lang", "en").open("head").trusted("<meta charset=\"utf-8\"/>");
        out.element("title", "", subject.title() + ": " + study.orElse("calculation report"));
        out.open("style").trusted(style()).close();
        head.accept(out);
        out.close().open("body");
        try {
            body(out, new FigureRows(out, figures, subject.units()));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        return out.close().close().toString();
    }

    private void body(Markup out, FigureRows figures) {
        List<InputGroup> inputs = InputGroup.of(subject);
        titleBlock(out);
        SummaryChapter summary = new SummaryChapter(out, subject);
        if (study.isPresent()) {
            summary.writeOfModelAlone(inputs);
            heading(out, 1);
            subject.outcomes().stream()
                    .filter(ReportPage::isStudy)
                    .forEach(findings -> new AnalysisChapter(out, subject, figures, findings).write());
        } else {
            heading(out, 1);
            summary.write(chapters, inputs);
        }
        heading(out, INPUTS);
        new InputChapter(out, subject, figures).write(inputs);
        for (int i = 0; i < chapters.size(); i++) {
            heading(out, FIRST_ANALYSIS + i);
            new AnalysisChapter(out, subject, figures, chapters.get(i)).write();
        }
    }

    private static boolean isStudy(Outcome outcome) {
        return outcome.analysis().id().equals(Calculation.STUDY);
    }

    private void heading(Markup out, int number) {
        out.open("h2", number == 1 ? "" : "chapter", "id", "chapter-" + number)
                .text(headings().get(number - 1))
                .close();
    }

    private void titleBlock(Markup out) {
        out.element("p", "kind", study.isPresent() ? "Crank train study" : "Crank train calculation report")
                .element("h1", "", subject.title())
                .optional("p", "lead", subject.engine().getDescription())
                .table("facts", new int[] {24, 76});
        String source = subject.engine().getSource();
        List<Subject.Fact> facts = new ArrayList<>(subject.facts());
        if (source != null && !source.isBlank()) {
            facts.addFirst(new Subject.Fact("Source of the data", source));
        }
        facts.forEach(fact -> out.open("tr")
                .element("td", "muted", fact.label())
                .element("td", "", fact.text())
                .close());
        out.close().close().table("signatures", new int[] {34, 33, 33}).open("tr");
        List.of("Prepared", "Checked", "Approved").forEach(role -> out.element("td", "", role));
        out.close().close().close();
    }

    /** The foot of every sheet names the model, so that a loose one can be traced. */
    private String style() throws IOException {
        String title = Markup.printable(subject.title())
                .codePoints()
                .limit(FOOTER_LETTERS)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        String footer =
                title + " · model " + EngineFile.checksum(subject.engine()).substring(0, FOOTER_CHECKSUM_DIGITS) + " · "
                        + Subject.product();
        String escaped = footer.codePoints()
                .mapToObj(letter -> "\\%06x".formatted(letter))
                .collect(Collectors.joining());
        String small = "font-family: " + Typeface.FAMILIES + "; font-size: 7pt; color: #566270;";
        try (InputStream file = ReportPage.class.getResourceAsStream("report.css")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    + """
                    body { font-family: %s; }
                    @page { size: A4; margin: 15mm 15mm 17mm;
                      @bottom-left { content: "%s"; %s }
                      @bottom-right { content: "Page " counter(page) " of " counter(pages); %s } }
                    """.formatted(Typeface.FAMILIES, escaped, small, small);
        }
    }
}
