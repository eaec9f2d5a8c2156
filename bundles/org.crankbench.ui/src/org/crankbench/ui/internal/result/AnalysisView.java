package org.crankbench.ui.internal.result;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crankbench.core.run.AnalysisDescriptor;
import org.crankbench.core.run.Outcome;
import org.crankbench.ui.EngineSession;
import org.crankbench.ui.internal.live.Analyses;
import org.crankbench.ui.internal.sheet.MessageRow;
import org.crankbench.ui.internal.sheet.ProseRow;
import org.crankbench.ui.internal.sheet.Row;
import org.crankbench.ui.internal.sheet.Sheet;
import org.crankbench.ui.internal.sheet.Sign;
import org.crankbench.ui.internal.sheet.Tabs;
import org.crankbench.ui.kit.Ink;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;

/** The view of any one analysis, whose identifier is the view's secondary one. */
public final class AnalysisView extends StandingView {
    private static final String RESULTS = "Results";

    private final StackLayout stack = new StackLayout();
    private List<ExtraPage> extraPages;
    private Composite root;
    private Tabs pages;
    private Sheet status;
    private Composite body;
    private Sheet notice;
    private ResultPane results;
    private EngineSession lastSession;

    @Override
    public void init(IViewSite site) throws PartInitException {
        super.init(site);
        analyses().forEach(analysis -> {
            setPartName(analysis.name());
            setTitleToolTip(analysis.description());
        });
    }

    @Override
    protected List<AnalysisDescriptor> analyses() {
        return Analyses.catalog().find(analysisId()).stream().toList();
    }

    @Override
    protected Control createContent(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        extraPages = ExtraPage.of(analysisId());
        pages = new Tabs(root, this::refreshIfVisible);
        pages.show(Stream.concat(Stream.of(RESULTS), extraPages.stream().map(ExtraPage::name))
                .map(name -> new Tabs.Tab(name, ""))
                .toList());
        status = new Sheet(root);
        status.setGround(Ink.BAND);
        body = new Composite(root, SWT.NONE);
        body.setLayout(stack);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(pages);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(body);
        notice = new Sheet(body);

        return root;
    }

    @Override
    protected void visibilityChanged(boolean visible) {
        Analyses.setVisible(analysisId(), visible);
    }

    @Override
    protected Object extras(EngineSession session) {
        return pages.chosen();
    }

    @Override
    protected void showNoModel() {
        discardResults();
        showNotice(Notices.NO_MODEL);
    }

    @Override
    protected void show(EngineSession session, List<Standing> standings) {
        if (standings.isEmpty()) {
            showNotice(List.of(
                    ProseRow.aside("The plug-in with the analysis \"" + analysisId() + "\" is not installed.")));
            return;
        }
        Standing standing = standings.getFirst();
        if (standing.result().isEmpty()) {
            if (lastSession != session) {
                discardResults();
            }
            showNotice(Notices.absence(session, standing));
            return;
        }
        if (results == null) {
            results = new ResultPane(body);
        }
        if (lastSession != session) {
            lastSession = session;
            results.resetZoom();
        }
        showHead(!extraPages.isEmpty(), Notices.status(session, standing));
        Outcome outcome = standing.result().get();
        extraPages.stream()
                .filter(page -> page.name().equals(pages.chosen()))
                .findFirst()
                .ifPresentOrElse(page -> showExtra(page, session, outcome), () -> {
                    notice.show(List.of());
                    bringToFront(results);
                    results.show(new ResultRows(session, outcome, root.getShell()), standing.isOutdated());
                });
    }

    void revealCheck(String key) {
        if (results != null) {
            pages.choose(RESULTS);
            results.revealCheck(key);
        }
    }

    private String analysisId() {
        return Objects.requireNonNullElse(getViewSite().getSecondaryId(), "");
    }

    /** The pages would keep a model that is no longer shown, and all its results, in memory. */
    private void discardResults() {
        if (results != null) {
            results.dispose();
            results = null;
            lastSession = null;
            extraPages.forEach(ExtraPage::discard);
        }
    }

    private void showExtra(ExtraPage page, EngineSession session, Outcome outcome) {
        Optional<Control> control = page.show(body, session, outcome);
        notice.show(page.fault()
                .map(fault -> List.of(
                        new MessageRow(Sign.FAIL, "The page " + page.name() + " has a fault.", Optional.empty()),
                        Notices.trace(fault)))
                .orElse(List.of()));
        bringToFront(control.orElse(notice));
    }

    private void showNotice(List<Row> rows) {
        showHead(false, List.of());
        notice.show(rows);
        bringToFront(notice);
    }

    private void showHead(boolean withPages, List<Row> statusRows) {
        status.show(statusRows);
        if (include(pages, withPages) | include(status, !statusRows.isEmpty()) || !statusRows.isEmpty()) {
            root.layout();
        }
    }

    /** Returns whether that was a change. */
    private static boolean include(Control control, boolean included) {
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == included;
        data.exclude = !included;
        control.setVisible(included);
        return changed;
    }

    private void bringToFront(Control control) {
        if (stack.topControl != control) {
            stack.topControl = control;
            body.layout();
        }
    }
}
