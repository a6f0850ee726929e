package org.mudlark.ui.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.UsageException;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.FieldNames;

/** A scrolling page with a method's description and a field for each parameter. The seldom needed are folded away. */
final class ParameterForm {
    private final List<ParameterField> fields = new ArrayList<>();
    private final Arguments preset;
    private final FieldValues values;
    private final Runnable changed;
    private final Composite usual;
    private final List<ParameterField> folded = new ArrayList<>();
    private Runnable unfold = () -> {};

    ParameterForm(
            Composite parent,
            Declaration declaration,
            List<Parameter<?>> parameters,
            Arguments preset,
            FieldValues values,
            Runnable changed) {
        this.preset = preset;
        this.values = values;
        this.changed = changed;
        Composite page = Forms.scrolling(parent);
        ((GridLayout) page.getLayout()).marginRight = 14;

        Map<Boolean, List<Parameter<?>>> byUse = parameters.stream()
                .sorted(Comparator.comparing(parameter -> !parameter.isRequired()))
                .collect(Collectors.partitioningBy(parameter -> preset.has(parameter)
                        || parameter.presence() != Parameter.Presence.ADVANCED
                                && declaration.parameters().contains(parameter)));
        usual = group(page, byUse.get(true));
        if (!byUse.get(false).isEmpty()) {
            Button more = new Button(page, SWT.CHECK);
            more.setText("Show &advanced settings");
            Composite advanced = group(page, byUse.get(false));
            folded.addAll(fields.subList(byUse.get(true).size(), fields.size()));
            Forms.reveal(advanced, false);
            Runnable follow = () -> {
                Forms.reveal(advanced, more.getSelection());
                Forms.reflow(page);
            };
            more.addListener(SWT.Selection, event -> follow.run());
            unfold = () -> {
                more.setSelection(true);
                follow.run();
            };
        }
        // It can be long, and on a small screen would leave no room for a field.
        if (!declaration.description().isEmpty()) {
            Forms.subheading(page, "How it works");
            Forms.paragraph(page, declaration.description());
        }
    }

    /** Where further rows can be added with {@link ParameterField#row}. */
    Composite usual() {
        return usual;
    }

    Arguments addTo(Arguments others) {
        Arguments arguments = others;
        for (ParameterField field : fields) {
            arguments = field.addTo(arguments);
        }
        return arguments;
    }

    /** Throws a {@link UsageException} at the first value that is missing or wrong. */
    void check() {
        fields.forEach(ParameterField::check);
        values.checkTogether(addTo(Arguments.NONE));
    }

    /** Shows the advanced settings if a message names one of them. */
    void showFieldsIn(String message) {
        if (folded.stream().anyMatch(field -> FieldNames.in(message).contains("“" + field.title()))) {
            unfold.run();
        }
    }

    private Composite group(Composite page, List<Parameter<?>> parameters) {
        Composite group = Forms.wide(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(0, 6)
                .spacing(12, 7)
                .applyTo(group);
        parameters.forEach(
                parameter -> fields.add(new ParameterField(group, parameter, firstValue(parameter), values, changed)));
        return group;
    }

    /** A model or a volume that must be given starts as the likeliest one. */
    private List<String> firstValue(Parameter<?> parameter) {
        if (preset.has(parameter)) {
            return preset.words(parameter.name());
        }
        return Stream.of(ValueType.Subject.MODEL, ValueType.Subject.VOLUME)
                .filter(subject -> parameter.isRequired() && parameter.names(subject))
                .map(subject -> values.names(subject).stream().limit(1).toList())
                .findFirst()
                .orElse(List.of());
    }
}
