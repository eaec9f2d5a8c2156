package org.crankbench.plugins.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.crankbench.cli.BadInputException;

/** The names of a new plug-in, all derived from the lower-case words of the one that the user gave. */
record PluginName(List<String> words) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*([-_. ]+[A-Za-z0-9]+)*");
    private static final Pattern WORD_BREAK = Pattern.compile("[-_. ]+|(?<=[a-z0-9])(?=[A-Z])");
    private static final int LONGEST = 60;

    static PluginName parse(String name) throws BadInputException {
        if (!isValid(name)) {
            throw new BadInputException("\"" + name + "\" cannot name a plug-in. Start with a letter, and use up to "
                    + LONGEST + " letters from a to z, digits and dashes, as in ring-gap.");
        }
        return of(name);
    }

    static boolean isValid(String name) {
        return name.length() <= LONGEST && NAME.matcher(name).matches();
    }

    static PluginName of(String name) {
        return new PluginName(WORD_BREAK
                .splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList());
    }

    /** Of the analysis: {@code ring-gap}. */
    String id() {
        return String.join("-", words);
    }

    /** {@code Ring gap}. */
    String title() {
        return capitalise(String.join(" ", words));
    }

    /** {@code RingGapAnalysis}. */
    String className() {
        return words.stream().map(PluginName::capitalise).collect(Collectors.joining()) + "Analysis";
    }

    /** Also the Java package: {@code local.ringgap}. */
    String bundle() {
        String joined = String.join("", words);
        return "local." + (SourceVersion.isName(joined) ? joined : joined + "analysis");
    }

    private static String capitalise(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
