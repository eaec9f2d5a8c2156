package org.crankbench.study.cli.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crankbench.cli.BadInputException;
import org.crankbench.cli.Terminal;
import org.crankbench.model.file.AtomicFiles;

/**
 * Submits a study's folder to Slurm: a job array of shards, and a job that merges them when they have ended. The jobs run in
 * the folder, so their scripts hold no text of the user's but the quoted path of the start script.
 */
final class Slurm {
    /** The system property that names another program than {@code sbatch}, such as a site's wrapper. */
    static final String PROGRAM = "crankbench.sbatch";

    /** What {@code sbatch --parsable} prints: the job's number, and on a federation the cluster's name. */
    private static final Pattern JOB = Pattern.compile("^(\\d+)(;.*)?$", Pattern.MULTILINE);

    private final Path folder;
    private final List<String> options;

    /** @param options the user's options for sbatch, which take precedence over those in the scripts */
    Slurm(Path folder, List<String> options) {
        this.folder = folder;
        this.options = options;
    }

    void submit(int shards, int threads, Terminal terminal) throws BadInputException, IOException {
        String launcher = System.getProperty("crankbench.launcher");
        if (launcher == null) {
            throw new BadInputException("--slurm needs to know the start script; start Crankbench by it.");
        }
        String start = "exec " + quoted(Path.of(launcher).toAbsolutePath().toString());
        write("shards.sh", """
                #!/bin/sh
                #SBATCH --job-name=crankbench-study
                #SBATCH --array=1-%s
                #SBATCH --cpus-per-task=%s
                #SBATCH --output=shard-%%a.log
                %s study resume . --shard "$SLURM_ARRAY_TASK_ID/%s" --threads "${SLURM_CPUS_PER_TASK:-1}"
                """.formatted(shards, threads, start, shards));
        write("merge.sh", """
                #!/bin/sh
                #SBATCH --job-name=crankbench-merge
                #SBATCH --output=summary.txt
                %s study merge .
                """.formatted(start));
        String array = sbatch(List.of(), "shards.sh");
        terminal.out().println("Job " + array + ": " + shards + (shards == 1 ? " shard" : " shards"));
        String merge = sbatch(List.of("--dependency=afterany:" + array), "merge.sh");
        terminal.out().println("Job " + merge + ": the merge, which writes points.csv and summary.txt into " + folder);
    }

    /** One word for the shell, whatever it holds. */
    static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    private void write(String name, String script) throws IOException {
        AtomicFiles.replace(folder.resolve(name), script.getBytes(StandardCharsets.UTF_8));
    }

    /** @return the number of the job */
    private String sbatch(List<String> ours, String script) throws BadInputException, IOException {
        List<String> command = new ArrayList<>(List.of(System.getProperty(PROGRAM, "sbatch"), "--parsable"));
        command.addAll(options);
        command.addAll(ours);
        command.add(script);
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            throw new BadInputException(command.getFirst()
                    + " cannot be started here. On a machine that has Slurm, submit" + " with 'crankbench study resume "
                    + folder + " --slurm N'. The system says: " + absent.getMessage());
        }
        process.getOutputStream().close();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        Matcher job = JOB.matcher(printed);
        try {
            if (process.waitFor() != 0 || !job.find()) {
                throw new BadInputException("Slurm did not take " + script + ": " + printed);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The submission was interrupted.");
        }
        return job.group(1);
    }
}
