package org.beamplan.files.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamplan.files.internal.input.keys.KeyPath;
import org.beamplan.files.internal.input.keys.Layer;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.tabular.Heading;
import org.beamplan.files.internal.input.tabular.Vocabulary;
import org.beamplan.files.internal.input.text.Names;

/** The headings of a case table: a scenario's keys, its sectors' keys, and the results that a sweep writes. */
final class CaseVocabulary implements Vocabulary {
    private final Map<String, String> paths = new HashMap<>();
    private final Set<String> results = new HashSet<>();

    CaseVocabulary(Settings base, List<String> resultColumns) {
        for (KeyPath key : KeyPath.ALL) {
            if (key.first().isAllowedAtTop()) {
                paths.put(Names.letters(key.path()), key.path());
            }
            for (Layer sector : base.sectors()) {
                String path = "sectors." + sector.name() + "." + key.path();
                // Two sectors whose names differ only in their punctuation must be spelt out.
                paths.merge(Names.letters(path), path, (one, other) -> "");
            }
        }
        resultColumns.forEach(column -> results.add(Names.letters(column)));
    }

    @Override
    public Role roleOf(String letters) {
        if (letters.equals("name") || results.contains(letters)) {
            return Role.LABEL;
        }
        return paths.containsKey(letters) ? Role.VALUE : Role.UNKNOWN;
    }

    @Override
    public String example() {
        return "name,require.range [km]";
    }

    @Override
    public boolean isSetting(String letters) {
        return roleOf(letters) == Role.VALUE && !letters.equals("version");
    }

    boolean isResult(Heading heading) {
        return results.contains(Names.letters(heading.name()));
    }

    /** The key's usual spelling, if it is known. */
    String path(Heading heading) {
        String path = paths.getOrDefault(Names.letters(heading.name()), "");
        return path.isEmpty() ? heading.name() : path;
    }
}
