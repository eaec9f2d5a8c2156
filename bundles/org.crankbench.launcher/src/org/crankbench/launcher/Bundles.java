package org.crankbench.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.osgi.container.Module;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs and starts bundles in a running framework. They stay where they are: the framework keeps no copies. */
record Bundles(BundleContext context, Mode mode) {
    /** The services that the workbench expects to be there. Commands start sooner without them. */
    private static final List<String> SERVICES =
            List.of("org.apache.aries.spifly.dynamic.bundle", "org.apache.felix.scr", "org.eclipse.equinox.event");

    private static final String RUNTIME = "org.eclipse.core.runtime";
    private static final int SERVICE_START_LEVEL = 2;
    private static final Pattern NEEDED =
            Pattern.compile("Unresolved requirement: (?:Require-Bundle|Import-Package): (?!.*optional)(.+)");

    /** Installs the product's bundles into an empty framework, which remembers them and which of them to start. */
    void installProduct(List<File> files) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (File file : files) {
            bundles.add(install(file));
        }
        resolve(bundles);
        for (Bundle bundle : bundles) {
            if (mode == Mode.WORKBENCH && SERVICES.contains(bundle.getSymbolicName())) {
                bundle.adapt(BundleStartLevel.class).setStartLevel(SERVICE_START_LEVEL);
                bundle.start();
            }
        }
        for (Bundle bundle : bundles) {
            if (RUNTIME.equals(bundle.getSymbolicName())) {
                bundle.start();
            }
        }
    }

    /** Installs plug-ins, and says what is wrong with those that cannot be used. They harm no others. */
    List<String> installDropins(List<File> jars) {
        List<String> problems = new ArrayList<>();
        Map<Bundle, File> installed = new LinkedHashMap<>();
        for (File jar : jars) {
            try {
                installed.put(install(jar), jar);
            } catch (BundleException refusal) {
                problems.add(problem(jar, whyRefused(refusal, installed)));
            }
        }
        if (!installed.isEmpty()) {
            resolve(List.copyOf(installed.keySet()));
        }
        installed.forEach((bundle, jar) -> {
            if (bundle.getSymbolicName() == null) {
                problems.add(problem(jar, "its manifest has no " + Constants.BUNDLE_SYMBOLICNAME + "."));
            } else if (bundle.getState() == Bundle.INSTALLED) {
                problems.add(problem(jar, whyUnresolved(bundle)));
            }
        });
        return problems;
    }

    private Bundle install(File file) throws BundleException {
        return context.installBundle("reference:" + file.toURI());
    }

    private void resolve(List<Bundle> bundles) {
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(bundles);
    }

    private static String whyRefused(BundleException refusal, Map<Bundle, File> installed) {
        if (refusal.getType() == BundleException.DUPLICATE_BUNDLE_ERROR) {
            for (Map.Entry<Bundle, File> other : installed.entrySet()) {
                if (refusal.getMessage().contains('"' + other.getKey().getSymbolicName() + '"')) {
                    return other.getValue() + " has the same name and version. Delete one of the two.";
                }
            }
        }
        return (refusal.getCause() == null ? refusal : refusal.getCause()).getMessage();
    }

    private static String whyUnresolved(Bundle bundle) {
        Module module = bundle.adapt(Module.class);
        String report = module.getContainer()
                .resolve(List.of(module), false)
                .getResolutionReportMessage(module.getCurrentRevision());
        Matcher needed = NEEDED.matcher(report);
        return needed.find()
                ? "it needs " + needed.group(1).strip()
                        + ", which is absent or left out too. Install that, or remove the plug-in."
                : report.strip();
    }

    private static String problem(File jar, String reason) {
        return ("The plug-in " + jar + " is left out: " + reason).replaceAll("\\s*\\R\\s*", " ");
    }
}
