import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Writes the manual's reference of every element and value, in the order of the model tree. */
final class ModelReference {
    private static final String INTRODUCTION = """
            # Model reference

            Every element and value of a model. `releng/generate` writes this page from `engine.ecore`; do not edit it.

            A name is what [files and paths](file-format.md) use. Limits and defaults are in the unit shown, which is also that
            of a bare number in `--set`; any other unit of the same quantity may be typed. A value without a default is unset
            until it is given. Any element can hold [notes](#note), and most entries of a list can have a `name`.
            """;
    private static final List<String> COMMON_BASES = List.of("ModelElement", "NamedElement");
    private static final List<String> RELATIONS = List.of("above", "atLeast", "below", "atMost");

    private final List<EClass> classes;
    /** The classes in the order of the tree, each with the paths at which it can stand. */
    private final Map<EClass, List<String>> places = new LinkedHashMap<>();

    private final StringBuilder page = new StringBuilder(INTRODUCTION);

    private ModelReference(EPackage metamodel) {
        classes = List.copyOf(
                EcoreUtil.<EClass>getObjectsByType(metamodel.getEClassifiers(), EcorePackage.Literals.ECLASS));
        visit((EClass) metamodel.getEClassifier("Engine"), "", List.of());
        places.put((EClass) metamodel.getEClassifier("Note"), List.of());
    }

    static String of(EPackage metamodel) {
        ModelReference reference = new ModelReference(metamodel);
        reference.places.forEach(reference::describe);
        return reference.page.toString();
    }

    private void visit(EClass type, String path, List<EClass> above) {
        if (isHidden(type) || above.contains(type)) {
            return;
        }
        places.computeIfAbsent(type, key -> new ArrayList<>()).add(path);
        List<EClass> chain = Stream.concat(above.stream(), Stream.of(type)).toList();
        for (EReference part : type.getEAllContainments()) {
            if (!isCommon(part)) {
                String step = name(part) + (part.isMany() ? "[…]" : "");
                visit(part.getEReferenceType(), path.isEmpty() ? step : path + "." + step, chain);
            }
        }
        kinds(type).forEach(kind -> visit(kind, path, chain));
    }

    private List<EClass> kinds(EClass type) {
        return classes.stream()
                .filter(other -> other.getESuperTypes().contains(type) && !isHidden(other))
                .toList();
    }

    private void describe(EClass type, List<String> paths) {
        List<String> sentences = new ArrayList<>(List.of(help(type)));
        if (!paths.isEmpty() && !paths.getFirst().isEmpty()) {
            sentences.add("At "
                    + paths.stream().distinct().map(ModelReference::code).collect(Collectors.joining(", ")) + ".");
        }
        List<EStructuralFeature> features = new ArrayList<>(type.getEStructuralFeatures());
        for (EClass base : type.getESuperTypes()) {
            if (places.containsKey(base)) {
                String written =
                        type.isAbstract() ? "It" : "It is written " + code("type=\"" + type.getName() + "\"") + " and";
                sentences.add(written + " also has all of " + link(base) + ".");
            } else {
                features.addAll(
                        0,
                        base.getEAllStructuralFeatures().stream()
                                .filter(feature -> !isCommon(feature))
                                .toList());
            }
        }
        if (!kinds(type).isEmpty()) {
            sentences.add("Its kinds: " + kinds(type).stream().map(this::link).collect(Collectors.joining(", ")) + ".");
        }
        page.append("\n## ")
                .append(heading(type))
                .append("\n\n")
                .append(String.join("\n", sentences))
                .append('\n');
        features.removeIf(ModelReference::isHidden);
        if (!features.isEmpty()) {
            page.append("\n| Name | Meaning | Allowed |\n|---|---|---|\n");
            features.forEach(this::describe);
        }
    }

    private void describe(EStructuralFeature feature) {
        String symbol =
                detail(feature, "symbol").map(text -> " (" + escape(text) + ")").orElse("");
        page.append("| %s | **%s**%s. %s | %s |\n"
                .formatted(code(name(feature)), label(feature), symbol, help(feature), allowed(feature)));
    }

    private String allowed(EStructuralFeature feature) {
        if (feature instanceof EReference reference) {
            String how = !reference.isContainment() ? "Name or number: " : reference.isMany() ? "List: " : "";
            return how + link(reference.getEReferenceType());
        }
        if (feature.getEType() instanceof EEnum choices) {
            String all = choices.getELiterals().stream()
                    .map(literal -> code(literal.getLiteral()))
                    .collect(Collectors.joining(", "));
            return all
                    + (feature.getDefaultValue() == null
                            ? ""
                            : ". Default " + code(feature.getDefaultValue().toString()));
        }
        String type = feature.getEType().getName();
        return type.contains("Boolean") ? "`true`, `false`" : type.contains("String") ? "Text" : numbers(feature);
    }

    private static String numbers(EStructuralFeature feature) {
        String unit = detail(feature, "unit")
                .filter(symbol -> !symbol.isEmpty())
                .map(symbol -> symbol.equals("°") ? symbol : " " + escape(symbol))
                .orElse("");
        StringBuilder text = new StringBuilder(
                feature.isMany() ? "List: " : feature.getEType().getName().contains("Int") ? "Whole: " : "");
        text.append(detail(feature, "range").map(ModelReference::range).orElse("Any number"))
                .append(unit);
        for (String relation : RELATIONS) {
            detail(feature, relation)
                    .ifPresent(path -> text.append(", ")
                            .append(relation.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT))
                            .append(' ')
                            .append(code(path.replaceFirst("^/", ""))));
        }
        detail(feature, "default")
                .ifPresent(value -> text.append(". Default ").append(value).append(unit));
        return text.toString();
    }

    private static String range(String interval) {
        List<String> numbers = Stream.of(
                        interval.substring(1, interval.length() - 1).split(","))
                .map(String::strip)
                .toList();
        if (interval.startsWith("{")) {
            return String.join(" or ", numbers);
        }
        return (interval.startsWith("(") ? "Above " : "") + numbers.getFirst() + " to "
                + (interval.endsWith(")") ? "below " : "") + numbers.getLast();
    }

    /** The class's name tells apart those that share a label. */
    private String heading(EClass type) {
        boolean shared = places.keySet().stream()
                        .filter(other -> label(other).equals(label(type)))
                        .count()
                > 1;
        return label(type) + (shared ? " (" + type.getName() + ")" : "");
    }

    private String link(EClass type) {
        String anchor = heading(type)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
        return places.containsKey(type) ? "[" + label(type) + "](#" + anchor + ")" : label(type);
    }

    private static boolean isCommon(EStructuralFeature feature) {
        return COMMON_BASES.contains(feature.getEContainingClass().getName());
    }

    private static boolean isHidden(EModelElement element) {
        return detail(element, "hidden").isPresent();
    }

    private static String name(EStructuralFeature feature) {
        return detail(feature, "element").orElse(feature.getName());
    }

    private static String label(ENamedElement element) {
        return escape(detail(element, "label").orElse(element.getName()));
    }

    private static String help(EModelElement element) {
        return escape(Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), ""));
    }

    private static Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, "urn:crankbench:meta", key));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String escape(String text) {
        return text.replaceAll("[*|<\\\\]", "\\\\$0");
    }
}
