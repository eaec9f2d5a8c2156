package org.crankbench.ui.editor.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.crankbench.model.Engine;
import org.crankbench.model.file.EngineFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Keeps a copy of one editor's unsaved state against a crash. */
final class DraftWriter {
    /** Soon enough that a kill loses a moment's work, and late enough to stay out of the way of the recalculation. */
    private static final long DELAY_MILLIS = 300;

    private final Path model;
    private final DraftFolder folder = Drafts.newFolder();
    private final Consumer<IOException> onFailure;
    private final AtomicReference<Engine> waiting = new AtomicReference<>();
    private final Job job = Job.createSystem("Keeping unsaved edits", (ICoreRunnable) monitor -> flush());

    /** @param onFailure called, on any thread, if the draft cannot be written or deleted */
    DraftWriter(Path model, Consumer<IOException> onFailure) {
        this.model = model;
        this.onFailure = onFailure;
    }

    DraftFolder folder() {
        return folder;
    }

    /** Writes a copy of the model as it is now, shortly and in the background. */
    void keep(Engine engine) {
        waiting.set(EcoreUtil.copy(engine));
        job.schedule(DELAY_MILLIS);
    }

    /** Writes what is waiting at once, and says whether the draft is now up to date. */
    synchronized boolean flush() {
        Engine engine = waiting.getAndSet(null);
        try {
            if (engine != null) {
                folder.write(model, EngineFile.write(engine));
            }
            return true;
        } catch (IOException failure) {
            // It goes on waiting, or the next flush would take the draft for written.
            waiting.compareAndSet(null, engine);
            onFailure.accept(failure);
            return false;
        }
    }

    /** Drops the draft, as nothing is unsaved any more. */
    synchronized void drop() {
        waiting.set(null);
        try {
            folder.delete();
        } catch (IOException failure) {
            onFailure.accept(failure);
        }
    }
}
