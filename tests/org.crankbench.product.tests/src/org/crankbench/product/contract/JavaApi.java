package org.crankbench.product.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.crankbench.model.Engine;
import org.crankbench.testing.Checkout;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** The public and protected signatures of the packages that are exported to all, as {@code javap} gives them. */
final class JavaApi {
    private static final Pattern TYPE = Pattern.compile("public .*?(class|interface) ([\\w.$]+).* \\{");
    private static final Pattern UNDERSTOOD =
            Pattern.compile("\\b(java\\.(lang|util)|org\\.crankbench)\\.|public |;| \\{");
    private static final Pattern ON_EVERY_TYPE =
            Pattern.compile(".* (equals|hashCode|toString|valueOf)\\(.*|.*\\[] values\\(\\)");
    private static final String NOT_FOR_CLIENTS = "Clients do not implement it";

    private JavaApi() {}

    /** The generated classes of the model are left to {@link ModelApi}, which lists what they are generated from. */
    static Set<String> signatures(Path scratch) throws IOException {
        Set<String> lines = new TreeSet<>();
        for (Bundle bundle : FrameworkUtil.getBundle(RegistryFactory.class)
                .getBundleContext()
                .getBundles()) {
            if (bundle.getSymbolicName().matches("org\\.crankbench\\.(?!.*test).*")) {
                for (BundleCapability export :
                        bundle.adapt(BundleWiring.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
                    String name = (String) export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE);
                    if (!export.getDirectives().containsKey("x-friends")) {
                        lines.add(bundle.getSymbolicName() + " exports " + name);
                        if (!name.equals(Engine.class.getPackageName())) {
                            describe(bundle, javap(bundle, name, scratch), lines);
                        }
                    }
                }
            }
        }
        return lines;
    }

    private static String javap(Bundle bundle, String packageName, Path scratch) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-protected", "-constants"));
        for (String resource : bundle.adapt(BundleWiring.class)
                .listResources(packageName.replace('.', '/'), "*.class", BundleWiring.LISTRESOURCES_LOCAL)) {
            Path copy = scratch.resolve(resource.replace('/', '.'));
            try (InputStream in = bundle.getResource(resource).openStream()) {
                Files.copy(in, copy);
            }
            arguments.add(copy.toString());
        }
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing, true);
        int status = ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertEquals(0, status, listing::toString);
        return listing.toString();
    }

    private static void describe(Bundle bundle, String listing, Set<String> lines) throws IOException {
        for (String block : listing.split("(?m)^}")) {
            List<String> rows = block.lines()
                    .filter(row -> !row.isBlank() && !row.startsWith("Compiled from"))
                    .toList();
            Matcher type = TYPE.matcher(rows.isEmpty() ? "" : rows.getFirst());
            if (type.matches()) {
                String name = shorten(type.group(2));
                List<String> members =
                        rows.stream().skip(1).map(JavaApi::shorten).toList();
                lines.add(name + ": " + shorten(rows.getFirst()).replaceFirst(Pattern.quote(" " + name), ""));
                members.stream()
                        .filter(member -> !ON_EVERY_TYPE.matcher(member).matches())
                        .forEach(member -> lines.add(name + ": " + member));
                long duties = members.stream()
                        .filter(member -> member.contains("abstract "))
                        .count();
                if (duties > 0 && clientsImplement(bundle, type.group(2))) {
                    lines.add(name + ": methods that clients must implement: " + duties);
                }
            }
        }
    }

    private static boolean clientsImplement(Bundle bundle, String type) throws IOException {
        String file = type.replaceFirst("\\$.*", "").replace('.', '/') + ".java";
        String source =
                Files.readString(Checkout.root().resolve("bundles/" + bundle.getSymbolicName() + "/src/" + file));
        return !source.contains("sealed interface")
                && !source.replaceAll("[\\s*]+", " ").contains(NOT_FOR_CLIENTS);
    }

    private static String shorten(String signature) {
        return UNDERSTOOD.matcher(signature).replaceAll("").strip();
    }
}
