package org.crankbench.ui.study.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.crankbench.core.Progress;
import org.crankbench.study.StudyException;
import org.crankbench.study.StudyResults;
import org.crankbench.ui.Activity;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** One run of a study in the background. It tells the UI thread whenever there is news. */
final class StudyJob extends Job {
    private final Work work;
    private final Runnable onNews;
    private final Display display = Display.getCurrent();
    private volatile Activity activity = new Activity("Trying the analyses…", 0);
    private volatile boolean stopRequested;
    private volatile boolean over;
    private volatile StudyResults results;
    private volatile StudyException refusal;

    /** What is done. */
    interface Work {
        StudyResults run(Progress progress) throws IOException;
    }

    StudyJob(String name, Work work, Runnable onNews) {
        super(name);
        this.work = work;
        this.onNews = onNews;
        setSystem(true);
    }

    /** Unlike {@link #cancel}, it lets a job that is still waiting start, so that each job comes to its end and says so. */
    void stop() {
        stopRequested = true;
    }

    /** How far it is; nothing once it is over. */
    Optional<Activity> activity() {
        return over ? Optional.empty() : Optional.of(activity);
    }

    Optional<StudyResults> results() {
        return Optional.ofNullable(results);
    }

    /** Why there are no results, unless it was stopped. */
    Optional<StudyException> refusal() {
        return Optional.ofNullable(refusal);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            results = work.run(new Progress() {
                @Override
                public boolean isCancelled() {
                    return stopRequested || monitor.isCanceled() || display.isDisposed();
                }

                @Override
                public void report(String task, double done) {
                    activity = new Activity(task, done);
                    tell();
                }
            });
        } catch (CancellationException stopped) {
            return Status.CANCEL_STATUS;
        } catch (StudyException wrong) {
            refusal = wrong;
        } catch (IOException failure) {
            refusal = new StudyException("The study has stopped. " + failure.getMessage(), "", failure);
        } catch (RuntimeException fault) {
            ILog.of(StudyJob.class).error("The study " + getName() + " has a fault.", fault);
            refusal = new StudyException("The study ended in a fault of Crankbench: " + fault, "", fault);
        } finally {
            over = true;
            tell();
        }
        return Status.OK_STATUS;
    }

    private void tell() {
        if (!display.isDisposed()) {
            display.asyncExec(onNews);
        }
    }
}
