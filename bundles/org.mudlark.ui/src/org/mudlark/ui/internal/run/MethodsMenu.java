package org.mudlark.ui.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.method.Declaration;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.Problems;

/** A menu item for each installed method, and one that names any broken extensions. */
public final class MethodsMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        List<IContributionItem> items = new ArrayList<>();
        for (Methods.Purpose purpose : Methods.Purpose.values()) {
            purpose.methods().forEach(declaration -> items.add(itemFor(declaration, purpose)));
            items.add(new Separator());
        }
        int broken = Registry.installed().problems().size();
        if (broken > 0) {
            items.add(new ActionContributionItem(
                    Forms.action(Words.count(broken, "Broken Extension") + "…", Icon.WARNING, Methods::showProblems)));
        }
        return items.toArray(IContributionItem[]::new);
    }

    private static IContributionItem itemFor(Declaration declaration, Methods.Purpose purpose) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                PlatformUI.getWorkbench(), declaration.id(), Methods.COMMAND, CommandContributionItem.STYLE_PUSH);
        item.parameters = Map.of(Methods.PARAMETER, declaration.id());
        item.label = Problems.literal(declaration.title()) + "…";
        item.tooltip = FieldNames.in(declaration.summary());
        item.icon = (purpose == Methods.Purpose.TRAIN ? Icon.MODEL : Icon.RUN).descriptor();
        return new CommandContributionItem(item);
    }
}
